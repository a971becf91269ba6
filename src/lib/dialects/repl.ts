import type { Dialect } from './dialect';
import { provided } from './modules';
import { racket, RACKET_MODULES } from './racket';

/** For code that names no language: a script as a forgiving Scheme REPL would load it. */
export function repl(): Dialect {
  return {
    ...racket(),
    id: 'repl',
    header: '',
    reading: { standard: true },
    topLevel: 'repl',
    mutableConstants: true,
    bindings: provided(...RACKET_MODULES, 'compatibility/defmacro', 'srfi/1', 'scheme'),
    style: { print: 'written', mutablePairs: false, braces: false, teaching: false },
    echo: () => '',
  };
}
