import { BOOLEANS, RACKET_BOOL, SCHEME_BOOLEANS } from './booleans';
import { BOXES } from './collections/boxes';
import { type Library, library } from './built-in';
import { COMBINATORS, COMPOSITION, SCHEME_COMBINATORS } from './control/combinators';
import { DICTIONARIES } from './collections/dictionaries';
import { HASH_MERGING } from './collections/hash-merging';
import { HASH_TRAVERSALS } from './collections/hash-traversals';
import { HASHES } from './collections/hashes';
import { LIST_BUILDERS } from './lists/list-builders';
import { LIST_GROUPS } from './lists/list-groups';
import { LIST_PARTS } from './lists/list-parts';
import { LIST_SEARCHES, SEARCHES } from './lists/list-searches';
import { LIST_SETS } from './scheme/list-sets';
import { LIST_TRAVERSALS, TRAVERSALS } from './lists/list-traversals';
import { MUTABLE_LISTS, MUTABLE_PAIRS } from './lists/mutable-pairs';
import { PAIRS } from './lists/pairs';
import { ARITIES, PROCEDURES } from './control/procedures';
import { SCHEME_HASHES, SRFI_69 } from './scheme/hashes';
import { R6RS_LISTS, SCHEME_LISTS } from './scheme/lists';
import { SET_ALGEBRA } from './collections/set-algebra';
import { SETS } from './collections/sets';
import { SORTING } from './lists/sorting';
import { SCHEME_SORTING, VECTOR_SORTING } from './lists/sorting-variants';
import { SRFI_1_DATA } from './scheme/srfi-1-data';
import { SRFI_1_LAWS } from './scheme/srfi-1-laws';
import { SCHEME_VECTOR_TRAVERSALS, VECTOR_BUILDERS, VECTOR_TRAVERSALS } from './collections/vector-traversals';
import { SCHEME_VECTORS, VECTOR_PARTS, VECTORS } from './collections/vectors';

const BASE: Library = {
  ...{ ...BOOLEANS, ...PAIRS, ...SEARCHES, ...TRAVERSALS, ...SORTING, ...VECTORS, ...VECTOR_BUILDERS, ...BOXES },
  ...{ ...MUTABLE_PAIRS, ...HASHES, ...HASH_TRAVERSALS, ...PROCEDURES, ...COMPOSITION },
};

const LISTS: Library = { ...LIST_PARTS, ...LIST_SEARCHES, ...LIST_TRAVERSALS, ...LIST_BUILDERS, ...LIST_GROUPS };

const SRFI_1_OWN: Library = { ...SRFI_1_DATA, ...SRFI_1_LAWS, ...LIST_SETS };
const ALL_LISTS: Library = { ...BASE, ...LISTS, ...SRFI_1_OWN };

const SHARED_WITH_RACKET = 'take drop take-right drop-right split-at last-pair filter partition member assoc';

/** SRFI 1 lets a name that ends in `!` reuse the pairs of its argument, but does not require it to. */
const LINEAR_UPDATES =
  'take drop-right split-at append concatenate reverse append-reverse append-map map filter partition remove ' +
  'take-while span break delete delete-duplicates alist-delete lset-union lset-intersection lset-difference ' +
  'lset-xor lset-diff+intersection';

const listProcedures = (names: string, suffix = ''): Library =>
  library(Object.fromEntries(names.split(' ').map((name) => [name + suffix, ALL_LISTS[name]])));

const SRFI_1: Library = {
  ...SRFI_1_OWN,
  ...listProcedures(SHARED_WITH_RACKET),
  ...listProcedures(LINEAR_UPDATES, '!'),
};

/** The procedures on compound data, by the module that provides them. */
export const DATA_LIBRARIES: Readonly<Record<string, Library>> = {
  'racket/base': BASE,
  'racket/bool': RACKET_BOOL,
  'racket/list': LISTS,
  'racket/vector': { ...VECTOR_PARTS, ...VECTOR_TRAVERSALS, ...VECTOR_SORTING },
  'racket/hash': HASH_MERGING,
  'racket/dict': DICTIONARIES,
  'racket/set': { ...SETS, ...SET_ALGEBRA },
  'racket/function': { ...COMBINATORS, ...ARITIES },
  'compatibility/mlist': MUTABLE_LISTS,
  'srfi/1': SRFI_1,
  'srfi/69': SRFI_69,
  scheme: {
    ...{ ...SRFI_1, ...SCHEME_BOOLEANS, ...SCHEME_LISTS, ...SCHEME_VECTORS, ...SCHEME_VECTOR_TRAVERSALS },
    ...{ ...SCHEME_SORTING, ...SCHEME_HASHES, ...SCHEME_COMBINATORS },
  },
  rnrs: R6RS_LISTS,
};
