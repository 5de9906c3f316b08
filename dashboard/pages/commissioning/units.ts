export const FORCE_UNITS = ['kN', 'N', 'MN', 'tf', 'kip', 'lbf'];

/** Units that need a calibration, each with the unit of its zeros and factor. */
export const RAW_UNITS: Record<string, 'digits' | 'mV/V' | undefined> = {
  digits: 'digits',
  Hz: 'digits',
  'mV/V': 'mV/V',
};
