import { ARITHMETIC } from './arithmetic';
import type { Library } from './built-in';
import { NUMBER_TESTS } from './number-tests';

/** The procedures on numbers, characters, strings, symbols and regular expressions, by the module that provides them. */
export const NUMBERS_LIBRARIES: Readonly<Record<string, Library>> = {
  'racket/base': { ...ARITHMETIC, ...NUMBER_TESTS },
};
