import { type Allocated, isAllocated, type Value } from '../model/value';
import { type Choices, fieldKey } from './choices';

/** The values that an object holds directly. */
export function fieldsOf(object: Allocated): readonly Value[] {
  switch (object.kind) {
    case 'pair':
    case 'mpair':
      return [object.car, object.cdr];
    case 'vector':
      return object.items;
    case 'struct':
      return object.fields;
    case 'box':
      return [object.content];
    case 'hash':
      return object.table.slots().map(({ value }) => value);
    default:
      return [];
  }
}

/** How many objects to look through before giving up. */
const SEARCHED_OBJECTS = 500;

/** Whether an object, or one that it leads to, passes a test. */
export function reaches(start: Allocated, test: (object: Allocated) => boolean): boolean {
  const found = [start];
  for (const object of found) {
    if (test(object)) return true;
    for (const field of fieldsOf(object).slice(0, SEARCHED_OBJECTS - found.length))
      if (isAllocated(field)) found.push(field);
  }
  return false;
}

export const isOnCycle = (object: Allocated): boolean => reaches(object, (other) => fieldsOf(other).includes(object));

/**
 * Cuts every cycle through an object. Data points only to older data until it is mutated, so each cycle has a
 * field that points to something no older, and the program can set that field again.
 */
export function cutCycles(start: Allocated, choices: Choices): void {
  const holders = new Map<Allocated, [Allocated, number][]>([[start, []]]);
  for (const object of holders.keys()) {
    fieldsOf(object).forEach((field, index) => {
      if (!isAllocated(field)) return;
      if (!holders.has(field)) holders.set(field, []);
      holders.get(field)?.push([object, index]);
    });
  }
  const onCycle = new Set([start]);
  for (const object of onCycle) {
    choices.cyclic.add(object.id);
    for (const [holder, index] of holders.get(object) ?? []) {
      onCycle.add(holder);
      if (object.id < holder.id) continue;
      choices.cuts.add(fieldKey(holder.id, index));
      choices.named.add(holder.id);
    }
  }
}
