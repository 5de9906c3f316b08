import { Option, type Command } from 'commander';
import type { RegisterOptions } from './register-run.js';

export function addRegisterCommand(program: Command): void {
  program
    .command('register')
    .summary('make or extend a site file from a spreadsheet')
    .description('Read anchors, lock-offs and lift-off results from CSV or xlsx, and print the site file.')
    .argument('<file>', 'the sheet; - for standard input')
    .option('--site <file>', 'the site file (JSON) to add to')
    .addOption(new Option('--id <id>', 'the id of a new site (default: "site")').conflicts('site'))
    .option('--time-zone <zone>', "the zone of the sheet's dates, such as Asia/Tokyo")
    .addOption(new Option('--date-order <order>', 'how to read a date such as 03/04/25').choices(['dmy', 'mdy', 'ymd']))
    .addOption(new Option('--decimal <mark>', 'how to read a number such as 1,234').choices(['point', 'comma']))
    .option('--unit <unit>', 'the unit of loads that name none, such as kN or tf')
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--encoding <name>', "the file's encoding, such as shift_jis, if it is misjudged")
    .addHelpText(
      'after',
      `
Examples:
  tieback register examples/register.csv --id north-cut --time-zone Asia/Tokyo
  tieback register examples/lift-offs.csv --site examples/site.json`,
    )
    .action(async (path: string, options: RegisterOptions) =>
      (await import('./register-run.js')).register(path, options),
    );
}
