import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { CampaignAction } from '../../../server/api/campaigns-views.js';
import { Button } from '../../components/button.js';
import { Link } from '../../components/link.js';
import { Notice } from '../../components/notice.js';
import { send } from '../../data/api.js';
import { refreshAll } from '../../data/live.js';
import { useAction } from '../../data/use-action.js';
import { formatDate, formatTime } from '../../format.js';
import { describeSprings } from '../../monitoring/describe-springs.js';
import { LockOffDialog } from '../../monitoring/lock-off-dialog.js';
import { paths } from '../../navigation/paths.js';
import { useCan } from '../../data/session.js';
import { t } from '../../translations/index.js';
import { jackFacts } from './figures.js';
import type { CampaignProps } from './with-campaign.js';

const words = t.campaign;

/** One action to tick off. The box changes only once the server has the tick. */
export function Task({ site, campaign, task }: CampaignProps & { task: CampaignAction }): JSX.Element {
  const { anchor, doneAt, loggedAt, lockOffKn, springs } = task;
  const needsLogging = lockOffKn !== undefined && loggedAt === null;
  const [done, setDone] = useState(doneAt !== null);
  const [recording, setRecording] = useState(false);
  useEffect(() => setDone(doneAt !== null), [doneAt]);
  const { busy, problem, run } = useAction(async () => {
    await send('PUT', `${paths.campaign(site.id, campaign.id)}/actions/${task.number}`, { done: !done });
    setDone(!done);
    setRecording(!done && needsLogging);
    refreshAll();
  });
  const mayRecord = useCan('crew', site.id);
  const figures = jackFacts(task).map(({ label, value }) => `${label} ${value}`);
  return (
    <li class="stack tight">
      <label class="task">
        <input type="checkbox" checked={done} disabled={!mayRecord} aria-busy={busy} onChange={run} />
        {words.tick(anchor, t.common.action[task.action])}
      </label>
      {problem && <Notice tone="danger" title={problem} />}
      <p>{[formatDate(task.dueAt, site.timeZone), ...figures].join(' · ')}</p>
      <p class="muted">
        {task.reason} {springs && describeSprings(springs)}
      </p>
      <div class="row task-links">
        <Link to={paths.workSheets(site.id, campaign.id, anchor)}>{words.sheet}</Link>
        <Link to={paths.anchor(site.id, anchor)}>{words.openAnchor}</Link>
        {doneAt && <span class="muted">{words.doneAt(formatTime(doneAt, site.timeZone))}</span>}
        {loggedAt && <span class="muted">{words.loggedAt(formatTime(loggedAt, site.timeZone))}</span>}
        {mayRecord && done && needsLogging && <Button onClick={() => setRecording(true)}>{words.record}</Button>}
      </div>
      {recording && (
        <LockOffDialog
          site={site}
          anchor={anchor}
          suggested={{ at: doneAt ?? undefined, loadKn: lockOffKn, springs }}
          intro={words.recordIntro}
          onClose={() => setRecording(false)}
        />
      )}
    </li>
  );
}
