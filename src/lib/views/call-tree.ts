import { CallStacks, hasEnded, TOP_LEVEL } from '../trace/call-stack';
import type { Trace } from '../trace/trace';
import { CallOutliner, type Fold, MOST_UNFOLDED_CALLS, type Outline } from './call-outline';
import { type CallText, CallTexts } from './call-texts';
import type { FigureOptions } from './figure-options';

export type CallState =
  /** Not made yet. */
  | 'future'
  | 'current'
  /** Waiting for a call nested in it. */
  | 'pending'
  /** A tail call took its place, and has not returned yet. */
  | 'replaced'
  | 'returning'
  | 'returned'
  /** A jump or an exception left it without a result. */
  | 'abandoned'
  | 'failed';

interface Branch {
  readonly id: string;
  readonly isTail: boolean;
  readonly children: readonly CallNode[];
}

export interface ShownCall extends Branch, CallText {
  readonly kind: 'call';
  readonly state: CallState;
  /** What it returns, at this step or a later one. */
  readonly result: string | null;
  readonly step: number;
}

export interface FoldedCalls extends Branch {
  readonly kind: 'fold';
  readonly fold: Fold;
  readonly isPending: boolean;
}

export type CallNode = ShownCall | FoldedCalls;

export interface CallTree {
  readonly roots: readonly CallNode[];
  /** How many calls have been made so far. */
  readonly made: number;
  /** How many are under way. */
  readonly depth: number;
}

const hasFold = (outlines: readonly Outline[]): boolean =>
  outlines.some(({ fold, children }) => fold !== undefined || hasFold(children));

/** A run small enough to show whole is outlined whole, so that each call appears where it will stay. */
function outlineAt(trace: Trace, step: number, unfolded: ReadonlySet<string>): Outline[] {
  const { calls } = trace;
  const stacks = CallStacks.of(trace);
  if (calls.count <= MOST_UNFOLDED_CALLS) {
    const whole = new CallOutliner(stacks, calls.count, new Set()).outline(TOP_LEVEL);
    if (!hasFold(whole)) return whole;
  }
  const ended = stacks.lastEnded(step);
  const focus = ended !== TOP_LEVEL && calls.end(ended) === step ? ended : stacks.active(step);
  return new CallOutliner(stacks, calls.startedBy(step), unfolded).outline(focus);
}

const callsIn = (outlines: readonly Outline[]): number[] =>
  outlines.flatMap(({ call, fold, children }) => [...(fold ? [] : [call]), ...callsIn(children)]);

/** The calls made up to a step, each under the call that waits for it. */
export function callTreeAt(trace: Trace, step: number, { unfolded = [] }: FigureOptions = {}): CallTree {
  const { calls } = trace;
  const made = calls.startedBy(step);
  if (made === 0) return { roots: [], made, depth: 0 };
  const stacks = CallStacks.of(trace);
  const active = stacks.active(step);
  const hasFailed = trace.problem?.stage === 'run' && step === trace.length - 1;
  const outlines = outlineAt(trace, step, new Set(unfolded));
  const texts = trace.companion(CallTexts);
  texts.prepare(callsIn(outlines));

  function stateOf(call: number, isReplaced: boolean): CallState {
    if (call >= made) return 'future';
    if (call === active) return hasFailed ? 'failed' : 'current';
    if (!hasEnded(calls, call, step)) return isReplaced ? 'replaced' : 'pending';
    if (calls.isAbandoned(call)) return 'abandoned';
    return calls.end(call) === step ? 'returning' : 'returned';
  }

  function nodeOf({ call, fold, children }: Outline, isReplaced: boolean): CallNode {
    const branch = { isTail: calls.isTail(call), children: nodesOf(children) };
    if (fold) return { ...branch, kind: 'fold', id: fold.key, fold, isPending: !hasEnded(calls, call, step) };
    const shown = { ...texts.of(call), result: texts.resultOf(call), step: calls.start(call) };
    return { ...branch, ...shown, kind: 'call', id: `call-${call}`, state: stateOf(call, isReplaced) };
  }

  function nodesOf(row: readonly Outline[]): CallNode[] {
    const replaces = (next: Outline | undefined): boolean =>
      next !== undefined && next.call < made && calls.isTail(next.call);
    return row.map((outline, index) => nodeOf(outline, replaces(row.at(index + 1))));
  }

  return { roots: nodesOf(outlines), made, depth: stacks.level(active) + 1 };
}
