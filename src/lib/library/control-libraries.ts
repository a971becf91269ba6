import type { Forms } from '../expander/denotation';
import { CONS_STREAM, STREAM_FORMS } from '../expander/forms/streams';
import { SYNTAX_PARAMETER_FORMS } from '../expander/macros/syntax-parameters';
import type { Library } from './built-in';
import { CONTROL } from './control/control';
import { EVALUATION, EVALUATION_FORMS, SCHEME_EVALUATION } from './control/evaluation';
import { EXCEPTIONS, SCHEME_EXCEPTIONS } from './control/exceptions';
import { PARAMETERS, SCHEME_PARAMETERS } from './control/parameters';
import { PROMISES, SCHEME_PROMISES } from './control/promises';
import { MORE_SEQUENCES, SEQUENCES } from './collections/sequences';
import { PAIR_STREAMS, SICP_STREAMS, STREAMS } from './collections/streams';
import { RACKET_SYNTAX, SCHEME_SYNTAX, STX, SYNTAX_OBJECTS } from './control/syntax-objects';
import { TRACE_FORMS } from './control/tracing';
import { TEST_RUNNER, UNIT_TEST_FORMS } from './control/unit-tests';

/** The procedures that steer evaluation, by the module that provides them. */
export const CONTROL_LIBRARIES: Readonly<Record<string, Library>> = {
  'racket/base': { ...CONTROL, ...EXCEPTIONS, ...PARAMETERS, ...SEQUENCES, ...EVALUATION, ...SYNTAX_OBJECTS },
  'racket/promise': PROMISES,
  'racket/sequence': MORE_SEQUENCES,
  'racket/stream': STREAMS,
  'racket/syntax': RACKET_SYNTAX,
  'rackunit/text-ui': TEST_RUNNER,
  'syntax/stx': STX,
  'sicp/streams': SICP_STREAMS,
  scheme: {
    ...SCHEME_EXCEPTIONS,
    ...SCHEME_PARAMETERS,
    ...SCHEME_PROMISES,
    ...SCHEME_EVALUATION,
    ...SCHEME_SYNTAX,
    ...SICP_STREAMS,
    ...PAIR_STREAMS,
  },
};

/** The special forms that go with them. */
export const LIBRARY_FORMS: Readonly<Record<string, Forms>> = {
  'racket/base': EVALUATION_FORMS,
  'racket/stream': STREAM_FORMS,
  'racket/stxparam': SYNTAX_PARAMETER_FORMS,
  'racket/trace': TRACE_FORMS,
  rackunit: UNIT_TEST_FORMS,
  'sicp/streams': { 'cons-stream': CONS_STREAM },
  scheme: { 'cons-stream': CONS_STREAM },
};
