import type { JSX } from 'preact';
import type { Params } from '../../navigation/routes.js';
import { NotFound } from '../not-found.js';
import { CHECKS, type Kind } from './checks.js';
import { Workbench } from './workbench.js';

export default function DesignCheck({ params: { kind } }: { params: Params }): JSX.Element {
  return Object.hasOwn(CHECKS, kind) ? <Workbench kind={kind as Kind} /> : <NotFound />;
}
