import { nameFields } from '../components/name-fields.js';
import { t } from '../translations/index.js';

export function explainLockOff(problem: string): string {
  return nameFields(problem, { ...t.lockOff.stack, loadKn: t.lockOff.load });
}

export function explainLiftOff(problem: string): string {
  const words = t.liftOff;
  if (problem.includes('--kn-per-mpa')) return words.needsCalibration;
  return nameFields(problem, {
    loadKn: words.load,
    atLeastKn: words.loadFields.unlifted,
    kNPerMpa: words.calibration,
    temperatureC: words.temperature,
  });
}
