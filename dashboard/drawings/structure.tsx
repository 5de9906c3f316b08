import type { JSX } from 'preact';
import type { Point } from '../../server/mechanics/slope/types.js';
import type { StructureInput, StructureResult } from '../../server/mechanics/structure/types.js';
import { t } from '../translations/index.js';
import { alongTendon, AnchorKey, AnchorLine, type AnchorMark, type DrawnAnchor } from './anchor.js';
import { Arrow, boundsOf, Frame, type View } from './frame.js';
import { formatLineLoad, formatPressure } from './quantities.js';

const words = t.sections.drawing;
const ARROW_PX = 44;
const PRESSURE_PX = 40;

interface StructureDrawingProps {
  input: StructureInput;
  result?: StructureResult;
  mark?: AnchorMark;
}

const clamp = (value: number, most: number): number => Math.min(Math.max(value, 0), most);

/** The input holds no outline, so this one is sketched on the base, with the anchor's head on its front or top. */
function outlineOf({ widthM, anchor }: StructureInput, thrustY: number): Point[] {
  const heightM = Math.max(anchor.y, 1.2 * thrustY, widthM / 2);
  const frontX = clamp(anchor.y < heightM ? anchor.x : Math.min(anchor.x, widthM / 2), 0.9 * widthM);
  return [
    [0, 0],
    [frontX, Math.max(anchor.y, 0)],
    [frontX, heightM],
    [widthM, heightM],
    [widthM, 0],
  ];
}

/** A trapezium while the resultant is in the middle third, and a triangle beyond. Positive e is towards the toe. */
function BasePressure({ widthM, ratio, view }: { widthM: number; ratio: number; view: View }): JSX.Element {
  const offset = Math.abs(ratio);
  const contactM = Math.min(1, 3 * (0.5 - offset)) * widthM;
  const leastShare = Math.max(0, (1 - 6 * offset) / (1 + 6 * offset));
  const [peakX, y] = view.at([ratio >= 0 ? 0 : widthM, 0]);
  const [endX] = view.at([ratio >= 0 ? contactM : widthM - contactM, 0]);
  return <path class="pressure" d={`M${peakX} ${y}v${PRESSURE_PX}L${endX} ${y + PRESSURE_PX * leastShare}V${y}z`} />;
}

function Label({
  at: [x, y],
  align,
  text,
}: {
  at: Point;
  align: 'start' | 'middle' | 'end';
  text: string;
}): JSX.Element {
  return (
    <text x={x} y={y} text-anchor={align}>
      {text}
    </text>
  );
}

export function StructureDrawing({ input, result, mark }: StructureDrawingProps): JSX.Element {
  const { widthM, anchor, verticalKnPerM, horizontalKnPerM } = input;
  const weightX = verticalKnPerM ? input.resistingKnmPerM / verticalKnPerM : widthM / 2;
  const thrustY = horizontalKnPerM ? input.drivingKnmPerM / horizontalKnPerM : 0;
  const outline = outlineOf(input, thrustY);
  const heightM = boundsOf(outline).top;
  const head: Point = [anchor.x, anchor.y];
  const freeEnd = alongTendon(head, anchor.inclinationDeg, 1, anchor.tendon?.freeLengthM ?? 1.5 * heightM);
  const drawn: DrawnAnchor = { ...mark, number: 1, head, freeEnd, loadKnPerM: result?.anchorKnPerM };
  const bounds = boundsOf([...outline, head, freeEnd, [-0.15 * widthM, -0.15 * heightM], [1.15 * widthM, 0]]);
  const { eccentricityRatio: ratio = 0, maxPressureKpa: peakKpa = null } = result ?? {};
  const bears = peakKpa !== null && Math.abs(ratio) < 0.5;
  return (
    <Frame
      description={words.structure}
      bounds={bounds}
      marginPx={{ side: 72, top: ARROW_PX + 20, bottom: PRESSURE_PX }}
      caption={
        <>
          <AnchorKey anchors={[drawn]} />
          {result && <p>{bears ? words.pressure(formatPressure(peakKpa)) : words.noPressure}</p>}
          <p class="muted">{words.schematic}</p>
        </>
      }
    >
      {(view) => {
        const { left, right, bottom } = bounds;
        const [toeX, baseY] = view.at([0, 0]);
        const [heelX, pushY] = view.at([widthM, thrustY]);
        const [pressX, topY] = view.at([weightX, heightM]);
        return (
          <>
            <polygon
              class="soil soil-0"
              points={view.points([
                [left, 0],
                [right, 0],
                [right, bottom],
                [left, bottom],
              ])}
            />
            <polygon class="wall" points={view.points(outline)} />
            {bears && <BasePressure widthM={widthM} ratio={ratio} view={view} />}
            <AnchorLine anchor={drawn} view={view} />
            <Arrow from={[pressX, topY - ARROW_PX]} to={[pressX, topY - 12]} />
            <Label
              at={[pressX, topY - ARROW_PX - 5]}
              align="middle"
              text={words.vertical(formatLineLoad(verticalKnPerM))}
            />
            <Arrow from={[heelX + ARROW_PX, pushY]} to={[heelX + 2, pushY]} />
            <Label
              at={[heelX + 4, pushY - 8]}
              align="start"
              text={words.horizontal(formatLineLoad(horizontalKnPerM))}
            />
            <Label at={[toeX - 5, baseY - 5]} align="end" text={words.toe} />
            <Label at={[heelX + 5, baseY - 5]} align="start" text={ratio > 1 / 6 ? words.heelLifts : words.heel} />
          </>
        );
      }}
    </Frame>
  );
}
