import type { Bindings } from '../expander/denotation';
import { RACKET_STYLE } from '../model/print-style';
import { VOID } from '../model/value';
import { printResult } from '../printer/value';
import type { Dialect } from './dialect';
import { MODULE_NAMES, provided } from './modules';

/** The modules that `#lang racket` leaves to be required. */
const APART = [
  'racket/trace',
  'racket/hash',
  'racket/flonum',
  'racket/fixnum',
  'racket/random',
  'racket/syntax',
  'racket/stxparam',
];

export const RACKET_MODULES = MODULE_NAMES.filter((name) => name.startsWith('racket/') && !APART.includes(name));

function library(name: string): Bindings | null {
  if (name === 'racket' || name === 'scheme') return provided(...RACKET_MODULES);
  return MODULE_NAMES.includes(name) ? provided(name) : null;
}

export function racket(id: 'racket' | 'racket/base' = 'racket'): Dialect {
  return {
    id,
    header: `#lang ${id}`,
    reading: {},
    topLevel: 'module',
    bindings: id === 'racket' ? provided(...RACKET_MODULES) : provided('racket/base'),
    support: provided(...MODULE_NAMES, ...RACKET_MODULES),
    library,
    borrow: (name, alias) => `(require (only-in racket ${name === alias ? name : `[${name} ${alias}]`}))`,
    style: RACKET_STYLE,
    isTrue: (test) => test !== false,
    noClause: () => VOID,
    echo: (value) => printResult(value, RACKET_STYLE),
    reword: ({ message }) => message,
    uncaught: (value, run) => `uncaught exception: ${run.show(value)}`,
  };
}
