import type { Library } from './built-in';
import { ERROR_OBJECTS } from './error-objects';
import { FORMAT, SCHEME_FORMAT } from './format';
import { FORMAT_FIELDS } from './format-fields';
import { FORMAT_NUMBERS } from './format-numbers';
import { INPUT, SCHEME_INPUT, WHOLE_INPUT } from './input';
import { DISPLAY_LINES, OUTPUT, PRETTY, SCHEME_OUTPUT } from './output';
import { PORTS, SCHEME_PORTS } from './ports';
import { RAISING, TEACHING_RAISING } from './raising';
import { STRING_PORTS, WITH_STRING_PORTS } from './string-ports';

/** The procedures for output, input and errors, by the module that provides them. */
export const TEXT_LIBRARIES: Readonly<Record<string, Library>> = {
  'racket/base': { ...PORTS, ...STRING_PORTS, ...OUTPUT, ...FORMAT, ...INPUT, ...RAISING },
  'racket/format': { ...FORMAT_FIELDS, ...FORMAT_NUMBERS },
  'racket/port': { ...WITH_STRING_PORTS, ...WHOLE_INPUT, ...DISPLAY_LINES },
  'racket/pretty': PRETTY,
  'lang/error': TEACHING_RAISING,
  scheme: { ...SCHEME_PORTS, ...SCHEME_OUTPUT, ...SCHEME_FORMAT, ...SCHEME_INPUT, ...ERROR_OBJECTS },
};
