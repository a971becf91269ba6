import type { Entry } from '../model/table';
import { inRacketOrder } from '../model/table-order';
import type { Hash, HashSet, Value } from '../model/value';

/* The order in which Racket prints a table's contents. */

export const entriesOf = ({ table }: Hash): Entry[] =>
  inRacketOrder(table, 'map').map(({ key, value }) => [key, value]);

export const membersOf = ({ table }: HashSet): Value[] => table.entries().map(([member]) => member);
