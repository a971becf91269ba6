import type { Rule } from './rule';
import { damagedInPasting } from './rules/pasting';

/** Why a program stopped. The first rule that finds anything gives the hint, so causes come before their symptoms. */
export const HINTS: readonly Rule[] = [damagedInPasting];

export const NOTES: readonly Rule[] = [];
