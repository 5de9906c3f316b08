export const READINGS_IN_A_ROW = 3;
/** Clearing only this far from the limit keeps a load that hovers there from raising alert after alert. */
export const CLEAR_MARGIN_OF_DESIGN = 0.02;

export interface Run {
  side: 'past' | 'clear' | 'between';
  first: number;
  last: number;
  length: number;
}

/**
 * The latest run of three on one side. One past the limit is stretched back over the earlier ones, as a spike or a
 * hover does not start a problem anew. A reading with no side neither counts nor breaks a run.
 */
export function latestDecisiveRun(
  count: number,
  sideOf: (index: number) => Run['side'] | null,
  clears: (run: Run) => boolean = () => true,
): Run | undefined {
  let found: Run | undefined;
  let run: Run | undefined;
  for (let index = count - 1; index >= 0; index--) {
    const side = sideOf(index);
    if (side === null) continue;
    if (side !== run?.side) run = { side, first: index, last: index, length: 0 };
    run.first = index;
    run.length++;
    if (side === 'between' || run.length < READINGS_IN_A_ROW || (side === 'clear' && !clears(run))) continue;
    found ??= run;
    if (side === 'clear') break;
    found.first = index;
  }
  return found;
}
