import { stiffnessOf } from '../register/limits.js';
import type { Anchor } from '../register/site.js';
import { DAY_MS } from '../time.js';
import {
  LEAST_FORECAST_DAYS,
  LEAST_FORECAST_READINGS,
  VOIGT_UNSEEN_DAYS,
  type AnchorFit,
  type Estimate,
} from './fit.js';
import { countWords, dateWords, durationWords, loadWords } from './words.js';

function temperatureNotes({ thermal }: AnchorFit, { temperature }: Estimate): string[] {
  if (temperature === 'none') {
    return [
      'The load is uncorrected: neither this anchor nor another at the site has temperatures, so weather may move it by several percent.',
    ];
  }
  return [
    temperature === 'site' &&
      "Corrected with the temperature of another of the site's sensors, where this anchor has none.",
    temperature === 'lapsed' &&
      'The latest readings have no temperature, so they are uncorrected for the weather since the last one.',
    thermal?.totalKnPerC === null &&
      'The temperature has not varied enough to learn its effect, so the load is largely uncorrected.',
  ].filter((note) => note !== false);
}

function registerNotes(anchor: Anchor, { unseenMs }: Estimate): string[] {
  return [
    stiffnessOf(anchor) === null &&
      'No Voigt constants or spring sizes: add tendon.areaMm2 and tendon.freeLengthM to the site file.',
    unseenMs === null &&
      "No lock-off on file comes before the readings, so the anchor's age is inferred and there are no Voigt constants: add lockOffs to the site file.",
    unseenMs !== null &&
      unseenMs > VOIGT_UNSEEN_DAYS * DAY_MS &&
      `The readings begin ${durationWords(unseenMs)} after lock-off, so the early creep was not seen and there are no Voigt constants.`,
  ].filter((note) => note !== false);
}

/** Why a figure is missing, or is less than it seems. */
export function notesOf(anchor: Anchor, fit: AnchorFit | undefined, silent: boolean, timeZone?: string): string[] {
  if (!fit || fit.lastMs === null) return ['There are no readings for this anchor.'];
  const { estimate } = fit;
  if (!estimate) {
    return [
      fit.setAsideCount > 0
        ? `No reading can be a load on an anchor designed for ${loadWords(anchor.designLoadKn)}: check the unit and the calibration.`
        : 'All the readings come before the first lock-off on file.',
    ];
  }
  const doubted = fit.setAside.at(-1);
  return [
    silent && `No reading since ${dateWords(fit.lastMs, timeZone)}: the load and status are as of then.`,
    doubted !== undefined &&
      doubted.toMs > estimate.atMs &&
      `The latest reading, ${loadWords(fit.latestKn ?? 0)}, is set aside as doubtful: the load is as of ${dateWords(estimate.atMs, timeZone)}.`,
    !estimate.forecast &&
      `No forecast yet: it needs ${LEAST_FORECAST_READINGS} readings over ${LEAST_FORECAST_DAYS} days, and there ${fit.readings === 1 ? 'is' : 'are'} ` +
        `${countWords(fit.readings - fit.setAsideCount, 'reading')} over ${durationWords(estimate.atMs - estimate.fromMs)}.`,
    estimate.forecast !== null &&
      estimate.movement !== null &&
      'The load is moving in a way that creep does not explain. The forecast carries the movement on, and is only a guide.',
    estimate.forecast !== null &&
      estimate.borrowedFrom > 0 &&
      `The record is short, so the forecast borrows the ground of ${countWords(estimate.borrowedFrom, 'neighbour')} with a longer one.`,
    ...temperatureNotes(fit, estimate),
    ...registerNotes(anchor, estimate),
  ].filter((note) => note !== false);
}
