import type { JSX } from 'preact';
import { formatNumber } from '../../../format.js';
import { t } from '../../../translations/index.js';

interface TestsProps {
  tests: { predictedKn: number; measuredKn: number }[];
  /** Ratios of measured to predicted. */
  mean: number;
  lower: number;
  upper: number;
  caption: string;
}

const [LEFT_PX, TOP_PX, WIDTH_PX, HEIGHT_PX] = [62, 12, 350, 260];

function ticksTo(greatest: number): number[] {
  const decade = 10 ** Math.floor(Math.log10(greatest / 5));
  const step = decade * ([1, 2, 5].find((multiple) => multiple * decade * 5 >= greatest) ?? 10);
  return Array.from({ length: Math.ceil(greatest / step) + 1 }, (_, n) => n * step);
}

export function TestsDrawing({ tests, mean, lower, upper, caption }: TestsProps): JSX.Element {
  const words = t.design.kinds['partial-factors'].drawing;
  const ticks = ticksTo(1.05 * Math.max(...tests.flatMap(({ predictedKn, measuredKn }) => [predictedKn, measuredKn])));
  const endKn = ticks[ticks.length - 1];
  const px = (kn: number): number => (WIDTH_PX * kn) / endKn;
  const py = (kn: number): number => HEIGHT_PX * (1 - kn / endKn);
  const end = (ratio: number): string => `${WIDTH_PX} ${py(ratio * endKn)}`;
  return (
    <>
      <svg class="sheet-drawing" viewBox="0 0 440 320" role="img" aria-label={words.title}>
        <g transform={`translate(${LEFT_PX} ${TOP_PX})`}>
          <svg width={WIDTH_PX} height={HEIGHT_PX}>
            <path class="zone" d={`M0 ${HEIGHT_PX}L${end(lower)}L${end(upper)}Z`} />
            <path class="guide" d={`M0 ${HEIGHT_PX}L${end(1)}`} />
            <path d={`M0 ${HEIGHT_PX}L${end(mean)}`} />
            {tests.map(({ predictedKn, measuredKn }, n) => (
              <circle key={n} class="dot" cx={px(predictedKn)} cy={py(measuredKn)} r={2.5} />
            ))}
          </svg>
          <rect width={WIDTH_PX} height={HEIGHT_PX} />
          {ticks.map((kn) => (
            <g key={kn}>
              <path d={`M${px(kn)} ${HEIGHT_PX}v4M0 ${py(kn)}h-4`} />
              <text x={px(kn)} y={HEIGHT_PX + 18}>
                {formatNumber(kn)}
              </text>
              <text class="end" x={-7} y={py(kn) + 4}>
                {formatNumber(kn)}
              </text>
            </g>
          ))}
          <text x={WIDTH_PX / 2} y={HEIGHT_PX + 40}>
            {words.predicted}
          </text>
          <text transform={`translate(-48 ${HEIGHT_PX / 2}) rotate(-90)`}>{words.measured}</text>
        </g>
      </svg>
      <figcaption class="muted">{caption}</figcaption>
    </>
  );
}
