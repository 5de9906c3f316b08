import { STANDARD_DISCS } from '../../mechanics/standard-discs.js';
import { limitsOf } from '../../register/limits.js';
import type { Site } from '../../register/site.js';
import { isoTime, YEAR_MS } from '../../time.js';
import type { AnchorFit } from '../fit.js';
import { retensionRefusal } from '../lock-off-load.js';
import type { SiteAnalysis } from '../result.js';
import { actionOf } from './actions.js';
import { AnchorPlanner, type Period, type Prospect } from './anchor-planner.js';
import { SiteDays } from './days.js';
import { errandsOf, surveyOf, type Errand, type Subject } from './errands.js';
import { costsOf, type PlanChoices } from './options.js';
import type { Plan, Strategy } from './result.js';
import { MAX_RETENSIONINGS, scheduleOf, visitCost, type Schedule, type Upkeep } from './schedule.js';
import { outcomeOf, springStrategies } from './strategies.js';

export interface PlanJob {
  site: Site;
  /** The plan starts at its `now`. */
  analysis: SiteAnalysis;
  prospects: ReadonlyMap<string, Prospect>;
  untilMs: number;
  choices: PlanChoices;
}

const MAX_IDS_SHOWN = 10;

/** The part of each fit that a plan needs, and so all that has to cross threads. */
export function prospectsOf(fits: Iterable<AnchorFit | undefined>): Map<string, Prospect> {
  const prospects = new Map<string, Prospect>();
  for (const fit of fits) {
    const forecast = fit?.estimate?.forecast;
    if (forecast) prospects.set(fit.id, { outlook: forecast.outlook, band: forecast.band });
  }
  return prospects;
}

function subjectsOf({ site, analysis: { anchors }, prospects }: PlanJob, period: Period): Subject[] {
  return site.anchors.map((anchor, index) => {
    const [limits, analysis, prospect] = [limitsOf(site, anchor), anchors[index], prospects.get(anchor.id)];
    const planner = prospect && new AnchorPlanner(anchor, limits, prospect, period);
    return { anchor, limits, analysis, prospect, planner, refusal: retensionRefusal(anchor, limits, analysis) };
  });
}

/** The survey joins the first visit, or is made within a year. Work due by then shows the load anyway. */
function withSurvey(subjects: Subject[], errands: Errand[], { nowMs, untilMs }: Period, count?: number): Errand[] {
  const soonMs = Math.min(untilMs, nowMs + YEAR_MS);
  const soon = subjects
    .map(({ anchor, planner }) => ({ anchor: anchor.id, dueMs: planner?.dueMs([]) ?? Infinity }))
    .concat(errands)
    .filter(({ dueMs }) => dueMs <= soonMs);
  const dueMs = soon.length > 0 ? soon.reduce((firstMs, each) => Math.min(firstMs, each.dueMs), soonMs) : nowMs;
  return [...errands, ...surveyOf(subjects, new Set(soon.map(({ anchor }) => anchor)), dueMs, count)];
}

function noteOn(ids: string[], words: string): string[] {
  const more = ids.length > MAX_IDS_SHOWN ? ` and ${ids.length - MAX_IDS_SHOWN} more` : '';
  return ids.length > 0 ? [`${words}: ${ids.slice(0, MAX_IDS_SHOWN).join(', ')}${more}.`] : [];
}

/** Every action up to `untilMs`, in visits, by the cheapest strategy that keeps the cautious forecast over the limit. */
export function planSite(job: PlanJob): Plan {
  const { site, untilMs, choices } = job;
  const period = { nowMs: Date.parse(job.analysis.now), untilMs };
  const timeZone = site.timeZone ?? 'UTC';
  const [costs, days] = [costsOf(site, choices), new SiteDays(period.nowMs, timeZone)];
  const subjects = subjectsOf(job, period);
  const needed = subjects.flatMap((each) => errandsOf(each, period.nowMs)).filter(({ dueMs }) => dueMs <= untilMs);
  const errands = withSurvey(subjects, needed, period, choices.liftOffs);
  const upkeeps = subjects.flatMap(({ planner, refusal, analysis, limits }): Upkeep[] => {
    const margin = (analysis.currentKn ?? 0) / limits.limitKn;
    return planner && !refusal ? [{ planner, treatment: planner.retensioning, margin }] : [];
  });

  const plain = scheduleOf(upkeeps, errands, costs, days);
  const schedules: [Strategy, Schedule][] = [['re-tension', plain]];
  if (choices.springs !== false) {
    for (const [strategy, sprung] of springStrategies(
      upkeeps,
      plain,
      [...STANDARD_DISCS, ...(site.discs ?? [])],
      costs,
    ))
      schedules.push([strategy, scheduleOf(sprung, errands, costs, days)]);
  }
  const planners = subjects.flatMap(({ planner }) => planner ?? []);
  const options = schedules.map(([strategy, each]) => ({
    ...each,
    outcome: outcomeOf(strategy, each, planners, costs),
  }));
  const [best] = options.toSorted((a, b) => a.exhausted.length - b.exhausted.length || a.outcome.cost - b.outcome.cost);

  const inDoubt = new Set(needed.filter(({ dueMs }) => dueMs <= period.nowMs).map(({ anchor }) => anchor));
  const actions = best.visits.flatMap((visit, index) =>
    visit.map((booking) => actionOf(booking, index + 1, { days, timeZone, inDoubt })),
  );
  const idsOf = (chosen: (subject: Subject) => unknown): string[] =>
    subjects.filter(chosen).map(({ anchor }) => anchor.id);
  const unjacked = actions.filter(({ lockOffKn, jackKn }) => lockOffKn !== undefined && jackKn === undefined);
  return {
    site: site.id,
    timeZone,
    from: job.analysis.now,
    until: isoTime(untilMs),
    costs,
    strategy: best.outcome.strategy,
    actions,
    visits: best.visits.map((visit, index) => ({
      number: index + 1,
      firstDay: days.date(visit[0].day),
      lastDay: days.date(visit[visit.length - 1].day),
      actions: visit.length,
      cost: visitCost(visit, costs),
    })),
    comparison: [
      outcomeOf('nothing', scheduleOf([], [], costs, days), planners, costs),
      ...options.map((each) => each.outcome),
    ],
    notes: [
      ...noteOn(best.exhausted, `Not kept over the limit to the end, even by ${MAX_RETENSIONINGS} re-tensionings`),
      ...noteOn(
        idsOf(({ planner }) => !planner),
        'No forecast, so no re-tensioning is planned for',
      ),
      ...noteOn(
        idsOf(({ planner, refusal }) => planner && refusal),
        'Not to be re-tensioned, and compared as left alone',
      ),
      ...noteOn(
        [...new Set(unjacked.map(({ anchor }) => anchor))],
        "A jack load needs the tendon's areaMm2 and freeLengthM",
      ),
    ],
  };
}
