import { chainOf } from '../../model/lists';
import { spanOfRedex } from '../../model/location';
import { piecesOf, type Syntax } from '../../model/syntax';
import { EMPTY, is, isNumber, isPair, isProcedure, isSymbol, type Value, VOID } from '../../model/value';
import type { Sentence } from '../../views/explanation';
import { headOf, isForm, isLambda, isQuoted, itemsOf, nameOf } from '../anatomy';
import type { Evidence } from '../evidence';
import { inWords, kindOf, type Misfit } from '../misfit';
import { originOfOperand } from '../origin';
import type { Finding, Rule } from '../rule';
import { counted, inRow, say, words, written } from '../sentence';
import { voidSource } from '../voids';

const TAKES_APART = /^(m?c[ad]+r|first|rest|second|third|fourth|fifth|last)$/;
const EMPTY_TEST = /^(null\?|empty\?|pair\?|cons\?)$/;

const ofMisfit =
  (rule: (misfit: Misfit, evidence: Evidence) => Finding | null): Rule =>
  (evidence) =>
    evidence.misfit && rule(evidence.misfit, evidence);

const isListValue = (value: Value): boolean => chainOf(value).tail === EMPTY;
const isConstant = (syntax: Syntax | null): boolean =>
  syntax?.kind === 'literal' || syntax?.meaning?.kind === 'built-in' || isQuoted(syntax ?? undefined);

/** "`n` is `5`", or "it is given `5`" where the source says no more than the value. */
const whatItIs = ({ operand, shown }: Misfit): Sentence =>
  operand && !isConstant(operand) && written(operand) !== shown
    ? say`${operand} is ${shown}`
    : say`it is given ${shown}`;

const needs = ({ who, expected }: Misfit): Sentence =>
  say`${who} needs ${inWords(expected) ?? say`a value that is ${expected}`}`;

export const voidAsArgument = ofMisfit(({ given, origin, who }, evidence) => {
  const source = given === VOID && origin && voidSource(origin, evidence);
  if (!source) return null;
  const { cause, remedy, span, step } = source;
  return { sentence: say`${cause}, and that is what reaches ${who}. ${remedy}`, span, step };
});

export const baseCaseOfWrongType = ofMisfit((misfit, evidence) => {
  const { outline } = evidence;
  const { origin, call, operand, who, expected, shown } = misfit;
  const base = origin?.written;
  const routine = outline.routinesAround(base).at(0);
  if (!base || !call || !routine?.name || !isConstant(base) || !outline.resultsOf(routine.body).includes(base))
    return null;
  if (!outline.routinesAround(call).includes(routine) || headOf(operand ?? undefined) !== routine.name) return null;
  const neutral = /^[+-]$|^add1$/.test(who)
    ? '0'
    : who === '*'
      ? '1'
      : expected === 'list?'
        ? "'()"
        : expected === 'string?'
          ? '""'
          : null;
  const sentence = say`The base case of ${routine.name} gives ${shown}, but ${call} uses the result of the recursive call, and ${needs(misfit)}. A base case must give the same kind of value as the other cases${neutral ? say`, such as ${neutral}` : []}.`;
  return { sentence, span: base.span, step: origin.step };
});

function adviceOnEmpty(call: Syntax, operand: Syntax, evidence: Evidence): Sentence {
  const routine = evidence.outline.routinesAround(call).find(({ name }) => name);
  const test = `(${evidence.trace.style.teaching || evidence.mentions('empty?') ? 'empty?' : 'null?'} ${written(operand)})`;
  if (!routine?.name) return [];
  const check = [...piecesOf(routine.body)].find(
    (piece) => EMPTY_TEST.test(headOf(piece)) && inRow(itemsOf(piece).slice(1)) === written(operand),
  );
  if (!check) return say` ${routine.name} gets here without having tested ${test}: add that case before this one.`;
  const isLater = (check.span?.start ?? 0) > (call.span?.start ?? 0);
  return isLater
    ? say` The test ${check} comes too late: it must come first.`
    : say` The test ${check} does not keep it from getting here.`;
}

export const partOfEmptyList = ofMisfit(({ who, given, call, operand, span }, evidence) => {
  if (given !== EMPTY || !TAKES_APART.test(who)) return null;
  if (!call || !operand || isConstant(operand))
    return { sentence: say`The empty list has no elements, so it has no ${who}.`, span };
  const sentence = say`${operand} is the empty list here, which has no ${who}.${adviceOnEmpty(call, operand, evidence)}`;
  return { sentence, span };
});

export const partOfNonList = ofMisfit((misfit) => {
  const { who, given, span, operand } = misfit;
  if (!TAKES_APART.test(who)) return null;
  if (isPair(given) && /^c[ad]d+r$/.test(who) && isListValue(given)) {
    const length = counted(chainOf(given).items.length, 'element');
    return {
      sentence: say`${who} needs a list of at least ${who.length - 2} elements, but ${whatItIs(misfit)}, which has ${length}.`,
      span,
    };
  }
  if (isPair(given) || is(given, 'mpair') || isProcedure(given)) return null;
  const remedy = is(given, 'string')
    ? say` A string is not a list: see ${'string-ref'} and ${'string->list'}.`
    : operand && !isConstant(operand) && given !== false
      ? say` If that can happen, test for it first, with ${'pair?'}.`
      : [];
  return {
    sentence: say`${who} takes a list or a pair apart, but ${whatItIs(misfit)}, which is neither.${remedy}`,
    span,
  };
});

export const argumentsSwapped = ofMisfit(({ who, args, expected, position, span }) => {
  const wanted = args.findIndex(isProcedure);
  if (!/procedure|->/.test(expected) || wanted < 0 || !isListValue(args[position])) return null;
  const [first, second] = wanted > position ? ['procedure', 'list'] : ['list', 'procedure'];
  return {
    sentence: say`The arguments of ${who} are in the wrong order: the ${words(first)} comes before the ${words(second)}.`,
    span,
  };
});

export const procedureNotCalled = ofMisfit((misfit, evidence) => {
  const { given, operand, span } = misfit;
  if (!isProcedure(given) || !operand || !evidence.namesProcedure(operand)) return null;
  const isThunk = evidence.outline.routineNamed(nameOf(operand))?.parameters.length === 0;
  const sentence = say`${needs(misfit)}, but ${operand} is the procedure itself. To use its result, call it: ${`(${nameOf(operand)}${isThunk ? '' : ' …'})`}.`;
  return { sentence, span: operand.span ?? span };
});

export const severalToPrint = ofMisfit(({ who, expected, span }, { provides }) => {
  if (expected !== 'output-port?' || !/^(display|write|print)(ln)?$/.test(who)) return null;
  const remedy = provides('printf') ? say`, or use ${'printf'}` : [];
  return {
    sentence: say`${who} prints one value, and takes a second argument for the port to print to. Call it once for each value${remedy}.`,
    span,
  };
});

/** What to do about some common misfits. */
function remedyFor({ who, expected, given, args, operand, origin }: Misfit, evidence: Evidence): Sentence {
  const isName = (name: string): boolean => evidence.mentions(name) && evidence.outline.isBound(name);
  const [head] = chainOf(given).items;
  if (isSymbol(given) && isName(given) && !(who === '=' && args.every(isSymbol)))
    return say` A quote keeps ${given} from being evaluated, also inside a quoted list; ${'(list …)'} evaluates its parts.`;
  const variable = operand?.meaning?.kind === 'reference' ? operand.meaning.variable : null;
  if (
    evidence.outline
      .routinesAround(operand)
      .some(({ form }) => variable && itemsOf(form)[1].span === variable.span && isLambda(form))
  )
    return say` Without brackets around it, a ${'lambda'}'s parameter is the list of all the arguments: write ${`(lambda (${variable?.name}) …)`}.`;
  const maker = origin && evidence.trace.at(origin.step).redex?.term.syntax;
  if (maker && headOf(maker) === 'append' && expected === 'list?')
    return say` ${maker} made it, whose last argument must be a list too: wrap a single element in ${'(list …)'}.`;
  if (who === '=') return say` To compare other things than numbers, use ${'equal?'}.`;
  if (expected === 'number?' && isSymbol(head ?? false) && /^[-+*/]$/.test(evidence.show(head).replace("'", '')))
    return say` Inside a quote, nothing is evaluated.`;
  if (who === '+' && args.every((arg) => is(arg, 'string'))) return say` To join strings, use ${'string-append'}.`;
  if (/^[<>]=?$/.test(who) && args.every((arg) => is(arg, 'string')))
    return say` To compare strings, use ${`string${who}?`}.`;
  if (expected === 'number?' && is(given, 'string') && /^[\d.]+$/.test(given.text))
    return say` ${'string->number'} converts it.`;
  if (who === 'string-append' && isNumber(given)) return say` ${'number->string'} converts it.`;
  if (who === 'length' && is(given, 'string')) return say` For a string, use ${'string-length'}.`;
  if (who === 'append' && !isPair(given))
    return say` To add one element, use ${'cons'}, or wrap it: ${`(list ${operand ? written(operand) : '…'})`}.`;
  if (/^([+*]|max|min)$/.test(who) && args.length === 1 && isListValue(given))
    return say` To use its elements as the arguments, write ${`(apply ${who} …)`}.`;
  if (isPair(given) && !isListValue(given)) return say` ${'cons'} makes a list only if its second argument is one.`;
  if (/procedure|->/.test(expected) && isForm(operand ?? undefined))
    return say` That is the result of a call; pass the procedure itself, or a ${'lambda'}.`;
  return [];
}

export const wrongKindOfValue = ofMisfit((misfit, evidence) => {
  const { given, origin, expected, span } = misfit;
  const wanted = inWords(expected);
  if (!wanted) return null;
  const kind = kindOf(given);
  const isTelling = kind !== null && !wanted[0].text.includes(kind.slice(2));
  const finding = say`${needs(misfit)}, but ${whatItIs(misfit)}${isTelling ? words(`, ${kind}`) : []}.${remedyFor(misfit, evidence)}`;
  const redex = origin && evidence.trace.at(origin.step).redex;
  const made = origin?.written?.span ?? (redex && spanOfRedex(redex));
  const isElsewhere = made && evidence.lineOf({ span: made }) !== evidence.lineOf(misfit);
  return {
    sentence: say`${finding}${isElsewhere ? say` The value comes from line ${evidence.lineOf({ span: made })}.` : []}`,
    span,
  };
});

export const indexOutOfRange: Rule = (evidence) => {
  const { redex } = evidence.failure ?? {};
  const [operator, whole = false, index] = redex?.values ?? [];
  const who = is(operator, 'primitive') ? operator.name : '';
  if (!redex || typeof index !== 'number' || !/^((list|vector|string)-ref|vector-set!|list-tail|take|drop)$/.test(who))
    return null;
  const [noun, size] = is(whole, 'vector')
    ? ['vector', whole.items.length]
    : is(whole, 'string')
      ? ['string', Array.from(whole.text).length]
      : ['list', chainOf(whole).items.length];
  const isIndex = who.includes('-ref') || who.endsWith('!');
  const isRightKind = who.startsWith(noun) || (noun === 'list' && !who.includes('-'));
  if (!isRightKind || (noun === 'list' && !isListValue(whole)) || index < size + Number(!isIndex)) return null;
  const has = say`${evidence.show(whole)} has ${counted(size, noun === 'string' ? 'character' : 'element')}`;
  const sentence = !isIndex
    ? say`${has}, and ${who} is asked to pass ${index}.`
    : size === 0
      ? say`${has}, so there is nothing at position ${index}.`
      : say`${has}, and positions count from 0, so the last is ${size - 1}; ${who} is asked for ${index}.`;
  return { sentence, span: spanOfRedex(redex) };
};

export const divisionByZero: Rule = (evidence) => {
  const { redex, snapshot } = evidence.failure ?? {};
  const [operator] = redex?.values ?? [];
  if (!redex || !snapshot || !is(operator, 'primitive') || !/^(\/|quotient|remainder|modulo)$/.test(operator.name))
    return null;
  const index = redex.values.lastIndexOf(0);
  const divisor = index > 1 && redex.values.slice(1).every(isNumber) && redex.term.operands[index].syntax;
  if (!divisor || !divisor.span || isConstant(divisor)) return null;
  const step = originOfOperand(evidence.trace, snapshot.step, index)?.step;
  return {
    sentence: say`The divisor, ${divisor}, is ${'0'} here. Test for that case before dividing.`,
    span: divisor.span,
    step,
  };
};
