export const report = {
  open: 'Report',
  intro: 'Status, safety, alerts, work done and work due, in one file. Print it from the browser for an A4 PDF.',
  from: 'From (optional)',
  fromHint: 'Leave empty for 30 days.',
  to: 'To (optional)',
  view: 'View and print',
  save: 'Save the file',
  views: { label: 'Views of this site', face: 'Slope face', compare: 'Compare anchors', labels: 'QR labels' },
  answer: {
    title: 'Is anything wrong?',
    no: 'No. Every anchor is within its limits, and no alert stands.',
    unknown: 'Nothing is known to be wrong, but not everything is being measured.',
    soon: 'Not yet, but work is coming.',
    yes: (untaken: number): string =>
      untaken === 0
        ? 'Yes.'
        : `Yes, and ${untaken === 1 ? '1 alert is' : `${untaken} alerts are`} waiting for someone.`,
    next: (action: string): string => `Next: ${action}`,
    nextBy: (action: string, date: string): string => `Next: ${action}, by ${date}`,
    takenOn: 'Taken on',
    notTakenOn: 'Nobody has taken this on',
    putOff: 'Put off for now',
    by: (names: string[]): string => `by ${names.join(', ')}`,
    notAcknowledged: 'Alert not acknowledged',
    notPlanned: 'Not planned yet',
    planned: 'Planned',
    overdue: 'Overdue',
    work: (action: string, date: string): string => `${action}, ${date}`,
    unsafe: 'Short of its safety target',
    unmeasured: (count: number): string => `Anchors with nothing measured yet: ${count}.`,
    more: (count: number): string => `And ${count} more, listed below.`,
  },
};
