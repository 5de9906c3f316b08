import process from 'node:process';
import * as tasks from '#fit-worker';

/** The real fit, except that it ends its thread for an anchor called "broken". */
export function fitAnchor(job) {
  if (job.anchor.id === 'broken') process.exit(1);
  return tasks.fitAnchor(job);
}
