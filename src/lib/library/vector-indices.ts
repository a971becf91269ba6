import { RunError } from '../model/errors';
import type { Runtime } from '../model/runtime';
import { is, type Value, type Vector } from '../model/value';
import type { ExactInteger } from '../numbers/types';
import { contract, contractError } from './built-in';
import { anyNatural } from './number-contracts';

export const mutableVector = contract(
  '(and/c vector? (not/c immutable?))',
  (value): value is Vector => is(value, 'vector') && value.mutable,
);

function rangeError(headline: string, details: readonly string[], vector: Vector, run: Runtime): RunError {
  return new RunError([`${run.who}: ${headline}`, ...details, `vector: ${run.show(vector)}`].join('\n  '));
}

/** A place from 0 to `last`, under the name that the message gives it. */
export function placeIn(
  vector: Vector,
  place: ExactInteger,
  name: string,
  run: Runtime,
  last = vector.items.length,
): number {
  if (typeof place === 'number' && place <= last) return place;
  if (last < 0) throw rangeError(`${name} is out of range for empty vector`, [`${name}: ${place}`], vector, run);
  throw rangeError(`${name} is out of range`, [`${name}: ${place}`, `valid range: [0, ${last}]`], vector, run);
}

/** The second argument, as the index of an element of the first. */
export function elementIndex(vector: Vector, args: readonly Value[], run: Runtime): number {
  const index = args[1];
  if (anyNatural.accepts(index, run)) return placeIn(vector, index, 'index', run, vector.items.length - 1);
  const { message, exn, fault } = contractError(run, anyNatural.name, index, args, 1);
  throw new RunError(`${message}\n  argument position: 2nd\n  first argument...:\n   ${run.show(vector)}`, exn, fault);
}

/** A copy of the elements from `start` up to `end`, both of which the program may have left out. */
export function itemsBetween(
  vector: Vector,
  start: ExactInteger | undefined,
  end: ExactInteger | undefined,
  run: Runtime,
): Value[] {
  const { items } = vector;
  const from = placeIn(vector, start ?? 0, 'starting index', run);
  const to = placeIn(vector, end ?? items.length, 'ending index', run);
  if (to < from) {
    const details = [`ending index: ${to}`, `starting index: ${from}`, `valid range: [0, ${items.length}]`];
    throw rangeError('ending index is smaller than starting index', details, vector, run);
  }
  run.heap.spend(to - from);
  return items.slice(from, to);
}

export const allItems = (vector: Vector, run: Runtime): Value[] => itemsBetween(vector, 0, undefined, run);
