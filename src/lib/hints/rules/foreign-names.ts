import { dialectOf, DIALECTS } from '../../dialects';
import { MODULE_NAMES } from '../../dialects/modules';
import type { Bindings } from '../../expander/denotation';
import { unlessUnreadable } from '../../reader/lenient';
import type { Sentence } from '../../views/explanation';
import type { Evidence } from '../evidence';
import { say, series, words } from '../sentence';

/** Names from other languages, each with what to write instead. The first name in that must exist in the dialect. */
const EQUIVALENTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'defun def defn function': '(define (name parameter …) body)',
    'defvar defparameter var': '(define name value)',
    'setq setf': 'set!',
    progn: 'begin',
    mapcar: 'map',
    'nil null empty': "'()",
    'True TRUE true': '#t',
    'False FALSE false': '#f',
    'elif elseif elsif': 'cond',
    while: '(let loop (…) …)',
    'println print': 'display',
    '==': 'equal?',
    '!= /= <>': '(not (= a b))',
    '&&': 'and',
    '!': 'not',
    '% mod': 'modulo',
    '^ ** pow': 'expt',
    'div //': 'quotient',
    len: 'length',
    nth: 'list-ref',
    'head first': 'car',
    'tail rest': 'cdr',
    'empty?': 'null?',
    '1+ inc add1': '(+ x 1)',
    '1- -1+ dec sub1': '(- x 1)',
    'square sqr': '(* x x)',
    'atom? atom': '(not (pair? x))',
  }).flatMap(([names, equivalent]) => names.split(' ').map((name) => [name, equivalent])),
);

const hasName = (bindings: Bindings | object | null | undefined, name: string): boolean =>
  bindings instanceof Map && bindings.has(name) && bindings.get(name).kind !== 'unsupported';

/** What a learner who knows another language means by a name. */
export function equivalentOf(name: string, { provides }: Evidence): Sentence | null {
  if (name === 'return')
    return say`There is no ${'return'}: a function gives the value of the last expression in its body.`;
  const equivalent = EQUIVALENTS.get(name);
  const needed = equivalent && /^\(?([^#'\s]*)/.exec(equivalent)?.[1];
  if (!equivalent || (needed && !provides(needed))) return null;
  return say`This language has no ${name}. For its usual meaning, write ${equivalent}.`;
}

/** The library or the dialects that have a name which this program lacks. */
export function homeOf(name: string, evidence: Evidence): Sentence | null {
  const { dialect } = evidence.trace;
  if (/^set-c[ad]r!$/.test(name) && evidence.provides('mcons'))
    return say`Racket's pairs cannot be changed, so it has no ${name}. Use ${'mcons'} and ${name.replace('-', '-m')}, or a language that has it, such as ${'#lang sicp'}.`;
  const modules = MODULE_NAMES.filter((module) => module.includes('/') || module === 'rackunit');
  const module = evidence.provides('require') && modules.find((each) => hasName(dialect.library(each), name));
  const homes = DIALECTS.filter(({ id }) => hasName(unlessUnreadable(() => dialectOf('', id))?.bindings, name));
  const isTeaching = (id: string): boolean => id.startsWith('htdp/');
  const level = isTeaching(dialect.id) && homes.find(({ id }) => isTeaching(id));
  if (level)
    return say`${name} is not in this teaching language. It comes with ${words(level.title)}, ${`#lang ${level.id}`}.`;
  if (module) return say`${name} is in the library ${module}: add ${`(require ${module})`}.`;
  const langs = homes.filter(({ id }) => id !== 'repl' && id !== 'r7rs').map(({ id }) => `#lang ${id}`);
  const instead = EQUIVALENTS.get(name);
  const remedy = instead && equivalentOf(name, evidence) ? say` Here, write ${instead}.` : [];
  if (langs.length > 0)
    return say`${name} is not in this language, but it is in ${series(langs.slice(0, 2))}.${remedy}`;
  if (homes.length === 0) return null;
  return say`${name} is not in this language. Other Schemes have it, and so does a program with no ${'#lang'} line.${remedy}`;
}
