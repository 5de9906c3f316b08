/** As Markdown, ready for docs/methods/benchmarks.md. */
export function printTable(header: string[], rows: (string | number)[][]): void {
  const all = [header, ...rows].map((row) => row.map(String));
  const widths = header.map((_, column) => Math.max(3, ...all.map((row) => row[column].length)));
  all.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  for (const row of all) console.log(`| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`);
  console.log();
}

/** A missed target fails the run. */
export function printTarget(what: string, figure: number, most: number): void {
  const met = figure <= most;
  console.log(`${what}: ${Number(figure.toPrecision(3))} (target: at most ${most}, ${met ? 'met' : 'MISSED'})`);
  if (!met) process.exitCode = 1;
}
