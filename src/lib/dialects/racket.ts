import type { Language } from '../expander/denotation';
import { RACKET_STYLE } from '../model/print-style';
import { VOID } from '../model/value';
import { printResult } from '../printer/value';
import type { Dialect } from './dialect';
import { MODULE_NAMES, provided } from './modules';
import { unboundBeside } from './unsupported/gap';
import { missingLibrary } from './unsupported/libraries';
import { RACKET_GAPS } from './unsupported/racket';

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

/** Parts of `#lang racket` that Substep lacks. Requiring one does no harm; its names are refused where they are used. */
const HOLLOW = /^racket\/(class|contract|unit|file|path|system|tcp|future|place|bytes|include|shared|cmdline)\b/;

/** What `require` finds. */
export function racketLibrary(written: string): ReturnType<Language['library']> {
  const name = written.replace(/^(scheme|mzlib(?=\/(list|string|math|trace|pretty)$))\b/, 'racket');
  if (name === 'racket') return provided(...RACKET_MODULES);
  if (name === 'racket/mpair') return provided('compatibility/mlist');
  if (HOLLOW.test(name)) return new Map();
  return MODULE_NAMES.includes(name) ? provided(name) : missingLibrary(name);
}

export function racket(id: 'racket' | 'racket/base' = 'racket'): Dialect {
  return {
    id,
    header: `#lang ${id}`,
    reading: {},
    topLevel: 'module',
    bindings: id === 'racket' ? provided(...RACKET_MODULES) : provided('racket/base'),
    support: provided(...MODULE_NAMES, ...RACKET_MODULES),
    library: racketLibrary,
    unbound: unboundBeside(RACKET_GAPS),
    borrow: (name, alias) => `(require (only-in racket ${name === alias ? name : `[${name} ${alias}]`}))`,
    style: RACKET_STYLE,
    isTrue: (test) => test !== false,
    noClause: () => VOID,
    echo: (value) => printResult(value, RACKET_STYLE),
    reword: ({ message }) => message,
    uncaught: (value, run) => `uncaught exception: ${run.show(value)}`,
  };
}
