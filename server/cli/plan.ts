import type { Command } from 'commander';
import { addFileChoiceFlags } from './file-choices.js';
import type { PlanOptions } from './plan-run.js';

export function addPlanCommand(program: Command): void {
  const command = program
    .command('plan')
    .summary('plan maintenance up to a date, in few site visits')
    .description(
      'List every action up to a date, on the cautious side of the forecast, and compare the strategies. Costs that are not given come from the site file.',
    )
    .argument('<readings>', 'a readings file: CSV, xlsx or a logger file; - for standard input')
    .requiredOption('--site <file>', 'the site file (JSON), which lists the anchors')
    .requiredOption('--until <time>', 'the end of the plan, such as 2035-04-01')
    .option('--goal <goal>', 'anchors: keep each over its limit (the default); safety: keep each section at its target')
    .option('--no-springs', 'do not fit disc springs')
    .option('--visit-cost <amount>', 'the cost of bringing a crew to the site')
    .option('--anchor-cost <amount>', 'the cost of one action on one anchor')
    .option('--stack-cost <amount>', 'the further cost of one stack of springs')
    .option('--anchors-per-day <count>', 'how many actions the crew does in a day')
    .option('--lift-offs <count>', 'how many anchors without a cell to test (a tenth, and at least 3, unless given)')
    .option('--xlsx <file>', 'also write the plan as a workbook')
    .option('--ics <file>', 'also write the visits as a calendar')
    .option('--json', 'print every figure as JSON, not as tables')
    .option('--all-warnings', 'list every skipped row, not only the first 20')
    .addHelpText(
      'after',
      '\nExample:\n  tieback plan examples/readings.csv --site examples/site.json --until 2035-04-01',
    )
    .action(async (path: string, options: PlanOptions) => (await import('./plan-run.js')).plan(path, options));
  addFileChoiceFlags(command);
}
