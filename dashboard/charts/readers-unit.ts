import { fromLoadUnit, LOAD_UNIT, toLoadUnit } from '../format.js';
import type { ChartSpec, Point } from './spec.js';

const KN = /\bkN\b/;

const converted = (points: Point[]): Point[] => points.map(({ x, y }) => ({ x, y: toLoadUnit(y) }));

/** Converts a chart whose value axis is titled in kN. The title changes with the numbers, so they cannot disagree. */
export function inReadersUnit(spec: ChartSpec): ChartSpec {
  const { axisTitle, formatValue, extent, traces, levels } = spec;
  if (LOAD_UNIT === 'kN' || !KN.test(axisTitle)) return spec;
  return {
    ...spec,
    axisTitle: axisTitle.replace(KN, LOAD_UNIT),
    formatValue: (value) => formatValue(fromLoadUnit(value)),
    extent: extent && { min: toLoadUnit(extent.min), max: toLoadUnit(extent.max) },
    traces: traces.map((trace) => ({
      ...trace,
      points: converted(trace.points),
      upper: trace.upper && converted(trace.upper),
    })),
    levels: levels?.map((level) => ({ ...level, value: toLoadUnit(level.value) })),
  };
}
