import { piecesOf, type Syntax } from '../../model/syntax';
import { headOf, itemsOf, nameOf } from '../anatomy';
import type { Rule } from '../rule';
import { say } from '../sentence';

/** How many of the expansions on show must be of one macro. */
const FEWEST_REPEATS = 6;

const sizeOf = (syntax: Syntax): number => [...piecesOf([syntax])].length;

export const macroNeverStops: Rule = (evidence) => {
  const { trace, outline } = evidence;
  const { problem, program } = trace;
  if (problem?.stage !== 'limit' || !program.refusal || !/^(macro|nesting)$/.test(problem.fault)) return null;
  const uses = program.agenda.flatMap((item) => (item.kind === 'expansion' ? item.use : []));
  const name = uses.map(headOf).findLast((each) => uses.filter((use) => headOf(use) === each).length >= FEWEST_REPEATS);
  const own = uses.filter((use) => headOf(use) === name);
  // One that is working through a long form will end, given room.
  if (!name || sizeOf(own[own.length - 1]) < sizeOf(own[own.length - FEWEST_REPEATS])) return null;
  const definition = [...piecesOf(program.source)].find(
    (form) => /^def/.test(headOf(form)) && (nameOf(itemsOf(form)[1]) || headOf(itemsOf(form)[1])) === name,
  );
  const again = [...piecesOf(itemsOf(definition).slice(2))].findLast(
    (form) => headOf(form) === name && form.span?.start === own.at(-1)?.span?.start,
  );
  const recursive = again ?? [...piecesOf(itemsOf(definition).slice(2))].findLast((form) => headOf(form) === name);
  if (!definition) return null;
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
