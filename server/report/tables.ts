import { DateTime } from 'luxon';
import { alertSummary, PHRASES } from '../alerts/wording/index.js';
import { factor } from '../alerts/wording/phrases.js';
import { worstFirst, type AnchorAnalysis } from '../analysis/result.js';
import type { SectionAnalysis } from '../analysis/sections/result.js';
import { markup, type Content, type Html } from './html.js';
import { alertsToReport, type Report } from './report.js';
import { WORDS, type Words } from './words.js';

const NO_VALUE = '–';

const whole = (text: string): Html => markup`<span class="whole">${text}</span>`;
const stressed = (text: string, isBad: boolean): Content => (isBad ? markup`<strong>${text}</strong>` : text);
const aside = (text: string | null): Content => (text ? markup`<p class="muted">${text}</p>` : '');
const load = (loadKn: number | null): string => (loadKn === null ? NO_VALUE : `${loadKn.toFixed(1)} kN`);

function day({ site }: Report, at: number | string | null): Html {
  if (at === null) return whole(NO_VALUE);
  return whole(DateTime.fromJSDate(new Date(at), { zone: site.timeZone ?? 'UTC' }).toISODate() ?? NO_VALUE);
}

export function needsAttention({ status, silent }: AnchorAnalysis): boolean {
  return status !== 'ok' || silent;
}

export function verdictOf({ fs, targetFs, missesCheck }: SectionAnalysis): keyof Words['verdict'] {
  if (fs === null) return 'unknown';
  if (fs < targetFs) return 'under';
  return missesCheck ? 'missesCheck' : 'met';
}

function safety(report: Report): Content[][] {
  const words = WORDS[report.language];
  return report.analysis.sections.map((section) => {
    const verdict = verdictOf(section);
    const assumed = section.anchors.filter(({ source }) => source === 'row' || source === 'design').length;
    return [
      section.name,
      section.fs === null ? NO_VALUE : factor(section.fs),
      factor(section.targetFs),
      [
        stressed(words.verdict[verdict], verdict !== 'met'),
        aside(section.failure),
        aside(assumed > 0 ? words.assumed(assumed) : null),
      ],
      day(report, section.crossing?.likely ?? null),
    ];
  });
}

function alerts(report: Report): Content[][] {
  const { language, site } = report;
  return alertsToReport(report).map((alert) => [
    whole(alert.anchor ?? alert.section ?? PHRASES[language].wholeSite),
    day(report, alert.openedMs),
    [
      markup`<b>${PHRASES[language].kinds[alert.kind]}</b>`,
      alert.message ?? alertSummary(alert, { language, timeZone: site.timeZone }),
      aside(alert.comment && `“${alert.comment}”`),
    ],
    [
      markup`<div class="whole">${stressed(WORDS[language].state[alert.state], alert.state === 'open')}</div>`,
      alert.resolvedMs === null ? '' : day(report, alert.resolvedMs),
    ],
  ]);
}

function due(report: Report): Content[][] {
  const { language, analysis } = report;
  const nowMs = Date.parse(analysis.now);
  const phrases = PHRASES[language];
  return analysis.anchors
    .toSorted(worstFirst)
    .flatMap(({ id, advice }) => {
      const next = advice.at(0);
      if (!next || next.action === 'none') return [];
      // The analysis gives its reasons in English only. They can hold a warning, so they are never dropped.
      const lockOff = next.lockOffKn === undefined ? '' : phrases.lockOff(next.lockOffKn);
      const work = language === 'en' ? next.text : [phrases.actions[next.action], lockOff, aside(next.text)];
      return [{ id, work, dueMs: Math.max(nowMs, Date.parse(next.dueAt ?? analysis.now)) }];
    })
    .sort((a, b) => a.dueMs - b.dueMs)
    .map(({ id, work, dueMs }) => [whole(id), dueMs > nowMs ? day(report, dueMs) : whole(WORDS[language].now), work]);
}

function done(report: Report): Content[][] {
  const words = WORDS[report.language];
  const { fromMs, toMs } = report.period;
  return report.site.anchors
    .flatMap(({ id, lockOffs = [], liftOffs = [] }) => [
      ...liftOffs.map(({ at, loadKn, atLeastKn = null, note = null }) => ({
        atMs: Date.parse(at),
        id,
        work: [words.liftOff, aside(note)],
        result: loadKn === undefined ? words.atLeast(load(atLeastKn)) : load(loadKn),
      })),
      ...lockOffs.map(({ at, loadKn, springs }) => ({
        atMs: Date.parse(at),
        id,
        work: [springs ? words.sprungLockOff : words.lockOff],
        result: load(loadKn),
      })),
    ])
    .filter(({ atMs }) => atMs >= fromMs && atMs <= toMs)
    .sort((a, b) => a.atMs - b.atMs)
    .map(({ atMs, id, work, result }) => [whole(id), day(report, atMs), work, whole(result)]);
}

function status(report: Report): Content[][] {
  const words = WORDS[report.language];
  const percent = new Intl.NumberFormat('en', {
    minimumFractionDigits: 1,
    maximumFractionDigits: 1,
    signDisplay: 'exceptZero',
  });
  return report.analysis.anchors.toSorted(worstFirst).map((anchor) => {
    // A silent sensor cannot vouch for its anchor, so "OK" is withheld.
    const labels = anchor.silent && anchor.status === 'ok' ? [] : [words.status[anchor.status]];
    if (anchor.silent) labels.push(words.silent);
    return [
      anchor.id,
      stressed(labels.join(' / '), needsAttention(anchor)),
      whole(load(anchor.currentKn)),
      whole(load(anchor.designLoadKn)),
      anchor.lossPercent === null ? NO_VALUE : `${percent.format(-anchor.lossPercent)} %`,
      anchor.rank?.grade ?? NO_VALUE,
      day(report, anchor.lastReadingAt),
    ];
  });
}

/** The rows under each heading, in the order of printing. The long list of anchors comes last. */
export const TABLES = { safety, alerts, due, done, status };
