import { SourceError } from '../model/errors';
import type { Syntax } from '../model/syntax';
import { readHeader } from '../reader/header';
import { readAll } from '../reader/read';
import type { Dialect } from './dialect';
import { racket } from './racket';
import { repl } from './repl';

export { DIALECTS, type DialectId } from './names';

/** By every name that `#lang` or `--lang` may give. */
const MAKERS: ReadonlyMap<string, () => Dialect> = new Map([
  ['repl', repl],
  ['racket', () => racket()],
  ['scheme', () => racket()],
  ['racket/base', () => racket('racket/base')],
  ['scheme/base', () => racket('racket/base')],
]);

/** The dialect that the source names, or else the chosen one, or else the REPL. */
export function dialectOf(text: string, chosen: string | null = null): Dialect {
  const { lang, span } = readHeader(text);
  const name = lang ?? chosen ?? 'repl';
  const make = MAKERS.get(name);
  if (!make)
    throw new SourceError(
      'unsupported',
      `Substep does not support the language ${name}; this is not a mistake in the program`,
      span,
    );
  return make();
}

/** The program's forms, and the line that selects its dialect in Racket. */
export function readProgram(text: string, dialect: Dialect): { header: string; source: Syntax[] } {
  const { line, start } = readHeader(text);
  return { header: line || dialect.header, source: readAll(text, { ...dialect.reading, start }) };
}
