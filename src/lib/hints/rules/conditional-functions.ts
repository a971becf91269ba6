import { piecesOf, type Syntax } from '../../model/syntax';
import { is } from '../../model/value';
import type { Sentence } from '../../views/explanation';
import { headOf, isLambda, itemsOf, nameOf } from '../anatomy';
import type { Evidence } from '../evidence';
import type { Routine } from '../outline';
import { isEffect } from '../purity';
import type { Rule } from '../rule';
import { say } from '../sentence';

/** How many waiting terms are searched for the call. */
const SEARCHED_LINKS = 200;

/** A parameter that a function gives back only if an earlier parameter is true, or only if it is false. */
interface Branch {
  readonly test: number;
  readonly position: number;
  readonly isForTrue: boolean;
}

/** The test of a conditional, and what it gives for true and for false. */
function partsOf(form: Syntax | undefined): readonly (Syntax | undefined)[] {
  const [keyword, test, first, second] = itemsOf(form);
  if (/^(if|when|and)$/.test(nameOf(keyword))) return [test, first, nameOf(keyword) === 'if' ? second : undefined];
  if (/^(unless|or)$/.test(nameOf(keyword))) return [test, undefined, first];
  if (nameOf(keyword) !== 'cond') return [];
  const isElse = headOf(first) === 'else' || itemsOf(first).at(0)?.kind === 'literal';
  return [...itemsOf(test).slice(0, 1), itemsOf(test).at(1), isElse ? itemsOf(first).at(1) : undefined];
}

/** Empty unless the function is just a conditional over its parameters. */
function branchesOf(routine: Routine | undefined): Branch[] {
  if (routine?.body.length !== 1) return [];
  const names = routine.parameters.map(nameOf);
  const [condition, ...answers] = partsOf(routine.body[0]);
  const isNegated = headOf(condition) === 'not';
  const test = names.indexOf(nameOf(isNegated ? itemsOf(condition)[1] : condition));
  const mentions = [...piecesOf(routine.body)].map(nameOf);
  return answers.flatMap((answer, index) => {
    const position = names.indexOf(nameOf(answer));
    const isOnlyUse = mentions.filter((name) => name === names[position]).length === 1;
    return test >= 0 && position > test && isOnlyUse
      ? [{ test, position, isForTrue: (index === 0) !== isNegated }]
      : [];
  });
}

const explanation = (name: string): Sentence =>
  say`${name} is a function, so all its arguments are evaluated before it can choose between them`;
const REMEDY = say`Only a special form such as ${'if'} or ${'cond'}, or a macro, can skip one.`;

const branchesOfCall = (call: Syntax | null, evidence: Evidence): Branch[] =>
  call && evidence.namesProcedure(itemsOf(call)[0]) ? branchesOf(evidence.outline.routineNamed(headOf(call))) : [];

/** The program stopped inside a branch that its test had ruled out. */
export const stoppedInUnwantedBranch: Rule = (evidence) => {
  const { trace } = evidence;
  if (trace.program.refusal || trace.length === 0) return null;
  let link = trace.at(trace.length - 1).context;
  for (let count = 0; link && count < SEARCHED_LINKS; link = link.outer, count++) {
    if (link.kind !== 'waiting' || link.term.kind !== 'application' || !is(link.values[0], 'closure')) continue;
    const { term, values, index } = link;
    const branch = branchesOfCall(term.syntax, evidence).find(({ position }) => position === index - 1);
    const unwanted = term.operands[index].syntax;
    if (!branch || !unwanted || !term.syntax || (values[branch.test + 1] !== false) === branch.isForTrue) continue;
    const test = itemsOf(term.syntax)[branch.test + 1];
    const verdict = test.kind === 'literal' ? say`the test` : say`${test}`;
    const sentence = say`${explanation(headOf(term.syntax))}: ${unwanted} runs even though ${verdict} is ${evidence.show(values[branch.test + 1])}. ${REMEDY}`;
    return {
      sentence,
      span: term.syntax.span,
      step: evidence.isUnfinished ? firstUnwanted(term.syntax, branch, evidence) : undefined,
    };
  }
  return null;
};

/** The first step that was taken in the branch against its test. */
function firstUnwanted(call: Syntax, { test, position, isForTrue }: Branch, evidence: Evidence): number | undefined {
  for (const { step, redex } of evidence.opening()) {
    let link = redex?.context;
    for (let count = 0; link?.kind === 'waiting' && count < SEARCHED_LINKS; link = link.outer, count++) {
      const isInBranch = link.term.syntax === call && link.index === position + 1;
      if (isInBranch && (link.values[test + 1] !== false) !== isForTrue) return step;
    }
  }
  return undefined;
}

/** A branch prints or assigns, whichever way the test goes. */
export const bothBranchesRun: Rule = (evidence) => {
  const { outline, trace } = evidence;
  const choosers = new Set(
    [...outline.routines.values()].flatMap((each) => (branchesOf(each).length > 0 ? each.name : [])),
  );
  if (trace.order === 'normal' || choosers.size === 0) return null;
  for (const call of outline.code) {
    if (!choosers.has(headOf(call)) || !outline.isCall(call)) continue;
    const operands = branchesOfCall(call, evidence).flatMap(({ position }) => call.items.at(position + 1) ?? []);
    const acts = (operand: Syntax): boolean =>
      !isLambda(operand) && [operand, ...outline.partsOf(operand)].some((piece) => isEffect(headOf(piece)));
    const acting = operands.findLast(acts);
    if (!acting) continue;
    const sentence = say`${explanation(headOf(call))}: ${acting} runs whichever way the test goes. ${REMEDY}`;
    return { sentence, span: call.span, step: evidence.firstStepOf(call) };
  }
  return null;
};
