import type { Bindings } from '../expander/denotation';
import { BOOLEAN_FORMS, CONDITIONAL_FORMS } from '../expander/forms/conditionals';
import { CONTROL_FORMS, PROMISE_FORMS } from '../expander/forms/control';
import { DEFINITION_FORMS } from '../expander/forms/define';
import { DO } from '../expander/forms/do';
import { FOR_FORMS, SET_LOOPS } from '../expander/forms/for/for';
import { LAMBDA_FORMS, THUNK_FORMS } from '../expander/forms/lambda';
import { LET_FORMS, LOCAL } from '../expander/forms/let';
import { MATCH_FORMS } from '../expander/forms/match';
import { MODULE_FORMS } from '../expander/forms/modules';
import { QUOTE_FORMS } from '../expander/forms/quote';
import { RECORD_FORMS } from '../expander/forms/records';
import { AND_LET, CUT_FORMS, RECEIVE } from '../expander/forms/scheme';
import { STRUCT_FORMS } from '../expander/forms/struct';
import { LISP_MACRO_FORMS, MACRO_FORMS } from '../expander/macros/definitions';
import { SYNTAX_CASE_FORMS } from '../expander/macros/syntax-case';
import { SYNTAX_PARSE_FORMS } from '../expander/macros/syntax-parse';
import { CONTROL_LIBRARIES, LIBRARY_FORMS } from '../library/control-libraries';
import { DATA_LIBRARIES } from '../library/data-libraries';
import { NUMBERS_LIBRARIES } from '../library/numbers-libraries';
import { TEXT_LIBRARIES } from '../library/text-libraries';
import { bindings, type Provision } from './dialect';
import { POSN } from './teaching/posn';

const FORMS: Readonly<Record<string, Provision>> = {
  'racket/base': {
    ...DEFINITION_FORMS,
    ...LAMBDA_FORMS,
    ...CONDITIONAL_FORMS,
    ...LET_FORMS,
    ...QUOTE_FORMS,
    ...CONTROL_FORMS,
    ...FOR_FORMS,
    ...STRUCT_FORMS,
    ...MODULE_FORMS,
    ...MACRO_FORMS,
    ...SYNTAX_CASE_FORMS,
    do: DO,
  },
  'racket/bool': BOOLEAN_FORMS,
  'racket/set': SET_LOOPS,
  'racket/function': THUNK_FORMS,
  'racket/local': { local: LOCAL },
  'racket/match': MATCH_FORMS,
  'racket/promise': PROMISE_FORMS,
  'srfi/2': { 'and-let*': AND_LET },
  'srfi/8': { receive: RECEIVE },
  'srfi/9': RECORD_FORMS,
  'srfi/26': CUT_FORMS,
  'syntax/parse': SYNTAX_PARSE_FORMS,
  'syntax/parse/define': SYNTAX_PARSE_FORMS,
  'compatibility/defmacro': LISP_MACRO_FORMS,
  'mzlib/defmacro': LISP_MACRO_FORMS,
};

const SOURCES: readonly Readonly<Record<string, Provision>>[] = [
  NUMBERS_LIBRARIES,
  DATA_LIBRARIES,
  TEXT_LIBRARIES,
  CONTROL_LIBRARIES,
  LIBRARY_FORMS,
  FORMS,
  { 'lang/posn': POSN },
];

export const MODULE_NAMES: readonly string[] = [...new Set(SOURCES.flatMap((source) => Object.keys(source)))];

/** What these modules provide, procedures and forms alike; later ones win. */
export const provided = (...modules: readonly string[]): Bindings =>
  bindings(
    ...modules.flatMap((module) =>
      SOURCES.flatMap((source) => (Object.hasOwn(source, module) ? [source[module]] : [])),
    ),
  );
