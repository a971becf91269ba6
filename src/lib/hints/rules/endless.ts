import { chainOf } from '../../model/lists';
import { piecesOf, type Syntax } from '../../model/syntax';
import { encloses } from '../../model/span';
import { isNumber, isPair, type Value } from '../../model/value';
import { isReal, toFloat } from '../../numbers/kinds';
import type { Sentence } from '../../views/explanation';
import { headOf, isForm, isLambda, itemsOf, nameOf } from '../anatomy';
import type { Evidence } from '../evidence';
import type { Routine } from '../outline';
import { isPure } from '../purity';
import { isUneventful, type Round } from '../rounds';
import type { Finding, Rule } from '../rule';
import { say, series, words } from '../sentence';

/* A long run is not an endless one, so each of these rules needs a reason why no later round can differ. */

const SHOWN_ROUNDS = 4;
const FEWEST_ROUNDS = 4;

/** A procedure that keeps calling itself, with its earliest and its latest calls. */
interface Loop {
  readonly routine: Routine;
  readonly name: string;
  readonly first: readonly Round[];
  readonly last: readonly Round[];
}

const routineOf = ({ start }: Round, { outline }: Evidence): Routine | undefined =>
  [...outline.routines.values()].find(({ form }) => form.span?.start === start);

function loopIn(evidence: Evidence): Loop | null {
  const { first, last } = evidence.chain;
  for (const round of last) {
    const isSame = ({ procedure }: Round): boolean => procedure === round.procedure;
    const [routine, own] = [routineOf(round, evidence), last.filter(isSame)];
    if (!routine?.name || own.length < FEWEST_ROUNDS || routine.parameters.length !== round.args.length) continue;
    const early = first.filter(isSame);
    return { routine, name: routine.name, first: early.length > 1 ? early : own, last: own };
  }
  return null;
}

const ofLoop =
  (rule: (loop: Loop, evidence: Evidence) => Finding | null): Rule =>
  (evidence) => {
    const loop = evidence.isUnfinished ? loopIn(evidence) : null;
    return loop && rule(loop, evidence);
  };

const testsIn = ({ body }: Routine, { outline }: Evidence): Syntax[] =>
  [...piecesOf(body)].flatMap((piece) => {
    const keyword = outline.keywordOf(piece);
    const operands = outline.anatomy(piece)?.operands ?? [];
    if (/^(and|or)$/.test(keyword)) return operands.slice(0, -1);
    return /^(if|when|unless|cond|case|match)$/.test(keyword) ? operands : [];
  });

/** A call of itself that a procedure makes whichever way its tests go. */
function unconditionalCall({ body, name }: Routine, { outline }: Evidence): Syntax | undefined {
  const waiting = [...body];
  for (let piece = waiting.pop(); piece; piece = waiting.pop()) {
    if (outline.isCall(piece) && headOf(piece) === name) return piece;
    const keyword = outline.keywordOf(piece);
    const runsAll =
      keyword === '' || /^(begin|let\*?|set!)$/.test(keyword) || (keyword === 'define' && !outline.routines.has(piece));
    const parts = runsAll
      ? outline.partsOf(piece)
      : isLambda(piece) || !/^(if|cond|when|unless|and|or)$/.test(keyword)
        ? []
        : outline.partsOf(piece).slice(0, 1);
    for (const part of parts) waiting.push(part);
  }
  return undefined;
}

/** Whether the body might leave by an error or a jump, which would end the loop without a base case. */
const mayEscape = ({ body }: Routine, evidence: Evidence): boolean =>
  evidence.mentions('call/cc', 'call-with-current-continuation', 'let/cc', 'let/ec') ||
  [...piecesOf(body)].some((piece) => /^(exit|error|raise)$/.test(headOf(piece)));

export const noBaseCase = ofLoop(({ routine, name, first }, evidence) => {
  const call = unconditionalCall(routine, evidence);
  if (!call || mayEscape(routine, evidence)) return null;
  const sentence =
    testsIn(routine, evidence).length === 0
      ? say`${name} has no base case: every call of it makes another, ${call}. Add a test for the case that needs no further call.`
      : say`${name} calls itself whichever way its tests go: ${call} is not inside a branch, so no base case can stop it.`;
  return { sentence, span: call.span, step: first[1].step };
});

function remarkOnRepeat({ site }: Round, routine: Routine | undefined, evidence: Evidence): Sentence {
  const parameters = routine?.parameters.map(nameOf) ?? [];
  const isUnchanged =
    itemsOf(site ?? undefined).length > 1 &&
    itemsOf(site ?? undefined)
      .slice(1)
      .every((operand, index) => nameOf(operand) === parameters[index]);
  if (!site || !routine || !isUnchanged || headOf(site) !== routine.name) return [];
  const lost = evidence.outline.code.find(
    (piece) =>
      isForm(piece) &&
      evidence.outline.beside(piece, 1) === site &&
      evidence.outline.isDiscarded(piece) &&
      isPure(piece, evidence),
  );
  return lost
    ? say` ${lost} gives a new value and changes nothing: pass that value to the call.`
    : say` ${site} must pass on something nearer to the base case.`;
}

export const stateRepeats: Rule = (evidence) => {
  if (!evidence.isUnfinished) return null;
  const { trace, chain } = evidence;
  for (const rounds of [chain.first, chain.last]) {
    const isSame = (one: Round, other: Round): boolean =>
      one.procedure === other.procedure && one.keys.join('\0') === other.keys.join('\0');
    const again = rounds.find((round, index) => rounds.slice(0, index).some((earlier) => isSame(earlier, round)));
    const before = again && rounds.find((round) => isSame(round, again));
    if (!again || !before || !isUneventful(before, again, trace)) continue;
    const routine = routineOf(again, evidence);
    const [operator, ...args] =
      trace
        .at(again.step)
        .redex?.values.slice(0, 5)
        .map((value) => evidence.show(value)) ?? [];
    const call = `(${[routine?.name ?? operator, ...args, ...(again.args.length > args.length ? ['…'] : [])].join(' ')})`;
    const sentence = say`The call ${call} leads to the very same call again, with nothing changed, so it will never end.${remarkOnRepeat(again, routine, evidence)}`;
    return { sentence, span: again.site?.span ?? routine?.form.span ?? null, step: again.step };
  }
  return null;
};

/** What the recursive calls pass for a parameter, if they all pass the same expression. */
function passedFor(position: number, { last, name }: Loop): Syntax | undefined {
  const [{ site }, ...others] = last.slice(1);
  return site && headOf(site) === name && others.every((round) => round.site === site)
    ? itemsOf(site).at(position + 1)
    : undefined;
}

const isKept = (position: number, loop: Loop): boolean =>
  nameOf(passedFor(position, loop)) === nameOf(loop.routine.parameters[position]);

/** The tests, if they go by the parameters alone: nothing that they use is assigned, or named inside the body. */
function plainTests({ routine }: Loop, evidence: Evidence): Syntax[] {
  const tests = testsIn(routine, evidence).filter((test) => test.kind !== 'literal');
  const isSteady = (piece: Syntax): boolean => {
    if (piece.meaning?.kind !== 'reference') return true;
    const { variable } = piece.meaning;
    const isInner = routine.form.span && variable.span && encloses(routine.form.span, variable.span);
    return !variable.assigned && (!isInner || routine.parameters.some(({ span }) => span === variable.span));
  };
  const mutates = [...evidence.trace.machine.names].some((name) => name.endsWith('!') && name !== 'set!');
  const isPlain = tests.every((test) => isPure(test, evidence)) && [...piecesOf(tests)].every(isSteady);
  return isPlain && !mutates && !mayEscape(routine, evidence) ? tests : [];
}

const positionsIn = (tests: readonly Syntax[], { parameters }: Routine): number[] => {
  const mentioned = new Set([...piecesOf(tests)].map(nameOf));
  return parameters.flatMap(({ name }, position) => (mentioned.has(name) ? position : []));
};

export const argumentDoesNotShrink = ofLoop((loop, evidence) => {
  const { routine, name, first, last } = loop;
  const tests = plainTests(loop, evidence);
  const positions = positionsIn(tests, routine);
  const { site } = last[1];
  if (!site || positions.length === 0 || !positions.every((position) => isKept(position, loop))) return null;
  const names = series(positions.map((position) => routine.parameters[position]));
  const sentence = say`${name} decides when to stop by ${names}, but ${site} passes ${words(positions.length > 1 ? 'them' : 'it')} on unchanged, so ${tests[0]} comes out the same every time.`;
  return { sentence, span: site.span, step: first[1].step };
});

const sizeOf = (value: Value): number =>
  isReal(value) ? toFloat(value) : isNumber(value) ? NaN : chainOf(value).items.length;

/** How far a test such as `(= n 0)` is from changing its answer in a round; NaN for any other test. */
function gapOf(test: Syntax, { args }: Round, { parameters }: Routine): number {
  const [operator, ...operands] = itemsOf(headOf(test) === 'not' ? itemsOf(test)[1] : test);
  const sizes = operands.map((operand) => {
    const { meaning } = operand;
    const position = parameters.findIndex(({ name }) => name === nameOf(operand));
    const known =
      meaning?.kind === 'constant' ? meaning.value : meaning?.kind === 'reference' ? meaning.variable.value : undefined;
    const value = position >= 0 ? args[position] : known;
    return value === undefined ? NaN : sizeOf(value);
  });
  if (/^(zero|null|empty|pair|cons|positive|negative)\?$/.test(nameOf(operator)) && sizes.length === 1) return sizes[0];
  return /^([<>]=?|=|eqv?\?|equal\?)$/.test(nameOf(operator)) && sizes.length === 2 ? sizes[0] - sizes[1] : NaN;
}

/** Whether a parameter always moves the same way, as it does by `(- n 2)` or `(cons x items)`. */
function movesSteadily(position: number, loop: Loop): boolean {
  const passed = passedFor(position, loop);
  const { parameters } = loop.routine;
  const [operator, ...operands] = itemsOf(passed);
  const isOwn = (operand: Syntax | undefined): boolean => nameOf(operand) === parameters[position].name;
  const isFixed = (operand: Syntax): boolean =>
    operand.kind === 'literal' || parameters.some(({ name }, other) => name === nameOf(operand) && isKept(other, loop));
  if (nameOf(operator) === 'cons') return isOwn(operands.at(1));
  return (
    /^([-+*]|add1|sub1|inc|dec|-?1[+-])$/.test(nameOf(operator)) &&
    operands.some(isOwn) &&
    operands.every((operand) => isOwn(operand) || isFixed(operand))
  );
}

const isWidening = (gaps: readonly number[]): boolean =>
  gaps.every(
    (gap, index) => index === 0 || (gap / gaps[index - 1] > 1 && gaps[index - 1] !== 0) || Math.abs(gap) === Infinity,
  );

export const baseCaseNeverReached = ofLoop((loop, evidence) => {
  const { routine, name, first, last } = loop;
  const changes = (position: number): boolean => !isKept(position, loop);
  const tests = plainTests(loop, evidence).filter((test) => positionsIn([test], routine).some(changes));
  const moving = positionsIn(tests, routine).filter(changes);
  if (moving.length !== 1 || !movesSteadily(moving[0], loop)) return null;
  const gapsIn = (rounds: readonly Round[], test: Syntax): number[] =>
    rounds.map((round) => gapOf(test, round, routine));
  if (!tests.every((test) => isWidening(gapsIn(last, test)))) return null;
  const [[position], [test]] = [moving, tests];
  const [parameter, passed] = [routine.parameters[position], passedFor(position, loop)];
  const [start, end] = [gapsIn(first, test)[0], gapsIn(last, test)[0]];
  const crossing = first.findIndex((round) => gapOf(test, round, routine) * start < 0);
  const shown = first.slice(Math.max(crossing - 2, 0)).slice(0, SHOWN_ROUNDS);
  const values = shown.flatMap(({ args }) => say`${evidence.show(args[position])}, `);
  const grows = isPair(last[0].args[position]) ? 'grows' : 'moves';
  const sentence =
    start * end < 0
      ? say`${name} steps over its base case: ${parameter} goes ${values}and so on, and never stops at ${test}. Test with ${end < 0 ? '<=' : '>='}, or add the missing case.`
      : say`${name} never reaches its base case: by ${passed ?? parameter}, ${parameter} goes ${values}and so on, and ${words(grows)} away from where ${test} would stop it.`;
  return { sentence, span: test.span, step: first[Math.max(crossing, 1)].step };
});

/** `(/ n 10)` for `(quotient n 10)`. */
export const divisionNeverEnds = ofLoop((loop, evidence) => {
  const { routine, name, first, last } = loop;
  const tests = plainTests(loop, evidence);
  const [position, ...others] = positionsIn(tests, routine);
  const passed = position === undefined || others.length > 0 ? undefined : passedFor(position, loop);
  const [operator, dividend, divisor] = itemsOf(passed);
  if (
    !passed ||
    nameOf(operator) !== '/' ||
    nameOf(dividend) !== routine.parameters[position].name ||
    divisor?.kind !== 'literal'
  )
    return null;
  const isFraction = ({ args }: Round): boolean =>
    typeof args[position] === 'object' && args[position].kind === 'ratio' && Math.abs(sizeOf(args[position])) < 1e-9;
  const isExactTest = (test: Syntax): boolean =>
    /^(=|zero\?|eqv?\?|equal\?)$/.test(headOf(test)) ||
    itemsOf(test).some((item) => item.kind === 'literal' && item.value === 0);
  if (!last.every(isFraction) || !tests.every(isExactTest)) return null;
  const values = first.slice(0, SHOWN_ROUNDS).flatMap(({ args }) => say`${evidence.show(args[position])}, `);
  const sentence = say`${passed} gives an exact fraction, so in ${name}, ${dividend} goes ${values}and so on, and never gets to ${tests[0]}. For whole-number division, use ${'quotient'}.`;
  return { sentence, span: passed.span, step: first[1].step };
});
