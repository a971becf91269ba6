import type { Equivalence } from '../model/table';
import type { Value } from '../model/value';
import type { Shape } from './flat';

/**
 * How a part is being printed: as `display` or `write` would, as an expression by `print`, or by `print` after a quote.
 */
export type Notation = 'display' | 'write' | 'expression' | 'quoted';

/** A value and how to print it; or text, or a shape, that is ready. */
export type Piece = { readonly value: Value; readonly notation: Notation } | string | Shape<Piece>;

export const HASH_PREFIXES: Readonly<Record<Equivalence, string>> = { equal: 'hash', eqv: 'hasheqv', eq: 'hasheq' };

export function* pieces(values: Iterable<Value>, notation: Notation): Generator<Piece> {
  for (const value of values) yield { value, notation };
}

function* headed(head: string, parts: Iterable<Piece>): Generator<Piece> {
  yield head;
  yield* parts;
}

/** `(head part …)`. */
export const call = (head: string, parts: Iterable<Piece>, open = '('): Shape<Piece> => ({
  open,
  parts: headed(head, parts),
  close: ')',
});

export const prefixed = (open: string, part: Piece): Shape<Piece> => ({ open, parts: [part], close: '' });
