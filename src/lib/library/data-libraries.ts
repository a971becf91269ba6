import { BOOLEANS, RACKET_BOOL, SCHEME_BOOLEANS } from './booleans';
import type { Library } from './built-in';
import { LIST_BUILDERS } from './list-builders';
import { LIST_GROUPS } from './list-groups';
import { LIST_PARTS } from './list-parts';
import { LIST_SEARCHES, SEARCHES } from './list-searches';
import { LIST_TRAVERSALS, TRAVERSALS } from './list-traversals';
import { PAIRS } from './pairs';
import { SORTING } from './sorting';

/** The procedures on compound data, by the module that provides them. */
export const DATA_LIBRARIES: Readonly<Record<string, Library>> = {
  'racket/base': { ...BOOLEANS, ...PAIRS, ...SEARCHES, ...TRAVERSALS, ...SORTING },
  'racket/bool': RACKET_BOOL,
  'racket/list': { ...LIST_PARTS, ...LIST_SEARCHES, ...LIST_TRAVERSALS, ...LIST_BUILDERS, ...LIST_GROUPS },
  scheme: { ...SCHEME_BOOLEANS },
};
