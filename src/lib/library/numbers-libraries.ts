import { ARITHMETIC } from './numbers/arithmetic';
import { BITWISE } from './numbers/bitwise';
import type { Library } from './built-in';
import { BYTES, BYTEVECTORS } from './text/bytes';
import { CHAR_SETS } from './scheme/char-sets';
import { CHARACTERS, SCHEME_CHARACTERS } from './text/characters';
import { FIXNUMS, FLONUMS } from './numbers/fixed-width';
import { MATH } from './numbers/math';
import { NUMBER_FUNCTIONS } from './numbers/number-functions';
import { NUMBER_TESTS } from './numbers/number-tests';
import { NUMBER_TEXT } from './numbers/number-text';
import { RANDOM, SCHEME_RANDOM } from './numbers/random';
import { REGEXPS } from './text/regexps';
import { SCHEME_NUMBERS } from './scheme/numbers';
import { SCHEME_STRINGS, SRFI_13 } from './scheme/strings';
import { STRING_WORDS } from './text/string-words';
import { STRINGS } from './text/strings';
import { RACKET_SYMBOL, SCHEME_SYMBOLS, SYMBOLS } from './text/symbols';
import { SCHEME_TIME, TIME } from './io/time';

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
