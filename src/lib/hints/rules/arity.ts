import { spanOfRedex } from '../../model/location';
import type { Syntax } from '../../model/syntax';
import { is, type Procedure } from '../../model/value';
import { procedureName } from '../../printer/procedure-name';
import type { Sentence } from '../../views/explanation';
import { headOf, isForm, itemsOf, nameOf } from '../anatomy';
import type { Evidence } from '../evidence';
import type { Rule } from '../rule';
import { counted, say, series } from '../sentence';

interface Arity {
  readonly least: number;
  readonly most: number;
  /** The parameters' names, if the learner chose them. */
  readonly names: readonly string[];
}

function arityOf(procedure: Procedure): Arity | null {
  if (procedure.kind === 'primitive') {
    const names = procedure.constructs?.fields.map(({ name }) => name) ?? [];
    return { least: procedure.minArguments, most: procedure.maxArguments, names };
  }
  if (procedure.kind !== 'closure' || procedure.lambda.clauses.length !== 1) return null;
  const [{ formals, rest }] = procedure.lambda.clauses;
  const positional = formals.filter(({ keyword }) => keyword === null);
  const least = positional.filter(({ fallback }) => !fallback).length;
  return { least, most: rest ? Infinity : positional.length, names: positional.map(({ variable }) => variable.name) };
}

function takes({ least, most, names }: Arity): Sentence {
  if (most === Infinity) return say`takes at least ${counted(least, 'argument')}`;
  if (least < most) return say`takes from ${least} to ${most} arguments`;
  return say`takes ${counted(least, 'argument')}${names.length > 0 && names.length <= 6 ? say` (${series(names)})` : []}`;
}

function remedyFor(call: Syntax, { least, most }: Arity, evidence: Evidence): Sentence {
  const operands = itemsOf(call).slice(1);
  const bare = operands.slice(0, -1).find((operand) => evidence.namesProcedure(operand));
  if (operands.length > most && bare && !isForm(operands[0]))
    return say` If ${bare} is meant to be called, it needs parentheses of its own: ${`(${nameOf(bare)} …)`}.`;
  if (headOf(call) === 'cons' && operands.length > 2) return say` To make a list of several values, use ${'list'}.`;
  const next = evidence.outline.isCall(evidence.outline.parentOf(call)) && evidence.outline.beside(call, 1);
  return operands.length < least && next ? say` If ${next} belongs to this call, a parenthesis closes too early.` : [];
}

export const wrongNumberOfArguments: Rule = (evidence) => {
  const { failure } = evidence;
  if (failure?.fault.kind !== 'arity') return null;
  const { redex, fault } = failure;
  const arity = arityOf(fault.procedure);
  if (!arity || (fault.given >= arity.least && fault.given <= arity.most)) return null;
  const [name, span, call] = [procedureName(fault.procedure), spanOfRedex(redex), redex.term.syntax];
  const form = is(fault.procedure, 'closure') ? fault.procedure.lambda.syntax : null;
  const subject = name
    ? say`${name}`
    : form?.span
      ? say`The ${'lambda'} on line ${evidence.lineOf(form)}`
      : say`The procedure`;
  const given = fault.given === 0 ? say`none` : say`${fault.given}`;
  if (call?.span && redex.values[0] === fault.procedure)
    return {
      sentence: say`${subject} ${takes(arity)}, but ${call} gives it ${given}.${remedyFor(call, arity, evidence)}`,
      span,
    };
  const caller = evidence.outline.at(span);
  if (!caller || !evidence.outline.isCall(caller)) return null;
  const passed =
    redex.values[0] === fault.procedure ? redex.values.slice(1, 5).map((value) => evidence.show(value)) : [];
  const which = passed.length === fault.given && fault.given > 0 ? say`: ${series(passed)}` : [];
  return { sentence: say`${subject} ${takes(arity)}, but ${caller} calls it with ${given}${which}.`, span };
};

/** The teaching languages count the arguments of some calls before running. */
export const wrongNumberWritten: Rule = (evidence) => {
  const { outline, culprit, refusal, trace } = evidence;
  const call = outline.isCall(culprit) ? culprit : outline.parentOf(culprit);
  const routine = outline.isCall(call) && evidence.namesProcedure(call.items[0]) && outline.routineNamed(headOf(call));
  if (refusal !== 'bad-syntax' || !trace.style.teaching || !call || !routine) return null;
  const [names, given] = [routine.parameters.map(nameOf), itemsOf(call).length - 1];
  if (names.length === given) return null;
  const arity = { least: names.length, most: names.length, names };
  return {
    sentence: say`${headOf(call)} ${takes(arity)}, but ${call} gives it ${given}.${remedyFor(call, arity, evidence)}`,
    span: call.span,
  };
};
