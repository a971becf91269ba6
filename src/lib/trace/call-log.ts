import type { CallObserver } from '../machine/contexts';
import type { Continuation } from '../model/continuation';
import type { Frame } from '../model/frame';

const FIELDS = 6;
const [START, END, PARENT, NEXT, FRAME, FLAGS] = [0, 1, 2, 3, 4, 5];
const [TAIL, ABANDONED] = [1, 2];
const NONE = -1;

/** The tree of calls, numbered in the order in which they started. It takes 24 bytes a call. */
export class CallLog implements CallObserver {
  count = 0;
  private rows = new Int32Array(256 * FIELDS);
  private current = NONE;

  constructor(private readonly now: () => number) {}

  /** The step that applied the procedure. */
  start(call: number): number {
    return this.rows[call * FIELDS + START];
  }

  /** The step at which it returned or was thrown away; -1 while it is under way. */
  end(call: number): number {
    return this.rows[call * FIELDS + END];
  }

  /** The call that made it, which a tail call replaced; -1 at the top level. */
  parent(call: number): number {
    return this.rows[call * FIELDS + PARENT];
  }

  /** The first call that is neither this one nor a descendant of it. */
  next(call: number): number {
    return this.end(call) === NONE ? this.count : this.rows[call * FIELDS + NEXT];
  }

  frameId(call: number): number {
    return this.rows[call * FIELDS + FRAME];
  }

  isTail(call: number): boolean {
    return (this.rows[call * FIELDS + FLAGS] & TAIL) !== 0;
  }

  /** Whether a jump or an exception ended it, so that it has no result. */
  isAbandoned(call: number): boolean {
    return (this.rows[call * FIELDS + FLAGS] & ABANDONED) !== 0;
  }

  /** How many calls have started, up to and including a step. */
  startedBy(step: number): number {
    let [low, high] = [0, this.count];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.start(middle) <= step) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  called(frame: Frame, replaces: Frame | null): void {
    const row = this.count * FIELDS;
    if (row === this.rows.length) {
      const larger = new Int32Array(Math.ceil(this.count * 1.5) * FIELDS);
      larger.set(this.rows);
      this.rows = larger;
    }
    const { rows } = this;
    rows[row + START] = this.now();
    rows[row + END] = NONE;
    rows[row + PARENT] = this.current;
    rows[row + FRAME] = frame.id;
    rows[row + FLAGS] = replaces && this.isCurrent(replaces) ? TAIL : 0;
    this.current = this.count++;
  }

  /** A call that a continuation re-entered has ended once already, and does not end again. */
  returned(frame: Frame): void {
    if (!this.isCurrent(frame)) return;
    while (this.isTail(this.current)) this.close(0);
    this.close(0);
  }

  jumped(to: Continuation | null): void {
    // Frames are numbered in order, so both chains run downward and meet at the innermost call they share.
    for (let link = to; this.current !== NONE;) {
      while (link && (link.kind !== 'returning' || link.frame.id > this.frameId(this.current))) link = link.outer;
      if (link?.frame && this.isCurrent(link.frame)) return;
      this.close(ABANDONED);
    }
  }

  /** Forgets a call begun in a step that was not taken after all. */
  dropCallsFrom(step: number): void {
    while (this.count > 0 && this.start(this.count - 1) >= step) this.current = this.parent(--this.count);
  }

  private isCurrent(frame: Frame): boolean {
    return this.current !== NONE && this.frameId(this.current) === frame.id;
  }

  private close(flags: number): void {
    const row = this.current * FIELDS;
    this.rows[row + END] = this.now();
    this.rows[row + NEXT] = this.count;
    this.rows[row + FLAGS] |= flags;
    this.current = this.parent(this.current);
  }
}
