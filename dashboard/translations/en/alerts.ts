import type { AlertView } from '../../../server/api/views.js';

export const alerts = {
  title: 'Alerts',
  active: 'Open alerts',
  resolved: 'Resolved',
  noneActive: 'No open alerts',
  noneActiveHint: 'A new alert appears here by itself.',
  kind: { 'tension-loss': 'Tension loss' } satisfies Record<AlertView['kind'], string>,
  state: { open: 'Open', acknowledged: 'Acknowledged', resolved: 'Resolved' } satisfies Record<
    AlertView['state'],
    string
  >,
  since: (time: string): string => `Since ${time}`,
  resolvedAt: (time: string): string => `Resolved ${time}`,
  acknowledge: 'Acknowledge',
  acknowledgeTitle: (anchor: string): string => `Acknowledge the alert on ${anchor}`,
  comment: 'Comment',
  commentHint: 'Say what is being done. The alert stays listed until the load recovers.',
};
