export const lockOff = {
  title: (anchor: string): string => `Log a lock-off on ${anchor}`,
  time: 'Time',
  load: 'Load',
  loadHint: 'The load left in the tendon, at the reference temperature',
  head: 'Disc springs',
  heads: { sprung: 'Springs in place', bare: 'No springs' },
  changeStack: 'Change the stack',
  stack: {
    outerMm: 'Outer diameter (mm)',
    innerMm: 'Inner diameter (mm)',
    thicknessMm: 'Thickness (mm)',
    reducedThicknessMm: 'Reduced thickness, if any (mm)',
    heightMm: 'Free height of one disc (mm)',
    parallel: 'Discs in parallel',
    series: 'Packets in series',
  },
  submit: 'Log lock-off',
};
