import ical from 'ical-generator';
import type { Plan, PlanAction } from '../analysis/plan/result.js';
import { countWords } from '../analysis/words.js';
import { DAY_MS } from '../time.js';

function line({ anchor, action, lockOffKn }: PlanAction): string {
  return `${anchor}: ${action}${lockOffKn === undefined ? '' : `, lock off at ${lockOffKn} kN`}`;
}

/** One all-day event per visit. Importing the same `id` again updates the events instead of doubling them. */
export function planCalendar(plan: Plan, title: string, id: string): string {
  const name = title.replace(/\p{Cc}+/gu, ' ');
  const events = plan.visits.map(({ number, firstDay, lastDay, actions }) => ({
    id: `${encodeURIComponent(id)}-${number}@tieback`,
    stamp: new Date(plan.from),
    allDay: true,
    start: new Date(firstDay),
    // The end of an all-day event is the day after it (RFC 5545).
    end: new Date(Date.parse(lastDay) + DAY_MS),
    summary: `${name}: visit ${number}, ${countWords(actions, 'action')}`,
    description: plan.actions
      .filter(({ visit }) => visit === number)
      .map(line)
      .join('\n'),
  }));
  return `${ical({ prodId: { company: 'Tieback', product: 'plan' }, events }).toString()}\r\n`;
}
