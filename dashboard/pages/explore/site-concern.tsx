import type { JSX } from 'preact';
import type { SiteFeature } from '../../../server/api/geojson-views.js';
import type { SiteOverview } from '../../../server/api/views.js';
import { Badge, type Look } from '../../components/badge.js';
import { STATUS_LOOKS } from '../../monitoring/status.js';
import { t } from '../../translations/index.js';
import { concernsOf, worstOf } from '../owner/concerns.js';

export interface MappedSite extends SiteFeature {
  look: Look;
  /** What is wrong, worst first, or "OK". */
  verdict: string;
}

/** Judged as the first screen judges it, so that the map never looks calmer. */
export function mappedSite(feature: SiteFeature, site: SiteOverview): MappedSite {
  const { status, unsafeSections } = feature.properties;
  const level = worstOf(concernsOf([site]).map((concern) => concern.level));
  const isUnknown = site.sections.some(({ fs }) => fs === null);
  const words = t.explore.map;
  const others = [site.alerts.length > 0 && words.alertCount(site.alerts.length), isUnknown && words.unknownSection];
  const troubles = [unsafeSections > 0 && words.unsafe, status !== 'ok' && t.common.status[status], ...others];
  const verdict = troubles.filter(Boolean).join(' · ') || (level === 'no' ? t.common.status.ok : words.attention);
  const own = STATUS_LOOKS[status];
  const looks: Record<typeof level, Look> = {
    yes: own.tone === 'danger' && unsafeSections === 0 ? own : { tone: 'danger', icon: 'warning' },
    soon: STATUS_LOOKS.watch,
    unknown: STATUS_LOOKS['no-data'],
    no: own,
  };
  return { ...feature, verdict, look: looks[worstOf([level, isUnknown ? 'unknown' : 'no'])] };
}

export function SiteBadge({ site, named }: { site: MappedSite; named?: boolean }): JSX.Element {
  return (
    <Badge {...site.look}>
      {named && `${site.properties.name} · `}
      {site.verdict}
    </Badge>
  );
}
