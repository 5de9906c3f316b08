import type { JSX } from 'preact';
import type { Fact } from '../../components/facts.js';
import type { Group } from './form/layout.js';

/** What a calculation sheet says of one result. */
export interface Findings {
  headline: Fact[];
  figures: Fact[];
  warnings: string[];
  equations: string[];
  notes: string[];
  drawing: JSX.Element;
  /** Further tables, each with its headings as the first row. */
  tables?: { title: string; rows: string[][] }[];
}

/** One kind of design check: its form, and how its result is read. */
export interface Check<Input = never, Result = never> {
  groups: Group[];
  example: object;
  findings: (input: Input, result: Result) => Findings;
}
