import '../campaign/campaign.css';
import { DateTime } from 'luxon';
import type { ComponentChildren, JSX } from 'preact';
import type { CampaignAction, CampaignView } from '../../../server/api/campaigns-views.js';
import type { SiteHeading } from '../../../server/api/views.js';
import { Loaded } from '../../components/loaded.js';
import { usePaged } from '../../components/use-paged.js';
import { useResource } from '../../data/use-resource.js';
import { paths } from '../../navigation/paths.js';
import { Task } from '../campaign/task.js';

interface DueWorkProps {
  site: SiteHeading;
  id: string;
  buttons: (anchor: string, task: CampaignAction) => ComponentChildren;
}

/** A campaign's actions that are due by the end of the site's day. One ticked today stays, so that a slip can be undone. */
export function DueWork({ site, id, buttons }: DueWorkProps): JSX.Element {
  const resource = useResource<CampaignView>(paths.campaign(site.id, id), { site: site.id });
  const now = DateTime.now().setZone(site.timeZone);
  const [startMs, endMs] = [now.startOf('day').toMillis(), now.endOf('day').toMillis()];
  const [due, more] = usePaged(
    (resource.data?.actions ?? []).filter(({ dueAt, doneAt }) =>
      doneAt === null ? Date.parse(dueAt) <= endMs : Date.parse(doneAt) >= startMs,
    ),
  );
  return (
    <Loaded resource={resource}>
      {(campaign) =>
        due.length > 0 && (
          <>
            <h3>{campaign.name}</h3>
            <div class="divided">
              {due.map((task) => (
                <div key={task.number} class="stack tight">
                  <ul class="divided">
                    <Task site={site} campaign={campaign} task={task} />
                  </ul>
                  {buttons(task.anchor, task)}
                </div>
              ))}
            </div>
            {more}
          </>
        )
      }
    </Loaded>
  );
}
