export const lockOff = {
  title: (anchor: string): string => `Log a lock-off on ${anchor}`,
  time: 'Time',
  load: 'Load (kN)',
  loadHint: 'The load left in the tendon, at the reference temperature',
  head: 'Disc springs',
  heads: { sprung: 'Springs in place', bare: 'No springs' },
  submit: 'Log lock-off',
};
