import { anchor } from './design-anchor.js';
import { castIn } from './design-cast-in.js';
import { partialFactors } from './design-partial-factors.js';
import { slope } from './design-slope.js';
import { structure } from './design-structure.js';

export const design = {
  menu: 'Design',
  title: 'Design checks',
  subtitle: 'Each form starts with a worked example and prints a calculation sheet.',
  project: 'Project, for the sheet’s heading',
  exampleHint: 'The form starts with a worked example. Nothing here is saved: print the sheet to keep it.',
  staysInKn: (unit: string): string =>
    `Design checks stay in their standards’ SI units. Enter and read loads here in kN, not ${unit}.`,
  calculate: 'Calculate',
  calculating: 'Calculating…',
  changed: 'The inputs have changed. Press Calculate for a new sheet.',
  refused: 'Not calculated.',
  print: 'Print the sheet',
  add: (item: string): string => `Add ${item.toLowerCase()}`,
  remove: (row: string): string => `Remove ${row.toLowerCase()}`,
  sheet: {
    title: 'Calculation sheet',
    results: 'Results',
    inputs: 'Inputs',
    equations: 'Equations',
    sources: 'Sources',
    signatures: ['Calculated by', 'Checked by', 'Date'],
  },
  kinds: { slope, structure, anchor, 'cast-in': castIn, 'partial-factors': partialFactors },
};
