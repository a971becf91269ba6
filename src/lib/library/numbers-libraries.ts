import { ARITHMETIC } from './arithmetic';
import { BITWISE } from './bitwise';
import type { Library } from './built-in';
import { BYTES, BYTEVECTORS } from './bytes';
import { CHAR_SETS } from './char-sets';
import { CHARACTERS, SCHEME_CHARACTERS } from './characters';
import { FIXNUMS, FLONUMS } from './fixed-width';
import { MATH } from './math';
import { NUMBER_FUNCTIONS } from './number-functions';
import { NUMBER_TESTS } from './number-tests';
import { NUMBER_TEXT } from './number-text';
import { RANDOM, SCHEME_RANDOM } from './random';
import { REGEXPS } from './regexps';
import { SCHEME_NUMBERS } from './scheme-numbers';
import { SCHEME_STRINGS, SRFI_13 } from './scheme-strings';
import { STRING_WORDS } from './string-words';
import { STRINGS } from './strings';
import { RACKET_SYMBOL, SCHEME_SYMBOLS, SYMBOLS } from './symbols';
import { SCHEME_TIME, TIME } from './time';

/** The procedures on numbers, characters, strings, symbols and regular expressions, by the module that provides them. */
export const NUMBERS_LIBRARIES: Readonly<Record<string, Library>> = {
  'racket/base': {
    ...ARITHMETIC,
    ...NUMBER_TESTS,
    ...NUMBER_FUNCTIONS,
    ...NUMBER_TEXT,
    ...BITWISE,
    ...RANDOM,
    ...TIME,
    ...CHARACTERS,
    ...STRINGS,
    ...SYMBOLS,
    ...BYTES,
    ...REGEXPS,
  },
  'racket/string': STRING_WORDS,
  'racket/math': MATH,
  'racket/flonum': FLONUMS,
  'racket/fixnum': FIXNUMS,
  'racket/symbol': RACKET_SYMBOL,
  'srfi/13': SRFI_13,
  'srfi/14': CHAR_SETS,
  'srfi/27': SCHEME_RANDOM,
  scheme: {
    ...SCHEME_NUMBERS,
    ...SCHEME_RANDOM,
    ...SCHEME_TIME,
    ...SCHEME_CHARACTERS,
    ...CHAR_SETS,
    ...SCHEME_STRINGS,
    ...SCHEME_SYMBOLS,
    ...BYTEVECTORS,
  },
};
