import type { Snapshot } from '../model/snapshot';
import type { Trace } from './trace';

export type Direction = 'forward' | 'back';

/** Sees a snapshot, with the heap at its step, and the one before it. */
export type StepTest = (snapshot: Snapshot, previous: Snapshot | null) => boolean;

/** A trace replays only forward, so a search backward goes by stretches of this many steps. */
const STRETCH = 1024;

function* matches(trace: Trace, first: number, last: number, test: StepTest): Generator<number> {
  if (first > last) return;
  let previous: Snapshot | null = null;
  for (const snapshot of trace.scan(Math.max(first - 1, 0), last)) {
    if (snapshot.step >= first && test(snapshot, previous)) yield snapshot.step;
    previous = snapshot;
  }
}

/** The nearest recorded step, after or before `step`, that passes the test. */
export function findStep(trace: Trace, step: number, direction: Direction, test: StepTest): number | null {
  if (direction === 'forward') {
    const [first] = matches(trace, step + 1, trace.length - 1, test);
    return first ?? null;
  }
  for (let last = Math.min(step, trace.length) - 1; last >= 0; last -= STRETCH) {
    const found = [...matches(trace, Math.max(last - STRETCH + 1, 0), last, test)].pop();
    if (found !== undefined) return found;
  }
  return null;
}
