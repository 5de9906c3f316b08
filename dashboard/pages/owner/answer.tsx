import './owner.css';
import type { JSX } from 'preact';
import type { AlertView, SiteOverview } from '../../../server/api/views.js';
import { Badge, type Look } from '../../components/badge.js';
import { Card } from '../../components/card.js';
import { Icon } from '../../components/icon.js';
import { formatDate } from '../../format.js';
import { t } from '../../translations/index.js';
import { concernsOf, isUntaken, worstOf, type Concern, type Level } from './concerns.js';

const FIRST_CONCERNS = 6;

const LOOKS: Record<Level, Look> = {
  yes: { tone: 'danger', icon: 'warning' },
  soon: { tone: 'warning', icon: 'clock' },
  unknown: { tone: 'neutral', icon: 'blank' },
  no: { tone: 'good', icon: 'check' },
};

function Uptake({ alerts }: { alerts: AlertView[] }): JSX.Element | null {
  const words = t.report.answer;
  if (alerts.length === 0) return null;
  if (alerts.some(isUntaken)) return <Badge {...LOOKS.yes}>{words.notTakenOn}</Badge>;
  const isTaken = alerts.every(({ state }) => state === 'acknowledged');
  return <Badge {...LOOKS.soon}>{isTaken ? words.takenOn : words.putOff}</Badge>;
}

function troubleOf({ anchor, alerts, isUnsafe }: Concern): string {
  if (isUnsafe) return t.report.answer.unsafe;
  const kinds = alerts.map(({ kind }) => t.alerts.kind[kind]);
  if (anchor && anchor.status !== 'ok') kinds.unshift(t.common.status[anchor.status]);
  if (kinds.length === 0 && anchor?.silent) return t.common.silent;
  if (kinds.length === 0 && anchor?.cause) return t.diagnosis.cause[anchor.cause];
  return [...new Set(kinds)].join(', ');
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
          {concerns.slice(0, FIRST_CONCERNS).map((concern, index) => (
            <li key={index} class="owner-concern">
              <span>
                <strong>{concern.name ?? t.alerts.wholeSite}</strong>: {troubleOf(concern)}{' '}
                {sites.length > 1 && <span class="muted">{concern.site.name}</span>}
              </span>
              <span>{nextOf(concern)}</span>
              <Uptake alerts={concern.alerts} />
            </li>
          ))}
        </ul>
      )}
      {concerns.length > FIRST_CONCERNS && <p class="muted">{words.more(concerns.length - FIRST_CONCERNS)}</p>}
      {unmeasured > 0 && <p class="muted">{words.unmeasured(unmeasured)}</p>}
    </Card>
  );
}
