import type { Trace } from './trace';

type Calls = Trace['calls'];

/** Stands for no call, as `parent` gives it: the top level. */
export const TOP_LEVEL = -1;

export const hasEnded = (calls: Calls, call: number, step: number): boolean =>
  calls.end(call) >= 0 && calls.end(call) <= step;

/** The innermost call that is under way after a step. */
export function activeCall(calls: Calls, step: number): number {
  let call = calls.startedBy(step) - 1;
  while (call !== TOP_LEVEL && hasEnded(calls, call, step)) call = calls.parent(call);
  return call;
}

/** The calls that have ended since the last one started, innermost first. */
export function* unwound(calls: Calls, step: number): Generator<number> {
  let call = calls.startedBy(step) - 1;
  for (; call !== TOP_LEVEL && hasEnded(calls, call, step); call = calls.parent(call)) yield call;
}
