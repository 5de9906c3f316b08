import type { Command } from 'commander';
import { addFileChoiceFlags } from './file-choices.js';
import type { RetensionOptions } from './retension-run.js';

export function addRetensionCommand(program: Command): void {
  const command = program
    .command('retension')
    .alias('re-tension')
    .summary('work out the re-tensioning of one anchor, and its disc springs')
    .description(
      'Give the lock-off load, the jack load, the extension and how long the work lasts, and the spring stacks that would hold. "Now" is the last reading in the file.',
    )
    .argument('<readings>', 'a readings file: CSV, xlsx or a logger file; - for standard input')
    .requiredOption('--site <file>', 'the site file (JSON), which lists the anchors')
    .requiredOption('--anchor <id>', 'the anchor to re-tension')
    .option('--at <time>', 'when the work is done, such as 2030-04-01; now unless given')
    .option('--to-kn <load>', 'the lock-off load; the highest allowed unless given')
    .option('--json', 'print every figure as JSON, not as a table')
    .option('--all-warnings', 'list every skipped row, not only the first 20')
    .addHelpText(
      'after',
      '\nExample:\n  tieback retension examples/readings.csv --site examples/site.json --anchor A-03',
    )
    .action(async (path: string, options: RetensionOptions) =>
      (await import('./retension-run.js')).retension(path, options),
    );
  addFileChoiceFlags(command);
}
