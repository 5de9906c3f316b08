import type { AnchorSprings, Retension, RetensionWork } from '../../../../server/analysis/retension-result.js';
import type { SpringOption } from '../../../../server/mechanics/spring-sizing.js';
import { HOUR_MS } from '../../../../server/time.js';
import type { Fact } from '../../../components/facts.js';
import {
  formatDate,
  formatDuration,
  formatLoad,
  formatStiffness,
  formatTemperature,
  NO_VALUE,
} from '../../../format.js';
import { t } from '../../../translations/index.js';
import { formatLoss, formatMm, formatStress } from './units.js';

const words = t.retension;

function lastsFact({ at, lifeYears }: Retension, { course }: RetensionWork, timeZone: string): Fact {
  if (!course) return { label: words.lasts, value: NO_VALUE };
  const { earliest, likely } = course.crossing;
  return {
    label: words.lasts,
    value: likely ? formatDuration((Date.parse(likely) - Date.parse(at)) / HOUR_MS) : words.beyond(lifeYears),
    detail: earliest ? words.earliest(formatDate(earliest, timeZone)) : undefined,
  };
}

export function workFacts(result: Retension, work: RetensionWork, timeZone: string): Fact[] {
  const { lockOffKn, fromKn, jackKn, seatingLossKn, seatingMm, extensionMm, stackTravelMm } = work;
  return [
    { label: words.lockOff, value: formatLoad(lockOffKn), detail: words.from(formatLoad(fromKn)) },
    {
      label: words.jack,
      value: formatLoad(jackKn),
      detail: words.seating(formatLoad(seatingLossKn), formatMm(seatingMm)),
    },
    {
      label: words.extension,
      value: formatMm(extensionMm),
      detail: stackTravelMm === null ? words.extensionHint : words.stackCloses(formatMm(stackTravelMm)),
    },
    lastsFact(result, work, timeZone),
  ];
}

export function springFacts(sizing: AnchorSprings, option: SpringOption, lifeYears: number): Fact[] {
  const say = words.springs;
  const [lowKn, highKn] = option.frictionKn;
  return [
    {
      label: say.lossAfter(lifeYears),
      value: formatLoss(option.lossPercent),
      detail: say.without(formatLoss(sizing.lossWithoutPercent)),
    },
    {
      label: say.swing(formatTemperature(sizing.swingC)),
      value: formatLoad(option.swingKn),
      detail: say.without(formatLoad(sizing.swingWithoutKn)),
    },
    {
      label: say.travel,
      value: formatMm(option.travelNeededMm),
      detail: say.available(formatMm(option.travelAvailableMm)),
    },
    {
      label: say.workingPoint,
      value: formatMm(option.deflectionMm),
      detail: say.ofFlat(formatMm(option.flatMm), formatStiffness(option.stiffnessKnPerMm)),
    },
    {
      label: say.stress,
      value: formatStress(option.stressMpa),
      detail: say.atFlat(formatStress(option.flatStressMpa)),
    },
    {
      label: say.height,
      value: formatMm(option.heightMm),
      detail: say.loaded(formatMm(option.loadedHeightMm), `${option.springs.heightMm}\u00a0mm`),
    },
    {
      label: say.friction,
      value: say.range(formatLoad(lowKn), formatLoad(highKn)),
      detail: say.rated(formatLoad(option.ratedLoadKn)),
    },
  ];
}
