import { type BuiltIn, builtIn, library, rest } from '../library/built-in';
import { any } from '../library/contracts';
import { TRAVERSALS } from '../library/lists/list-traversals';
import type { RunError } from '../model/errors';
import { itemsOf } from '../model/lists';
import type { Runtime } from '../model/runtime';
import { is, isPair, type Value } from '../model/value';
import { namesIn } from './dialect';

/* Racket builds standard Scheme on `mcons`, so its errors name `mcar` and `mcdr` whatever the learner called. */

const TAKES_CDR_FIRST = namesIn('length reverse list-ref list-tail');
const TAKES_CAR_FIRST = namesIn('map for-each append apply assq assv assoc memq memv member list->vector list->string');

const complaint = (who: string, given: Value, run: Runtime): string =>
  `${who}: contract violation\n  expected: mpair?\n  given: ${run.show(given)}`;

const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/^(c[ad]r|cons|map|for-each|length|reverse): arity/, 'm$1: arity'],
  [/^(map|for-each): all lists must have same size.*/s, "mcar: contract violation\n  expected: mpair?\n  given: '()"],
  [
    /^mem(q|v|ber): not a proper list\s+in: (?:.* )?([^\s()]+)\)*$/s,
    'mcar: contract violation\n  expected: mpair?\n  given: $2',
  ],
  [/^list-(ref|tail): index too large.*/s, "mcdr: contract violation\n  expected: mpair?\n  given: '()"],
  [
    /^ass\w+: non-pair found in list\n +non-pair: (.*)[^]*/,
    'mcar: contract violation\n  expected: mpair?\n  given: $1',
  ],
];

/** `map` and `for-each` go on until their first list ends, so only a shorter list after it is an error. */
const ledByFirst = (name: string): BuiltIn =>
  builtIn([any, any, rest(any)], ([f, first, ...others], run, keywords) => {
    const strict = TRAVERSALS[name];
    const count = others.length > 0 ? itemsOf(first)?.length : undefined;
    const cut = others.map((list) => {
      const items = itemsOf(list);
      run.heap.spend(items?.length ?? 0);
      return items && count !== undefined && items.length > count ? run.heap.list(items.slice(0, count)) : list;
    });
    return is(strict, 'primitive') && strict.apply([f, first, ...cut], run, keywords);
  });

export const MUTABLE_TRAVERSALS = library({ map: ledByFirst('map'), 'for-each': ledByFirst('for-each') });

function endOf(list: Value): Value {
  const seen = new Set<Value>();
  let end = list;
  for (; isPair(end) && !seen.has(end); end = end.cdr) seen.add(end);
  return end;
}

/** Follows a path such as the `add` of `caddr` to where it breaks off. */
function pathComplaint(path: string, start: Value, run: Runtime): string | null {
  let value = start;
  for (const turn of [...path].reverse()) {
    if (!isPair(value)) return complaint(`mc${turn}r`, value, run);
    value = turn === 'a' ? value.car : value.cdr;
  }
  return null;
}

export function rewordForMutablePairs({ message, fault }: RunError, run: Runtime): string {
  if (fault.kind === 'raised') return message;
  if (fault.kind !== 'contract') return REWORDINGS.reduce((text, [from, to]) => text.replace(from, to), message);
  const { who, given, expected } = fault;
  const path = /^c([ad]+)r$/.exec(who)?.[1];
  if (path) return pathComplaint(path, given, run) ?? message;
  if (/^set-c[ad]r!$/.test(who)) return complaint(who.replace('-', '-m'), given, run);
  if (expected !== 'list?' && expected !== 'pair?') return message;
  if (TAKES_CDR_FIRST.includes(who)) return complaint('mcdr', endOf(given), run);
  return TAKES_CAR_FIRST.includes(who) ? complaint('mcar', endOf(given), run) : message;
}
