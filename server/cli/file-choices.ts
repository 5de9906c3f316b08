import { Option, type Command } from 'commander';
import type { FileChoices } from '../../gateway/formats/format.js';

/** The flags that settle an ambiguous file. A command that has its own --anchor keeps it. */
export function addFileChoiceFlags(command: Command): Command {
  const flags = [
    new Option('--date-order <order>', 'how to read a date such as 03/04/25').choices(['dmy', 'mdy', 'ymd']),
    new Option('--decimal <mark>', 'how to read a number such as 1,234').choices(['point', 'comma']),
    new Option('--encoding <name>', "the file's encoding, such as shift_jis, if it is misjudged"),
    new Option('--time-zone <zone>', 'the zone of times that have none, such as Asia/Tokyo or +01:00'),
    new Option('--sheet <name>', 'the sheet of a workbook'),
    new Option('--anchor <id>', 'the anchor of a file that names none'),
    new Option('--unit <unit>', 'the unit of loads that name none: kN, N, MN, tf, kip or lbf'),
  ];
  for (const flag of flags) if (!command.options.some(({ long }) => long === flag.long)) command.addOption(flag);
  return command;
}

export function fileChoicesOf({
  dateOrder,
  decimal,
  encoding,
  timeZone,
  sheet,
  anchor,
  unit,
}: FileChoices): FileChoices {
  return { dateOrder, decimal, encoding, timeZone, sheet, anchor, unit };
}
