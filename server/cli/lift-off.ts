import type { Command } from 'commander';
import type { LiftOffOptions } from './lift-off-run.js';

export function addLiftOffCommand(program: Command): void {
  program
    .command('lift-off')
    .summary('find the lift-off load on a jack curve')
    .description('Find the lift-off load, the stiffness after it and the apparent free length. Nothing is stored.')
    .argument('<curve>', 'a CSV file with displacement_mm, and load_kn or pressure_mpa; - for standard input')
    .option('--site <file>', 'the site file (JSON), for the tendon')
    .option('--anchor <id>', 'the anchor that was tested, with --site')
    .option('--kn-per-mpa <number>', "the jack's calibration, for a curve of gauge pressure")
    .option('--offset-kn <number>', "the calibration's load at zero pressure")
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--json', 'print JSON, not a table')
    .addHelpText(
      'after',
      '\nExample:\n  tieback lift-off examples/lift-off.csv --site examples/site.json --anchor A-01',
    )
    .action(async (path: string, options: LiftOffOptions) =>
      (await import('./lift-off-run.js')).liftOff(path, options),
    );
}
