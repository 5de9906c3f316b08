import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { fromLoadUnit, LOAD_UNIT, toLoadUnit, withLoadUnit } from '../format.js';
import { Field } from './field.js';

interface LoadFieldProps {
  /** Without a unit: the reader's is added. */
  label: string;
  /** For a load per something, such as "MPa". */
  per?: string;
  /** Undefined while the field is empty. */
  valueKn: number | undefined;
  onInput: (valueKn: number | undefined) => void;
  hint?: string;
  required?: boolean;
  /** Lets it be negative, as an offset may be. */
  signed?: boolean;
}

function textOf(valueKn: number | undefined): string {
  if (valueKn === undefined) return '';
  return String(LOAD_UNIT === 'kN' ? valueKn : Number(toLoadUnit(valueKn).toFixed(2)));
}

/** Shows the reader's unit, and takes and gives kN. A suggested load is rounded only on screen, so it is kept exactly. */
export function LoadField({ label, per, signed, valueKn, onInput, ...attributes }: LoadFieldProps): JSX.Element {
  const [typed, setTyped] = useState<{ text: string; valueKn?: number }>();
  const type = (text: string): void => {
    const typedKn = text === '' ? undefined : fromLoadUnit(Number(text));
    setTyped({ text, valueKn: typedKn });
    onInput(typedKn);
  };
  const text = typed && typed.valueKn === valueKn ? typed.text : textOf(valueKn);
  return (
    <Field
      {...attributes}
      kind="number"
      min={signed ? undefined : 0}
      label={withLoadUnit(label, per)}
      value={text}
      onInput={type}
    />
  );
}
