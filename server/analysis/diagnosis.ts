import type { Case } from './causes/case.js';
import { directionOf } from './causes/company.js';
import { ofMovement } from './causes/movement.js';
import { ofQuietRecord } from './causes/quiet-record.js';
import { ofSensor } from './causes/sensor.js';
import { ofDrop, ofJump } from './causes/steps.js';
import type { Diagnosis } from './result.js';

export type { Case };
export { companyOf, type Company } from './causes/company.js';

/** The gravest thing that the record shows. Null when it is too short to show anything. */
export function diagnose(given: Case): Diagnosis | null {
  const { estimate, anchor, attendedMs } = given;
  const sensor = ofSensor(given);
  if (sensor?.cause === 'sensor-stuck') return sensor;
  const direction = directionOf(estimate.movement, anchor.designLoadKn);
  const [step] = estimate.changes
    .filter(({ atMs }) => atMs > attendedMs)
    .toSorted((a, b) => Math.abs(b.changeKn) - Math.abs(a.changeKn));
  const moving = estimate.movement && direction !== 0 ? ofMovement(estimate.movement, direction, given) : null;
  const sudden = step && (step.changeKn < 0 ? ofDrop(step, given) : ofJump(step, given));
  // A rise forbids re-tensioning, so nothing may hide it.
  const movingFirst =
    direction > 0 ||
    !sudden ||
    sudden.cause === 'unlogged-re-tension' ||
    Math.abs(estimate.movement?.movedKn ?? 0) > Math.abs(step.changeKn);
  return (movingFirst ? moving : null) ?? sudden ?? sensor ?? ofQuietRecord(given);
}
