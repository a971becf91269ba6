import { expect, it } from 'vitest';
import { evaluate } from './run';

interface Setting {
  readonly lang?: string;
  /** Forms to put before each expression, such as a `require`. */
  readonly prelude?: string;
}

/** One test of a behaviour: each expression, with what Racket prints for it or its error. */
export function evaluates(
  behaviour: string,
  rows: readonly (readonly [string, string])[],
  { lang, prelude = '' }: Setting = {},
): void {
  it(behaviour, () => expect(rows.map(([source]) => [source, evaluate(prelude + source, lang)])).toEqual(rows));
}
