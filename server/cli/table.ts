const WIDE = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Hangul}\u3000-\u30ff\uff01-\uff60]/gu;
const NUMERIC = /^(-|[+-]?[\d.]+( \(.*\))?|)$/;
const PAGE_WIDTH = 110;

/** Japanese and Chinese characters take two columns. */
function widthOf(text: string): number {
  return text.length + (text.match(WIDE)?.length ?? 0);
}

/** The first row names the columns. Columns of numbers are set to the right. */
export function table(rows: string[][]): string {
  const columns = rows[0].map((_, column) => ({
    width: rows.reduce((widest, row) => Math.max(widest, widthOf(row[column])), 0),
    numeric: rows.slice(1).every((row) => NUMERIC.test(row[column])),
  }));
  const padded = (cell: string, column: number): string => {
    const space = ' '.repeat(columns[column].width - widthOf(cell));
    return columns[column].numeric ? space + cell : cell + space;
  };
  return rows.map((row) => `${row.map(padded).join('  ').trimEnd()}\n`).join('');
}

/** Wraps `text` to the page, with `lead` before its first line and the others indented to match. */
export function paragraph(lead: string, text: string): string {
  const indent = widthOf(lead);
  const lines = text.match(new RegExp(`\\S.{0,${PAGE_WIDTH - indent - 1}}(?=\\s|$)|\\S+`, 'g')) ?? [];
  return `${lead}${lines.join(`\n${' '.repeat(indent)}`)}\n`;
}
