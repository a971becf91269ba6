import { type Direction, nextBreakpoint, nextCall, nextEvaluation, stepOut, stepOver } from '../trace/navigation';
import type { Trace } from '../trace/trace';
import { nextChange } from '../views/navigation';
import type { Move } from './protocol';

/** The step that a move leads to; null if there is nowhere to go. */
export function destinationOf(trace: Trace, step: number, direction: Direction, move: Move): number | null {
  switch (move.kind) {
    case 'over':
      return stepOver(trace, step, direction);
    case 'out':
      return stepOut(trace, step, direction);
    case 'call':
      return nextCall(trace, step, direction);
    case 'change':
      return nextChange(trace, step, direction, move.view);
    case 'breakpoint':
      return nextBreakpoint(trace, step, direction, new Set(move.lines));
    case 'evaluation':
      // A reader who asks where something is evaluated wants an answer, so the search wraps around.
      return (
        nextEvaluation(trace, step, direction, move.offset) ??
        nextEvaluation(trace, direction === 'forward' ? -1 : trace.length, direction, move.offset)
      );
  }
}
