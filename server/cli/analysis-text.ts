import { DateTime } from 'luxon';
import { worstFirst, type AnchorAnalysis, type SiteAnalysis } from '../analysis/result.js';
import type { Site } from '../register/site.js';
import { paragraph, table } from './table.js';

type DateText = (timeMs: number) => string;

const UNKNOWN = '-';

function figure(value: number | null, decimals = 1): string {
  return value === null ? UNKNOWN : value.toFixed(decimals);
}

function limitReached({ status, crossing }: AnchorAnalysis, date: DateText): string {
  if (status === 'loss') return 'passed';
  if (!crossing) return UNKNOWN;
  return crossing.likely ? date(Date.parse(crossing.likely)).slice(0, 7) : 'over 50 years';
}

function summary(anchors: AnchorAnalysis[], date: DateText): string {
  const header = [
    'Anchor',
    'Status',
    'Design kN',
    'Limit kN',
    'Now kN',
    'Loss %',
    'kN/°C',
    'Readings',
    'Limit reached',
    'Next',
  ];
  const rows = anchors.map((anchor) => [
    anchor.id,
    anchor.status + (anchor.silent ? ', silent' : ''),
    figure(anchor.designLoadKn),
    figure(anchor.limitKn),
    figure(anchor.currentKn),
    figure(anchor.lossPercent),
    figure(anchor.thermalKnPerC, 2),
    String(anchor.readings),
    limitReached(anchor, date),
    anchor.advice[0]?.action ?? UNKNOWN,
  ]);
  return table([header, ...rows]);
}

function forecasts(anchors: AnchorAnalysis[], atMs: number[], date: DateText): string {
  const cell = ({ forecast }: AnchorAnalysis, timeMs: number): string => {
    const point = forecast.find(({ at }) => Date.parse(at) === timeMs);
    return point ? `${figure(point.loadKn)} (${figure(point.lowKn)} to ${figure(point.highKn)})` : UNKNOWN;
  };
  const rows = anchors.map((anchor) => [anchor.id, ...atMs.map((timeMs) => cell(anchor, timeMs))]);
  return `Forecast load in kN, with its 90 % interval\n${table([['Anchor', ...atMs.map(date)], ...rows])}`;
}

function remarks({ id, advice, changes, notes }: AnchorAnalysis, date: DateText): string {
  const lines = [
    ...advice.filter(({ action }) => action !== 'none').map(({ text }) => text),
    ...changes.map(
      ({ at, changeKn }) =>
        `Sudden change of ${changeKn > 0 ? '+' : ''}${figure(changeKn)} kN on ${date(Date.parse(at))}.`,
    ),
    ...notes,
  ];
  return lines.length === 0 ? '' : `${id}\n${lines.map((line) => paragraph('  - ', line)).join('')}`;
}

/** The analysis for people: worst anchor first, dates in the site's zone. */
export function analysisText(site: Site, analysis: SiteAnalysis, atMs: number[]): string {
  const zone = site.timeZone ?? 'UTC';
  const date: DateText = (timeMs) => DateTime.fromMillis(timeMs, { zone }).toISODate() ?? UNKNOWN;
  const anchors = analysis.anchors.toSorted(worstFirst);
  const parts = [
    `${site.name ?? site.id}, as of ${date(Date.parse(analysis.now))} (${zone}). Loads are at the reference temperature.\n`,
    summary(anchors, date),
    atMs.length > 0 ? forecasts(anchors, atMs, date) : '',
    ...anchors.map((anchor) => remarks(anchor, date)),
    ...analysis.notes.map((note) => paragraph('', note)),
  ];
  return parts.filter((part) => part !== '').join('\n');
}
