import './owner.css';
import type { JSX } from 'preact';
import type { SiteOverview } from '../../../server/api/views.js';
import type { Look } from '../../components/badge.js';
import { Card } from '../../components/card.js';
import { Icon } from '../../components/icon.js';
import { Link } from '../../components/link.js';
import { formatDate } from '../../format.js';
import { t } from '../../translations/index.js';
import { concernsOf, isUntaken, worstOf, type Concern, type Level } from './concerns.js';
import { Uptake } from './uptake.js';
import { usePlannedWork } from './use-planned-work.js';

const FIRST_CONCERNS = 6;

const LOOKS: Record<Level, Look> = {
  yes: { tone: 'danger', icon: 'warning' },
  soon: { tone: 'warning', icon: 'clock' },
  unknown: { tone: 'neutral', icon: 'blank' },
  no: { tone: 'good', icon: 'check' },
};

function troubleOf({ anchor, alerts, isUnsafe }: Concern): string {
  if (isUnsafe) return t.report.answer.unsafe;
  const kinds = alerts.map(({ kind }) => t.alerts.kind[kind]);
  if (anchor && anchor.status !== 'ok') kinds.unshift(t.common.status[anchor.status]);
  if (kinds.length === 0 && anchor?.silent) return t.common.silent;
  if (kinds.length === 0 && anchor?.cause) return t.diagnosis.cause[anchor.cause];
  return [...new Set(kinds)].join(t.report.answer.comma);
}

function nextOf({ anchor, site }: Concern): string | undefined {
  const next = anchor?.nextAction;
  if (!next || next.action === 'none') return undefined;
  const action = t.common.action[next.action];
  return next.dueAt && Date.parse(next.dueAt) > Date.now()
    ? t.report.answer.nextBy(action, formatDate(next.dueAt, site.timeZone))
    : t.report.answer.next(action);
}

/** "Is anything wrong, and what is being done?", for all sites at once. */
export function Answer({ sites }: { sites: SiteOverview[] }): JSX.Element {
  const words = t.report.answer;
  const concerns = concernsOf(sites);
  const shown = concerns.slice(0, FIRST_CONCERNS);
  const plannedFor = usePlannedWork(shown);
  const unmeasured = sites.reduce((sum, { counts }) => sum + counts['no-data'], 0);
  const hasGaps = sites.some(({ anchors, sections }) => anchors.length === 0 || sections.some(({ fs }) => fs === null));
  const level = worstOf([...concerns.map((concern) => concern.level), unmeasured > 0 || hasGaps ? 'unknown' : 'no']);
  const untaken = sites.flatMap(({ alerts }) => alerts).filter(isUntaken).length;
  return (
    <Card title={words.title}>
      <p class={`owner-answer tone-${LOOKS[level].tone}`}>
        <Icon name={LOOKS[level].icon} />
        {level === 'yes' ? words.yes(untaken) : words[level]}
      </p>
      {concerns.length > 0 && (
        <ul class="divided">
          {shown.map((concern) => (
            <li key={concern.path} class="owner-concern">
              <span>
                <Link to={concern.path}>
                  <span>
                    <strong>{concern.name ?? t.alerts.wholeSite}</strong>: {troubleOf(concern)}
                  </span>
                </Link>{' '}
                {sites.length > 1 && <span class="muted">{concern.site.name}</span>}
              </span>
              <span>{nextOf(concern)}</span>
              <Uptake concern={concern} planned={plannedFor(concern)} />
            </li>
          ))}
        </ul>
      )}
      {concerns.length > FIRST_CONCERNS && <p class="muted">{words.more(concerns.length - FIRST_CONCERNS)}</p>}
      {unmeasured > 0 && <p class="muted">{words.unmeasured(unmeasured)}</p>}
    </Card>
  );
}
