import type { Advice, Status } from '../../../server/analysis/result.js';

export const common = {
  product: 'Tieback',
  mainMenu: 'Main menu',
  breadcrumb: 'You are here',
  loading: 'Loading…',
  cancel: 'Cancel',
  retry: 'Try again',
  showMore: (remaining: number): string => `Show more (${remaining} left)`,
  unreachable: 'The server did not answer. Check the network, and that Tieback is running.',
  httpError: (status: number): string => `The server answered with error ${status}. Its log has the cause.`,
  moduleFailed: 'Part of the dashboard did not load. Check the network, then try again.',
  loadFailed: 'This could not be loaded',
  outOfDate: 'This may be out of date',
  notFound: 'No such page',
  notFoundHint: 'Check the address, or start from the list of sites.',
  connection: { connecting: 'Connecting', live: 'Live', lost: 'Offline' },
  connectionLost: 'Connection lost',
  connectionLostHint: (since: string): string =>
    `Nothing here has been updated since ${since}. The page will catch up when the server answers.`,
  timesIn: (timeZone: string): string => `Times in ${timeZone}`,
  silent: 'Sensor silent',
  status: {
    overload: 'Overload',
    loss: 'Tension loss',
    watch: 'Watch',
    'no-data': 'No data',
    ok: 'OK',
  } satisfies Record<Status, string>,
  action: {
    none: 'Nothing to do',
    're-tension': 'Re-tension',
    'fit-springs': 'Fit disc springs',
    'lift-off': 'Lift-off test',
    investigate: 'Investigate',
  } satisfies Record<Advice['action'], string>,
};
