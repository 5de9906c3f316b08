export const gauges = {
  title: 'Gauges',
  gauge: 'Gauge',
  value: 'Raw value, as sent',
  share: 'Against the mean',
  noValue: 'No value',
  failed: 'A gauge has failed',
  failedHint: 'The load is made up from the others, by the share that they carried before. Check its wires.',
  offCentre: (percent: string): string => `The load is off centre by ${percent} %.`,
  offCentreHint: 'Check that the bearing plates are flat and square to the tendon.',
};
