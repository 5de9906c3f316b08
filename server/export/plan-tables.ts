import { DateTime } from 'luxon';
import type { Plan, PlanAction } from '../analysis/plan/result.js';
import type { SpringStack } from '../mechanics/springs.js';
import type { Sheet, Value } from './workbook.js';

/** A plan, or a campaign with its progress. */
export type TrackedPlan = Omit<Plan, 'actions'> & { actions: (PlanAction & { doneAt?: string | null })[] };

export function stackLabel({ outerMm, innerMm, thicknessMm, parallel, series }: SpringStack): string {
  return `${outerMm} × ${innerMm} × ${thicknessMm} mm, ${parallel} in parallel, ${series} in series`;
}

export function dayIn(timeZone: string, at: string): string {
  return DateTime.fromISO(at, { zone: timeZone }).toFormat('yyyy-MM-dd');
}

export function comparisonRows({ comparison, strategy }: TrackedPlan): (string | number)[][] {
  return [
    ['Strategy', 'Visits', 'Re-tensionings', 'Stacks', 'Cost', 'Anchor-days under limit', 'Cautious'],
    ...comparison.map((each) => [
      each.strategy === strategy ? `${each.strategy} (chosen)` : each.strategy,
      each.visits,
      each.retensionings,
      each.stacks,
      each.cost,
      each.likelyDaysUnderLimit,
      each.cautiousDaysUnderLimit,
    ]),
  ];
}

export function planSheets(plan: TrackedPlan): Sheet[] {
  const { costs } = plan;
  const day = (at?: string | null): Value => (at ? new Date(dayIn(plan.timeZone, at)) : null);
  const actions = [
    [
      'Visit',
      'Day',
      'Anchor',
      'Action',
      'Expected load, kN',
      'Jack load, kN',
      'Lock-off, kN',
      'Extension, mm',
      'Springs',
      'Stack travel, mm',
      'Done',
      'Reason',
    ],
    ...plan.actions.map((each) => [
      each.visit,
      day(each.dueAt),
      each.anchor,
      each.action,
      each.expectedKn,
      each.jackKn,
      each.lockOffKn,
      each.extensionMm,
      each.springs && stackLabel(each.springs),
      each.stackTravelMm,
      day(each.doneAt),
      each.reason,
    ]),
  ];
  const visits = [
    ['Visit', 'First day', 'Last day', 'Actions', 'Cost'],
    ...plan.visits.map((each) => [
      each.number,
      new Date(each.firstDay),
      new Date(each.lastDay),
      each.actions,
      each.cost,
    ]),
  ];
  const basis = [
    ['Site', plan.site],
    ['Time zone', plan.timeZone],
    ['From', day(plan.from)],
    ['Until', day(plan.until)],
    ['Cost of a visit', costs.visit],
    ['Cost of an anchor', costs.anchor],
    ['Cost of a stack', costs.stack],
    ['Currency', costs.currency],
    ['Anchors a day', costs.anchorsPerDay],
    ...plan.notes.map((note) => ['Note', note]),
  ];
  return [
    { name: 'Actions', rows: actions },
    { name: 'Visits', rows: visits },
    { name: 'Comparison', rows: comparisonRows(plan) },
    { name: 'Basis', rows: basis },
  ];
}
