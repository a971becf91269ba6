import type { Frame } from '../../model/frame';
import { objectLink } from '../../model/links';
import type { Snapshot } from '../../model/snapshot';
import { isCode } from '../../model/term';
import { isAllocated } from '../../model/value';
import { hasEnded } from '../../trace/call-stack';
import type { Trace } from '../../trace/trace';
import type { Writer } from './data';
import { visible } from './moment';
import type { Footnote } from './types';

const RESULT_LENGTH = 18;
/** How far back finished frames are looked for, in steps for each frame wanted. */
const STEPS_PER_FRAME = 60;

/** The call that made a frame. Frames are numbered in the order of their calls, with other frames in between. */
function callOf(trace: Trace, step: number, frameId: number): number | null {
  let [low, high] = [0, Math.min(frameId, trace.calls.startedBy(step)) - 1];
  for (let call = high; low <= high; call = (low + high) >>> 1) {
    const beyond = trace.callAt(call).frame.id - frameId;
    if (beyond === 0) return call;
    if (beyond > 0) [low, high] = [Math.max(low, call - beyond), call - 1];
    else [low, high] = [call + 1, Math.min(high, call - beyond)];
  }
  return null;
}

/** What the call that made a frame has returned by this step, if anything. It moves the heap to another step. */
export function returnNote(trace: Trace, step: number, frameId: number, write: Writer): Footnote | null {
  const call = callOf(trace, step, frameId);
  if (call === null || !hasEnded(trace.calls, call, step)) return null;
  const value = trace.resultOf(call);
  if (value === undefined) return null;
  const link = isAllocated(value) && value.id !== 0 ? objectLink(value) : undefined;
  const mark = trace.calls.end(call) === step ? 'result' : 'plain';
  return { text: `⇒ ${write(value, RESULT_LENGTH)}`, mark, link };
}

/** The latest frames made up to a step, newest first. */
export function recentFrames(snapshots: Iterable<Snapshot>, count: number): Frame[] {
  const frames = new Map<number, Frame>();
  for (const { result, next } of snapshots) {
    for (const start of [isCode(result) ? result.frame : null, next?.frame ?? null])
      for (let frame = visible(start); frame && !frames.has(frame.id); frame = visible(frame.parent))
        frames.set(frame.id, frame);
  }
  return [...frames.values()].sort((a, b) => b.id - a.id).slice(0, count);
}

export const lookBack = (count: number): number => count * STEPS_PER_FRAME;
