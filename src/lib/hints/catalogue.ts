import type { Rule } from './rule';
import * as brackets from './rules/brackets';
import * as calls from './rules/calls';
import * as forms from './rules/forms';
import * as names from './rules/names';
import { damagedInPasting } from './rules/pasting';

/** Why a program stopped. The first rule that finds anything gives the hint, so causes come before their symptoms. */
export const HINTS: readonly Rule[] = [
  damagedInPasting,
  brackets.unclosedString,
  brackets.unmatchedBracket,

  forms.malformedIf,
  forms.malformedCond,
  forms.malformedLet,
  forms.malformedLambda,
  forms.malformedDefine,
  forms.severalBodies,
  forms.misplacedDefine,
  forms.strayElse,

  calls.nameBeforeParenthesis,
  calls.operatorInTheMiddle,
  calls.commasBetweenArguments,
  forms.keywordAsValue,
  forms.emptyParentheses,
  calls.unquotedList,
  calls.extraParentheses,

  names.usedBeforeDefinition,
  names.undefinedName,
];

/** Mistakes that raise no error. Each rule that finds one gives a note. */
export const NOTES: readonly Rule[] = [names.undefinedButNotReached];
