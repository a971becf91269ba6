import { piecesOf, type Syntax } from '../../model/syntax';
import { headOf, itemsOf, nameOf } from '../anatomy';
import type { Rule } from '../rule';
import { say } from '../sentence';

/** How many of the expansions on show must be of one macro. */
const FEWEST_REPEATS = 6;

const sizeOf = (syntax: Syntax): number => [...piecesOf([syntax])].length;

const definitionOf = (name: string, source: readonly Syntax[]): Syntax | undefined =>
  [...piecesOf(source)].find(
    (form) => /^def/.test(headOf(form)) && (nameOf(itemsOf(form)[1]) || headOf(itemsOf(form)[1])) === name,
  );

/** A macro's own code uses one of the program's variables, which has no value yet. */
export const variableInMacroCode: Rule = ({ trace, outline, culprit, refusal }) => {
  const macro = headOf(culprit);
  const definition = refusal && outline.isMacro(macro) && definitionOf(macro, trace.program.source);
  const message = trace.problem?.message ?? '';
  if (!definition || !message.includes('before its definition')) return null;
  const blamed = message.split(/:?\s+/).filter((word) => outline.globals.has(word));
  const use = [...piecesOf([definition])].find((piece) => blamed.includes(nameOf(piece)));
  if (!use) return null;
  const sentence = say`The code of the macro ${macro} runs while the program is expanded, before ${use} has been defined. To use the variable, make that part of the code which the macro gives back.`;
  return { sentence, span: use.span };
};

export const macroNeverStops: Rule = (evidence) => {
  const { trace, outline } = evidence;
  const { problem, program } = trace;
  if (problem?.stage !== 'limit' || !program.refusal || !/^(macro|nesting)$/.test(problem.fault)) return null;
  const uses = program.agenda.flatMap((item) => (item.kind === 'expansion' ? item.use : []));
  const name = uses.map(headOf).findLast((each) => uses.filter((use) => headOf(use) === each).length >= FEWEST_REPEATS);
  const own = uses.filter((use) => headOf(use) === name);
  // One that is working through a long form will end, given room.
  if (!name || sizeOf(own[own.length - 1]) < sizeOf(own[own.length - FEWEST_REPEATS])) return null;
  const definition = definitionOf(name, program.source);
  if (!definition) return null;
  const mentions = [...piecesOf(itemsOf(definition).slice(2))].filter((form) => headOf(form) === name);
  // The first mention may be the pattern.
  const recursive = mentions.find(({ span }) => span?.start === own.at(-1)?.span?.start) ?? mentions.slice(1).at(-1);
  const guard = outline
    .around(recursive)
    .map(headOf)
    .find((keyword) => /^(if|cond|when|unless)$/.test(keyword));
  const remedy = guard
    ? say`The ${guard} around it cannot stop that, because macros are expanded before anything runs. Recursion on values needs a function.`
    : say`Each new use must be a smaller form, down to a pattern that needs no further use.`;
  const sentence = say`The macro ${name} never stops expanding: each use leads to another${recursive ? say`, ${recursive}` : []}. ${remedy}`;
  return { sentence, span: (recursive ?? definition).span, step: Math.min(trace.length - 1, uses.indexOf(own[1]) + 1) };
};
