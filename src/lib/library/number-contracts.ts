import { isExactInteger, isInteger, isRational, isReal } from '../numbers/kinds';
import type { ExactInteger, Flonum, Real } from '../numbers/types';
import { contract } from './built-in';

export const real = contract('real?', isReal);
export const rational = contract('rational?', (value): value is Real => isRational(value));
export const integer = contract('integer?', (value): value is ExactInteger | Flonum => isInteger(value));
export const exactInteger = contract('exact-integer?', isExactInteger);

/** Of any size, where `natural` takes only what can be an index. */
export const anyNatural = contract(
  'exact-nonnegative-integer?',
  (value): value is ExactInteger => isExactInteger(value) && value >= 0,
);
