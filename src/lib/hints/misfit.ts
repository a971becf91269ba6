import { chainOf } from '../model/lists';
import { spanOfRedex } from '../model/location';
import type { Span } from '../model/span';
import type { Syntax } from '../model/syntax';
import { EMPTY, is, isNumber, isPair, isProcedure, isSymbol, type Value } from '../model/value';
import type { Sentence } from '../views/explanation';
import type { Evidence } from './evidence';
import { offendingOperand, type Origin, originOfOperand } from './origin';
import { words } from './sentence';

/** An argument that a built-in refused. */
export interface Misfit {
  readonly who: string;
  /** The contract, such as `number?`. */
  readonly expected: string;
  readonly given: Value;
  /** `given` as it was written when the error came. */
  readonly shown: string;
  readonly args: readonly Value[];
  readonly position: number;
  /** The call and the argument in the source, unless a built-in made the call. */
  readonly call: Syntax | null;
  readonly operand: Syntax | null;
  readonly span: Span | null;
  readonly origin: Origin | null;
}

export function misfitIn(evidence: Evidence): Misfit | null {
  const { failure, trace } = evidence;
  const index = failure ? offendingOperand(failure.snapshot) : -1;
  if (failure?.fault.kind !== 'contract' || index < 1) return null;
  const { redex, fault, snapshot } = failure;
  const [operator, ...args] = redex.values;
  const call = redex.term.syntax?.span ? redex.term.syntax : null;
  const misfit = {
    who: is(operator, 'primitive') ? operator.name : fault.who,
    expected: fault.expected,
    given: fault.given,
    shown: evidence.show(fault.given),
    args,
    position: index - 1,
    call,
    operand: call && redex.term.operands[index].syntax,
    span: spanOfRedex(redex),
  };
  const origin = originOfOperand(trace, snapshot.step, index);
  trace.at(snapshot.step);
  return { ...misfit, origin: origin && origin.step < snapshot.step ? origin : null };
}

const NEEDS: readonly (readonly [RegExp, string])[] = [
  [/^(number|real|rational)\?$/, 'a number'],
  [/^(exact-)?integer\?$/, 'a whole number'],
  [/^exact-nonnegative-integer\?$/, 'an exact whole number from 0 up'],
  [/^(list\?|\(listof )/, 'a list'],
  [/^m?pair\?$|^\(cons\/c |^\(and\/c list\? \(not\/c empty\?\)\)$|^cons\?$/, 'a list with something in it'],
  [/^procedure\?$|->\s/, 'a procedure'],
  [/^char\?$/, 'a character'],
  [/^hash\?$/, 'a hash table'],
];

/** A contract in plain words, if it has any. */
export function inWords(expected: string): Sentence | null {
  const noun = /^([a-z][a-z-]*)\?$/.exec(expected)?.[1];
  const text = NEEDS.find(([contract]) => contract.test(expected))?.[1] ?? (noun && withArticle(noun));
  return text ? words(text) : null;
}

const withArticle = (noun: string): string => `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;

/** What a value is, such as "a string"; null where its text says it as well. */
export function kindOf(value: Value): string | null {
  if (isNumber(value)) return 'a number';
  if (isSymbol(value)) return 'a symbol';
  if (isProcedure(value)) return 'a procedure';
  if (value === EMPTY) return 'the empty list';
  if (isPair(value)) return chainOf(value).tail === EMPTY ? 'a list' : 'a pair that is not a list';
  if (is(value, 'char')) return 'a character';
  if (is(value, 'struct')) return withArticle(value.type.name);
  return is(value, 'string') || is(value, 'vector') ? withArticle(value.kind) : null;
}
