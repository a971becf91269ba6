import { frameLink } from '../model/links';
import type { Span } from '../model/span';
import { procedureName } from '../printer/procedure-name';
import { briefValue } from '../readback/brief';
import { activeCall, hasEnded, TOP_LEVEL, unwound } from '../trace/call-stack';
import type { Trace } from '../trace/trace';
import { CallOutliner, type Fold, MOST_UNFOLDED_CALLS, type Outline } from './call-outline';
import type { FigureOptions } from './figure-options';

const ARGUMENT_CHARACTERS = 32;
const LEAST_ARGUMENT_CHARACTERS = 10;
const MOST_ARGUMENTS = 6;
const RESULT_CHARACTERS = 22;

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

export interface ShownCall extends Branch {
  readonly kind: 'call';
  readonly name: string;
  readonly args: readonly string[];
  readonly state: CallState;
  /** What it returns, at this step or a later one. */
  readonly result: string | null;
  readonly step: number;
  readonly link: string;
  readonly span: Span | undefined;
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
function outlineAt({ calls }: Trace, step: number, unfolded: ReadonlySet<string>): Outline[] {
  if (calls.count <= MOST_UNFOLDED_CALLS) {
    const whole = new CallOutliner(calls, calls.count, new Set()).outline(TOP_LEVEL);
    if (!hasFold(whole)) return whole;
  }
  let focus = activeCall(calls, step);
  for (const call of unwound(calls, step)) {
    if (calls.end(call) !== step) continue;
    focus = call;
    break;
  }
  return new CallOutliner(calls, calls.startedBy(step), unfolded).outline(focus);
}

/** The calls made up to a step, each under the call that waits for it. */
export function callTreeAt(trace: Trace, step: number, { unfolded = [] }: FigureOptions = {}): CallTree {
  const { calls } = trace;
  const made = calls.startedBy(step);
  if (made === 0) return { roots: [], made, depth: 0 };
  const { context, effects } = trace.at(step);
  const active = activeCall(calls, step);

  function stateOf(call: number, hasResult: boolean, isReplaced: boolean): CallState {
    if (call >= made) return 'future';
    if (call === active) return effects.failure ? 'failed' : 'current';
    if (!hasEnded(calls, call, step)) return isReplaced ? 'replaced' : 'pending';
    if (!hasResult) return 'abandoned';
    return calls.end(call) === step ? 'returning' : 'returned';
  }

  function nodeOf({ call, fold, children: outlines }: Outline, isReplaced: boolean): CallNode {
    const branch = { isTail: calls.isTail(call), children: nodesOf(outlines) };
    if (fold) {
      const isPending = fold.hides === 'levels' && !hasEnded(calls, call, step);
      return { ...branch, kind: 'fold', id: fold.key, fold, isPending };
    }
    const { procedure, args, frame } = trace.callAt(call);
    const room = Math.max(Math.floor(ARGUMENT_CHARACTERS / args.length), LEAST_ARGUMENT_CHARACTERS);
    const written = args.slice(0, MOST_ARGUMENTS).map((arg) => briefValue(trace, arg, room));
    const [name, link] = [procedureName(procedure) ?? 'λ', frameLink(frame)];
    const span = trace.at(calls.start(call)).redex?.term.syntax?.span;
    const value = calls.end(call) < 0 ? undefined : trace.resultOf(call);
    const result = value === undefined ? null : briefValue(trace, value, RESULT_CHARACTERS);
    return {
      ...branch,
      kind: 'call',
      id: `call-${call}`,
      name,
      args: args.length > MOST_ARGUMENTS ? [...written, '…'] : written,
      state: stateOf(call, result !== null, isReplaced),
      result,
      step: calls.start(call),
      link,
      span: span ?? undefined,
    };
  }

  function nodesOf(row: readonly Outline[]): CallNode[] {
    const replaces = (next: Outline | undefined): boolean =>
      next !== undefined && next.call < made && calls.isTail(next.call);
    return row.map((outline, index) => nodeOf(outline, replaces(row.at(index + 1))));
  }

  const roots = nodesOf(outlineAt(trace, step, new Set(unfolded)));
  return { roots, made, depth: active === TOP_LEVEL ? 0 : (context?.depth ?? 0) };
}
