import type { KelvinUnit } from '../mechanics/creep.js';
import { limitsOf, referenceTemperatureC, stiffnessOf } from '../register/limits.js';
import type { Anchor, Site, SiteSettings } from '../register/site.js';
import { lowerBound, type Series } from '../series.js';
import { DAY_MS, YEAR_MS } from '../time.js';
import { conclude, type Conclusion } from './model/conclude.js';
import { explain } from './model/explain.js';
import type { Movement } from './model/bends.js';
import { isShortRecord, neighbourKind, type NeighbourGround } from './neighbours.js';
import { median, medianStep } from './numerics/statistics.js';
import { bandOf, crossingMs, simulate, type Band, type Outlook } from './outlook.js';
import { workingStiffnessKnPerMm } from './record/cycles.js';
import { plausibleKn, type Span } from './record/faults.js';
import { screen, type Screening } from './record/record.js';
import { remedyOf, type Remedy } from './remedy.js';
import { sensorSymptoms, stepsOf, weatherDip, type SensorSymptoms, type Step } from './symptoms.js';
import { thermalModelOf, type ThermalModel } from './thermal-model.js';

export interface FitJob {
  site: SiteSettings;
  anchor: Anchor;
  series: Series;
  /** Another of the site's sensors, for readings that have no temperature. */
  siteTemperature?: Series;
  /** Used only if the record is short. */
  neighbours?: NeighbourGround;
}

export interface Forecast {
  outlook: Outlook;
  band: Band;
  /** The 5, 50 and 95 % times at which the limit is passed. */
  crossingMs: (number | null)[];
  remedy: Remedy | null;
}

/** What the readings that were believed say. */
export interface Estimate {
  atMs: number;
  fromMs: number;
  currentKn: number;
  /** The median of the last three, as measured. */
  measuredKn: number;
  curve: { timeMs: number[]; loadKn: number[] };
  voigt: KelvinUnit[];
  changes: Step[];
  movement: Movement | null;
  sensor: SensorSymptoms;
  dip: ReturnType<typeof weatherDip>;
  /** How many neighbours the forecast leans on. */
  borrowedFrom: number;
  /** From the nearest earlier lock-off on file to the first reading after it. Null with none. */
  unseenMs: number | null;
  temperature: 'own' | 'site' | 'lapsed' | 'none';
  forecast: Forecast | null;
}

/** Facts only, and plain data: it crosses threads, and is put into words later. */
export interface AnchorFit {
  id: string;
  readings: number;
  firstMs: number | null;
  lastMs: number | null;
  latestKn: number | null;
  /** The usual time between the latest readings. */
  intervalMs: number;
  plausibleKn: [low: number, high: number];
  setAside: Span[];
  setAsideCount: number;
  stuck: Span[];
  thermal: ThermalModel | null;
  estimate: Estimate | null;
  /** Whether `neighbours` would change this fit. */
  borrows: boolean;
  /** The ground, if it is known well enough to lend to neighbours. */
  spectrum?: Float64Array;
}

export const LEAST_FORECAST_READINGS = 8;
export const LEAST_FORECAST_DAYS = 14;
const LEAST_BORROWING_READINGS = 3;
const LEAST_BORROWED_SHARE = 0.1;
export const FORECAST_YEARS = 150;
export const CROSSING_YEARS = 50;
/** The quick Voigt terms are over by then. */
export const VOIGT_UNSEEN_DAYS = 45;

export function settingsOf({ id, timeZone, lossLimitPercent, lossFrom }: Site): SiteSettings {
  return { id, timeZone, lossLimitPercent, lossFrom };
}

function forecastOf({ site, anchor }: FitJob, outlook: Outlook): Forecast {
  const limits = limitsOf(site, anchor);
  const paths = simulate(outlook, [], outlook.atMs + FORECAST_YEARS * YEAR_MS);
  const band = bandOf(paths);
  const fromMs = outlook.recorded.at(-1)?.atMs ?? outlook.atMs;
  const crossings = [band.lowKn, band.loadKn, band.highKn].map((loadKn) => {
    const atMs = crossingMs(band.timeMs, loadKn, limits.limitKn, fromMs);
    return atMs !== null && atMs < fromMs + CROSSING_YEARS * YEAR_MS ? atMs : null;
  });
  const [earliestMs, likelyMs] = crossings;
  const remedy = earliestMs === null || likelyMs === null ? null : remedyOf(anchor, limits, outlook, paths, earliestMs);
  return { outlook, band, crossingMs: crossings, remedy };
}

function temperatureSource({ temperatures }: Screening): Estimate['temperature'] {
  if (!temperatures) return 'none';
  if (temperatures.bridged.at(-1)) return 'lapsed';
  return temperatures.borrowed > 0.01 * temperatures.valueC.length ? 'site' : 'own';
}

function estimateOf(job: FitJob, screening: Screening, conclusion: Conclusion): Estimate {
  const { fit, threeTerms, borrowedShare, movement, currentKn, outlook } = conclusion;
  const { timeMs, loadKn, cycles } = fit.record;
  const enough = timeMs.length >= LEAST_FORECAST_READINGS && outlook.atMs - timeMs[0] >= LEAST_FORECAST_DAYS * DAY_MS;
  const unseenMs = Math.min(
    ...cycles.map(({ logged, startMs }) =>
      logged ? (timeMs[lowerBound(timeMs, startMs)] ?? Infinity) - startMs : Infinity,
    ),
  );
  const tendonKnPerMm = stiffnessOf(job.anchor);
  const hasVoigt = enough && tendonKnPerMm !== null && unseenMs <= VOIGT_UNSEEN_DAYS * DAY_MS;
  const borrowedFrom = borrowedShare >= LEAST_BORROWED_SHARE ? (job.neighbours?.anchors ?? 0) : 0;
  return {
    atMs: outlook.atMs,
    fromMs: timeMs[0],
    currentKn,
    measuredKn: median(loadKn.subarray(-3)),
    curve: { timeMs: [...fit.bins.timeMs], loadKn: [...fit.fittedKn] },
    voigt: hasVoigt ? threeTerms.map(({ tauH, share }) => ({ tauH, stiffnessKnPerMm: tendonKnPerMm / share })) : [],
    changes: stepsOf(fit),
    movement,
    sensor: sensorSymptoms(screening, fit),
    dip: weatherDip(fit),
    borrowedFrom,
    unseenMs: Number.isFinite(unseenMs) ? unseenMs : null,
    temperature: temperatureSource(screening),
    forecast:
      enough || (borrowedFrom > 0 && timeMs.length >= LEAST_BORROWING_READINGS) ? forecastOf(job, outlook) : null,
  };
}

/** One anchor from its readings to its forecast. Pure, and the same input always gives the same output. */
export function fitAnchor(job: FitJob): AnchorFit {
  const { anchor, series } = job;
  const screening = screen(anchor, series, job.siteTemperature);
  const { record, setAside, stuck } = screening;
  const borrows = record.timeMs.length > 0 && isShortRecord(record.timeMs);
  const neighbours = borrows && job.neighbours ? neighbourKind(job.neighbours) : undefined;
  const conclusion =
    record.timeMs.length > 0 ? conclude(explain(record), workingStiffnessKnPerMm(anchor), neighbours) : null;
  if (conclusion && !Number.isFinite(conclusion.currentKn))
    throw new Error(`The fit of ${anchor.id} did not converge.`);
  const estimate = conclusion && estimateOf(job, screening, conclusion);
  const isKnown =
    !borrows && estimate?.movement === null && (estimate.unseenMs ?? Infinity) <= VOIGT_UNSEEN_DAYS * DAY_MS;
  return {
    id: anchor.id,
    readings: series.timeMs.length,
    firstMs: series.timeMs.at(0) ?? null,
    lastMs: series.timeMs.at(-1) ?? null,
    latestKn: series.loadKn.at(-1) ?? null,
    intervalMs: medianStep(series.timeMs.subarray(-200)),
    plausibleKn: plausibleKn(anchor),
    setAside,
    setAsideCount: setAside.reduce(
      (sum, { fromMs, toMs }) => sum + lowerBound(series.timeMs, toMs + 1) - lowerBound(series.timeMs, fromMs),
      0,
    ),
    stuck,
    thermal: conclusion && thermalModelOf(conclusion.fit, screening, referenceTemperatureC(anchor)),
    estimate,
    borrows,
    spectrum: isKnown ? conclusion?.spectrum : undefined,
  };
}
