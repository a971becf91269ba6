import { RACKET_STYLE } from '../model/print-style';
import { VOID } from '../model/value';
import { printResult } from '../printer/value';
import { dialectIdOf } from './choice';
import { bindings, type Dialect } from './dialect';
import { RACKET_MODULES } from './racket-modules';
import { unboundBeside } from './unsupported/gap';
import { RACKET_GAPS } from './unsupported/racket';

/** Racket with no library to require. Every other dialect starts from it. */
export function plainRacket(id: 'racket' | 'racket/base'): Dialect {
  const whole = bindings(...Object.values(RACKET_MODULES).flat());
  return {
    id,
    header: `#lang ${id}`,
    reading: {},
    topLevel: 'module',
    bindings: id === 'racket' ? whole : bindings(...RACKET_MODULES[id]),
    support: whole,
    library: () => null,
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

/** Null unless the program is Racket and requires nothing. The page then does without the code of all the rest. */
export function plainDialectOf(text: string, chosen: string | null): Dialect | null {
  const id = dialectIdOf(text, chosen);
  return (id === 'racket' || id === 'racket/base') && !text.includes('require') ? plainRacket(id) : null;
}
