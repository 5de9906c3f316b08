import './table.css';
import type { ComponentChildren, JSX } from 'preact';
import { usePaged } from './use-paged.js';

export interface Column<Row> {
  heading: string;
  cell: (row: Row) => ComponentChildren;
  /** `number` aligns right. On a phone, `title` heads the card without a label and `wide` takes a whole line. */
  kind?: 'title' | 'number' | 'wide';
}

interface TableProps<Row> {
  label: string;
  columns: Column<Row>[];
  rows: Row[];
  keyOf: (row: Row) => string | number;
  firstCount?: number;
  /** For a table narrow enough to stay a table on a phone. */
  narrow?: boolean;
}

/** A table that turns into one card per row on a phone. */
export function Table<Row>({ label, columns, rows, keyOf, firstCount, narrow }: TableProps<Row>): JSX.Element {
  const [shown, more] = usePaged(rows, firstCount);
  return (
    <>
      <table class={narrow ? 'table' : 'table folding'} aria-label={label}>
        <thead>
          <tr>
            {columns.map(({ heading, kind }) => (
              <th key={heading} scope="col" class={kind}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((row) => (
            <tr key={keyOf(row)}>
              {columns.map(({ heading, kind, cell }) => (
                <td key={heading} class={kind} data-label={heading}>
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </>
  );
}
