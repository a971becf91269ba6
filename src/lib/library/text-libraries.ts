import type { Library } from './built-in';
import { ERROR_OBJECTS } from './scheme/error-objects';
import { FORMAT, SCHEME_FORMAT } from './io/format';
import { FORMAT_FIELDS } from './io/format-fields';
import { FORMAT_NUMBERS } from './io/format-numbers';
import { INPUT, SCHEME_INPUT, WHOLE_INPUT } from './io/input';
import { DISPLAY_LINES, OUTPUT, PRETTY, SCHEME_OUTPUT } from './io/output';
import { PORTS, SCHEME_PORTS } from './io/ports';
import { RAISING, TEACHING_RAISING } from './control/raising';
import { STRING_PORTS, WITH_STRING_PORTS } from './io/string-ports';

/** The procedures for output, input and errors, by the module that provides them. */
export const TEXT_LIBRARIES: Readonly<Record<string, Library>> = {
  'racket/base': { ...PORTS, ...STRING_PORTS, ...OUTPUT, ...FORMAT, ...INPUT, ...RAISING },
  'racket/format': { ...FORMAT_FIELDS, ...FORMAT_NUMBERS },
  'racket/port': { ...WITH_STRING_PORTS, ...WHOLE_INPUT, ...DISPLAY_LINES },
  'racket/pretty': PRETTY,
  'lang/error': TEACHING_RAISING,
  scheme: { ...SCHEME_PORTS, ...SCHEME_OUTPUT, ...SCHEME_FORMAT, ...SCHEME_INPUT, ...ERROR_OBJECTS },
};
