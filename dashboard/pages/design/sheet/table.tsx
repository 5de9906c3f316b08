import type { JSX } from 'preact';

/** Unlike the dashboard's table it is never paged or folded, as a printed sheet must hold every row. */
export function SheetTable({ title, rows: [headings, ...body] }: { title: string; rows: string[][] }): JSX.Element {
  return (
    <div class="sheet-table">
      <table aria-label={title}>
        <thead>
          <tr>
            {headings.map((heading, column) => (
              <th key={column} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {body.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
