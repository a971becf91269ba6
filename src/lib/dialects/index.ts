import { SourceError } from '../model/errors';
import { childrenOf, identifier, type Syntax, syntaxList } from '../model/syntax';
import { readHeader } from '../reader/header';
import { readAll } from '../reader/read';
import type { Dialect } from './dialect';
import { r5rs } from './r5rs';
import { r6rs } from './r6rs';
import { racket } from './racket';
import { repl } from './repl';
import { LEVELS, teaching } from './teaching';
import { eopl, sicp, simplyScheme } from './textbooks';

export { DIALECTS, type DialectId } from './names';

/** By every name that `#lang` or `--lang` may give. */
const MAKERS: ReadonlyMap<string, () => Dialect> = new Map([
  ['repl', () => repl()],
  ['r7rs', () => repl('r7rs')],
  ['r6rs', r6rs],
  ['r5rs', r5rs],
  ['sicp', sicp],
  ['eopl', eopl],
  ['simply-scheme', simplyScheme],
  ...LEVELS.map((level) => [`htdp/${level}`, () => teaching(level)] as const),
  ['racket', () => racket()],
  ['scheme', () => racket()],
  ['racket/base', () => racket('racket/base')],
  ['scheme/base', () => racket('racket/base')],
]);

const R7RS_IMPORT = /^\(import\s+\(scheme\s/m;

/** The dialect that the source names, or else the chosen one, or else the REPL. */
export function dialectOf(text: string, chosen: string | null = null): Dialect {
  const { lang, span } = readHeader(text);
  const name = lang ?? (R7RS_IMPORT.test(text) ? 'r7rs' : (chosen ?? 'repl'));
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
  const { line, start, isWrapped, span, teachpacks } = readHeader(text);
  const forms = readAll(text, { ...dialect.reading, start });
  const source = isWrapped ? [...childrenOf(forms[0]).slice(3), ...forms.slice(1)] : forms;
  const imports = teachpacks.map((name) => syntaxList([identifier('require', span), identifier(name, span)], span));
  return { header: line || dialect.header, source: [...imports, ...source] };
}
