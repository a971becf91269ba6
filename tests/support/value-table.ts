import { expect, it } from 'vitest';
import { evaluate } from './run';

/** One test of a behaviour: each expression, with what Racket prints for it or its error. */
export function evaluates(behaviour: string, rows: readonly (readonly [string, string])[]): void {
  it(behaviour, () => expect(rows.map(([source]) => [source, evaluate(source)])).toEqual(rows));
}
