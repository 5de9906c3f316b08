import type { Command } from 'commander';
import { addFileChoiceFlags } from './file-choices.js';
import type { ReadOptions } from './read-run.js';

export function addReadCommand(program: Command): void {
  const command = program
    .command('read')
    .summary('show what the gateway understands of a file or message')
    .description('Print the readings in a file or an MQTT message as a clean readings file, in UTC. Nothing is stored.')
    .argument('<file>', 'a readings file, or one payload with --topic; - for standard input')
    .option('--site <file>', 'the site file (JSON), for its anchors and time zone')
    .option('--topic <topic>', 'read the file as one MQTT message on this topic')
    .option('--all-warnings', 'list every skipped row, not only the first 20')
    .addHelpText(
      'after',
      `
Examples:
  tieback read examples/readings.csv --site examples/site.json
  tieback read examples/message.json --topic tieback/v1/north-cut/A-03`,
    )
    .action(async (path: string, options: ReadOptions) => (await import('./read-run.js')).read(path, options));
  addFileChoiceFlags(command);
}
