import type { Library } from './built-in';

/** The procedures on numbers, characters, strings, symbols and regular expressions, by the module that provides them. */
export const NUMBERS_LIBRARIES: Readonly<Record<string, Library>> = {};
