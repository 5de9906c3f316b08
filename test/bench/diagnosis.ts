// How often each cause is mistaken for another, on simulated anchors.
import { CAUSES, diagnosedCase } from '../support/diagnosis-cases.js';

const CASES = 50;

console.log('| Simulated | Right | Mistaken for |\n| --- | --- | --- |');
for (const cause of CAUSES) {
  const counts = new Map<string, number>();
  for (let seed = 1001; seed <= 1000 + CASES; seed++) {
    const found = diagnosedCase(cause, seed).diagnosis?.cause ?? 'none';
    counts.set(found, (counts.get(found) ?? 0) + 1);
  }
  const wrong = [...counts].filter(([found]) => found !== cause).map(([found, count]) => `\`${found}\` ${count}`);
  console.log(`| \`${cause}\` | ${counts.get(cause) ?? 0} of ${CASES} | ${wrong.join(', ')} |`);
}
