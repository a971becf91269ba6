import type { Table, TableSlot } from './table';

/** How Racket would hold the table: an immutable one in a trie, and a mutable one in buckets. */
export type Layout = 'trie' | 'buckets';

export function inRacketOrder(table: Table, _walk: 'iterate' | 'map'): TableSlot[] {
  return table.slots().sort((a, b) => a.rank - b.rank);
}
