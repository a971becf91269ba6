import type { Bindings } from '../../expander/denotation';
import { namesIn } from '../dialect';

/** Something that a real language has and Substep does not. */
export interface Gap {
  /** Completes "Substep does not support …". */
  readonly what: string;
  /** Separated by white space. */
  readonly names: string;
  /** More of its names, by a shape that learners' own names do not have. */
  readonly family?: RegExp;
}

/** Binds each listed name to a refusal that says what is missing. */
export const refusals = (...gaps: readonly Gap[]): Bindings =>
  new Map(gaps.flatMap(({ what, names }) => namesIn(names).map((name) => [name, { kind: 'unsupported', what }])));
