import type { PrintStyle } from '../model/print-style';
import { type HashSet, is, type Struct, type StructType, type Value } from '../model/value';

/** What must be known of a whole value before its first character is printed. */
export interface Survey {
  /** The numbers of the parts that print as `#0=` and `#0#`. */
  readonly labels: ReadonlyMap<Value, number>;
  /** The parts that `print` cannot put after a quote, as they hold a structure or the like. */
  readonly unquotable: ReadonlySet<Value>;
}

/** A structure's fields as they print: null stands for those of an opaque type, however many. */
export function visibleFields({ type, fields }: Struct, style: PrintStyle): (Value | null)[] | null {
  const levels: (Value | null)[][] = [];
  let isVisible = false;
  for (let level: StructType | null = type; level; level = level.parent) {
    const isOpen = level.transparent || style.teaching;
    if (isOpen) levels.push(fields.slice(level.parent?.fields.length ?? 0, level.fields.length));
    else if (levels.at(-1)?.[0] !== null) levels.push([null]);
    isVisible ||= isOpen;
  }
  return isVisible ? levels.reverse().flat() : null;
}

export const membersOf = ({ table }: HashSet): Value[] => table.entries().map(([member]) => member);

/** The values printed inside this one, in order; null if it prints as an atom. */
export function partsOf(value: Value, style: PrintStyle): readonly Value[] | null {
  if (typeof value !== 'object') return null;
  switch (value.kind) {
    case 'pair':
    case 'mpair':
      return [value.car, value.cdr];
    case 'vector':
      return value.items.length > 0 ? value.items : null;
    case 'box':
      return [value.content];
    case 'hash':
      return value.table.entries('sort').flat();
    case 'set':
      return membersOf(value);
    case 'struct':
      return visibleFields(value, style)?.filter((field) => field !== null) ?? null;
    case 'promise':
      return typeof value.content === 'object' && value.content.kind === 'code' ? null : [value.content];
    default:
      return null;
  }
}

const needsConstructor = (value: Value, style: PrintStyle): boolean =>
  is(value, 'pair') ? style.mutablePairs : is(value, 'struct') || is(value, 'mpair') || is(value, 'set');

interface Visit {
  readonly value: Value;
  readonly parts: readonly Value[];
  next: number;
}

/** Standard Scheme labels only cycles. Racket, once there is a cycle, labels all that is shared. */
export type Labelling = 'cycles' | 'shared-if-cyclic' | 'shared';

/** Every part takes a character or more. Looking a little past a cut-off keeps the quote in front right. */
const MARGIN = 2000;

/** Looks at about as much as would fill `room` characters. A part gets its number when it is met again. */
export function survey(root: Value, style: PrintStyle, labelling: Labelling, room: number): Survey {
  const labels = new Map<Value, number>();
  const unquotable = new Set<Value>();
  const isFinished = new Map<Value, boolean>();
  const path: Visit[] = [{ value: false, parts: [root], next: 0 }];
  let isCyclic = false;
  for (let left = room + MARGIN; path.length > 0;) {
    const visit = path[path.length - 1];
    if (visit.next === visit.parts.length || left <= 0) {
      path.pop();
      isFinished.set(visit.value, true);
      if (path.length > 1 && unquotable.has(visit.value)) unquotable.add(path[path.length - 1].value);
      continue;
    }
    const value = visit.parts[visit.next++];
    left--;
    if (typeof value !== 'object') continue;
    const finished = isFinished.get(value);
    if (finished === undefined) {
      const parts = partsOf(value, style);
      if (!parts) continue;
      isFinished.set(value, false);
      if (needsConstructor(value, style)) unquotable.add(value);
      path.push({ value, parts, next: 0 });
      continue;
    }
    isCyclic ||= !finished;
    if (!labels.has(value) && !(finished && labelling === 'cycles')) labels.set(value, labels.size);
    if (unquotable.has(value)) unquotable.add(visit.value);
  }
  if (!isCyclic && labelling !== 'shared') labels.clear();
  return { labels, unquotable };
}
