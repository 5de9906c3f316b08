/**
 * The ground is a Kelvin unit every quarter of a decade, from 15 minutes to 900 years. A spectrum gives each
 * unit's compliance times the tendon's stiffness, which has no unit and is roughly the share of load it costs.
 */
export const UNITS = 31;
export const UNITS_PER_DECADE = 4;
export const TAU_H = Float64Array.from({ length: UNITS }, (_, unit) => tauAtH(unit));

export function tauAtH(position: number): number {
  return 0.25 * 10 ** (position / UNITS_PER_DECADE);
}

/** Minus the log likelihood of a spectrum g: ½·gᵀ·curvature·g − pullᵀ·g + constant. */
export interface Misfit {
  curvature: Float64Array;
  pull: Float64Array;
  constant: number;
}
