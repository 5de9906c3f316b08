import type { Command } from 'commander';
import { addFileChoiceFlags } from './file-choices.js';
import type { AnalyzeOptions } from './analyze-run.js';

export function addAnalyzeCommand(program: Command): void {
  const command = program
    .command('analyze')
    .alias('analyse')
    .summary('analyse a readings file, with no server')
    .description(
      'Give each anchor\'s corrected load, status, likely cause, forecast and advice. "Now" is the last reading in the file.',
    )
    .argument('<readings>', 'a readings file: CSV, xlsx or a logger file; - for standard input')
    .requiredOption('--site <file>', 'the site file (JSON), which lists the anchors')
    .option(
      '--at <time>',
      'forecast the load at this time, such as 2035-04-01; may be repeated',
      (time, times: string[] = []) => [...times, time],
    )
    .option('--backtest [percent]', 'hide the last part of each record (50 % unless given), forecast it and compare')
    .option('--json', 'print every figure as JSON, not as a table')
    .option('--all-warnings', 'list every skipped row, not only the first 20')
    .addHelpText(
      'after',
      '\nExample:\n  tieback analyze examples/readings.csv --site examples/site.json --at 2035-04-01',
    )
    .action(async (path: string, options: AnalyzeOptions) => (await import('./analyze-run.js')).analyze(path, options));
  addFileChoiceFlags(command);
}
