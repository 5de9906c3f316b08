import type { AlertView, AnchorRow, SiteOverview } from '../../../server/api/views.js';
import { paths } from '../../navigation/paths.js';

/** Worst first. `unknown` is for what is not being measured, which must never pass for sound. */
const LEVELS = ['yes', 'soon', 'unknown', 'no'] as const;
export type Level = (typeof LEVELS)[number];

/** An anchor, a section or a whole site that its owner should know of. */
export interface Concern {
  site: SiteOverview;
  /** Null for the whole site. */
  name: string | null;
  /** Its page. */
  path: string;
  level: Level;
  anchor?: AnchorRow;
  isUnsafe?: boolean;
  alerts: AlertView[];
}

export const isUntaken = ({ state, shelvedUntil }: AlertView): boolean => state === 'open' && !shelvedUntil;

function levelOfAlerts(alerts: AlertView[]): Level {
  if (alerts.length === 0) return 'no';
  return alerts.every(({ kind }) => kind === 'forecast') ? 'soon' : 'yes';
}

function levelOfAnchor({ status, silent, nextAction }: AnchorRow): Level {
  if (status === 'loss' || status === 'overload' || silent || nextAction?.action === 'investigate') return 'yes';
  return status === 'watch' ? 'soon' : 'no';
}

export function worstOf(levels: Level[]): Level {
  return LEVELS.find((level) => levels.includes(level)) ?? 'no';
}

function concernsAt(site: SiteOverview): Concern[] {
  const byAnchor = new Map<string | null, AlertView[]>();
  for (const alert of site.alerts) byAnchor.set(alert.anchor, [...(byAnchor.get(alert.anchor) ?? []), alert]);
  const ofSection = (id?: string): AlertView[] => (byAnchor.get(null) ?? []).filter(({ section }) => section === id);
  const sections = site.sections.map(({ id, name, fs, targetFs, missesCheck }): Concern => {
    const isUnsafe = missesCheck || (fs !== null && fs < targetFs);
    return {
      site,
      name,
      path: paths.section(site.id, id),
      isUnsafe,
      level: isUnsafe ? 'yes' : 'no',
      alerts: ofSection(id),
    };
  });
  const anchors = site.anchors.map((anchor): Concern => ({
    site,
    name: anchor.id,
    path: paths.anchor(site.id, anchor.id),
    anchor,
    level: levelOfAnchor(anchor),
    alerts: byAnchor.get(anchor.id) ?? [],
  }));
  return [
    ...sections,
    { site, name: null, path: paths.site(site.id), level: 'no', alerts: ofSection() } satisfies Concern,
    ...anchors,
  ]
    .map((concern) => ({ ...concern, level: worstOf([concern.level, levelOfAlerts(concern.alerts)]) }))
    .filter(({ level }) => level !== 'no');
}

/** Across sites: unsafe sections, then overloads, then losses, then the rest. */
export function concernsOf(sites: SiteOverview[]): Concern[] {
  const rank = ({ isUnsafe, anchor, level }: Concern): number =>
    [isUnsafe, anchor?.status === 'overload', anchor?.status === 'loss', level === 'yes', true].indexOf(true);
  return sites.flatMap(concernsAt).sort((a, b) => rank(a) - rank(b));
}
