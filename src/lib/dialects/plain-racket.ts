import { RACKET_STYLE } from '../model/print-style';
import { VOID } from '../model/value';
import { printResult } from '../printer/value';
import { bindings, type Dialect } from './dialect';
import { RACKET_MODULES } from './racket-modules';

/** Racket with no library to require, and no word on what it lacks. Every dialect starts from it. */
export function plainRacket(id: 'racket' | 'racket/base'): Dialect {
  const whole = bindings(...Object.values(RACKET_MODULES).flat());
  return {
    id,
    header: `#lang ${id}`,
    reading: {},
    topLevel: 'module',
    bindings: id === 'racket' ? whole : bindings(...RACKET_MODULES[id]),
    support: whole,
    base: bindings(...RACKET_MODULES['racket/base']),
    library: () => null,
    borrow: (name, alias) => `(require (only-in racket ${name === alias ? name : `[${name} ${alias}]`}))`,
    style: RACKET_STYLE,
    isTrue: (test) => test !== false,
    noClause: () => VOID,
    echo: (value) => printResult(value, RACKET_STYLE),
    reword: ({ message }) => message,
    uncaught: (value, run) => `uncaught exception: ${run.show(value)}`,
  };
}
