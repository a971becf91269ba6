import { LimitError, RunError } from '../model/errors';
import type { Runtime } from '../model/runtime';
import { isNumber, type Value } from '../model/value';
import { DivisionByZero, NumberTooLarge } from '../numbers/errors';
import { isComplex, isRatio } from '../numbers/kinds';
import { wordsIn, workOn } from '../numbers/size';
import type { Num } from '../numbers/types';
import { type BuiltIn, builtIn, type Contract, library, type Library, rest } from './built-in';

/* What every procedure on numbers shares: its budgets, and the wording of its errors. */

function worded(error: unknown, run: Runtime): unknown {
  if (error instanceof NumberTooLarge) return new LimitError('number', error.message);
  if (!(error instanceof DivisionByZero)) return error;
  return new RunError(`${run.who}: ${error.message}`, 'exn:fail:contract:divide-by-zero');
}

export const numeric = (base: BuiltIn): BuiltIn => ({
  ...base,
  apply(args, run, keywords) {
    try {
      const result = base.apply(args, run, keywords);
      // A trace keeps every result.
      if (typeof result === 'bigint' || isRatio(result) || isComplex(result)) run.heap.reserve(8 * wordsIn(result));
      return result;
    } catch (error) {
      throw worded(error, run);
    }
  },
});

/** For a procedure whose work is about that of multiplying its largest argument by itself. */
const costly = (base: BuiltIn): BuiltIn => ({
  ...base,
  apply(args, run, keywords) {
    for (const arg of args) if (isNumber(arg)) run.heap.spend(workOn(arg, arg));
    return base.apply(args, run, keywords);
  },
});

export const costlyLibrary = (entries: Readonly<Record<string, BuiltIn>>): Library =>
  library(Object.fromEntries(Object.entries(entries).map(([name, entry]) => [name, numeric(costly(entry))])));

export const ofOne = <T extends Value>(operand: Contract<T>, operation: (n: T) => Value, says?: string): BuiltIn =>
  builtIn([operand], ([n]) => operation(n), { says });

interface Fold<T> {
  /** The answer when there are no arguments; without it there must be one. */
  readonly identity?: T;
  readonly alone?: (n: T, run: Runtime) => T;
  readonly work?: (a: Num, b: Num) => number;
  readonly says?: string;
}

/** An operation on two numbers, carried from left to right over any number of them. */
export function folding<T extends Num>(
  operand: Contract<T>,
  operation: (a: T, b: T) => T,
  { identity, alone, work = workOn, says }: Fold<T>,
): BuiltIn {
  const fold = (args: readonly T[], run: Runtime): T => {
    if (args.length === 1 && alone) return alone(args[0], run);
    let total = args.length === 0 && identity !== undefined ? identity : args[0];
    for (let index = 1; index < args.length; index++) {
      run.heap.spend(work(total, args[index]));
      total = operation(total, args[index]);
    }
    return total;
  };
  return numeric({ ...builtIn([rest(operand)], fold, { says }), minArguments: identity === undefined ? 1 : 0 });
}
