import type { Continuation } from '../../model/continuation';
import { type Binding, type Frame, frameOf } from '../../model/frame';
import type { Snapshot } from '../../model/snapshot';
import { isCode } from '../../model/term';
import { type Allocated, type Value, valuesOf } from '../../model/value';
import type { Trace } from '../../trace/trace';

/** How far out along the context to look for frames and values. */
const CONTEXT_LINKS = 2_000;
const WAITING_VALUES = 64;

/** The nearest frame that figures show; null for the global frame. */
export function visible(start: Frame | null): Frame | null {
  let frame = start;
  while (frame?.id === 0) frame = frame.parent;
  return frame;
}

/** The frames that are still at work, as far out as is shown. */
export interface Activity {
  /** Innermost first. */
  readonly frames: readonly Frame[];
  /** How many pending calls lie further out. */
  readonly hiddenCalls: number;
}

function* linksOf(context: Continuation | null): Generator<Continuation> {
  for (let link = context, count = 0; link && count < CONTEXT_LINKS; link = link.outer, count++) yield link;
}

/** One step, as the diagrams see it: where it happened, and what it made, read and wrote. */
export class Moment {
  readonly snapshot: Snapshot;
  /** The last few snapshots, up to this one. */
  readonly history: readonly Snapshot[];
  readonly current: Frame | null;
  /** The variable that this step read or assigned, and the frame from which it was sought. */
  readonly lookup: (Binding & { readonly from: Frame | null }) | null = null;
  private readonly before: Snapshot['heap'];

  /** Leaves the heap as it was at that step. One replay gives all the snapshots, so they share their objects. */
  constructor(readonly trace: Trace, step: number, stepsBack = 1) {
    this.history = [...trace.scan(Math.max(0, step - Math.max(1, stepsBack)), step)];
    this.snapshot = this.history[this.history.length - 1];
    const previous = this.history.at(-2)?.heap;
    const { result, redex, heap, context } = this.snapshot;
    this.before = previous ?? heap;
    const focus = isCode(result) ? result : redex;
    this.current = visible(focus?.frame ?? null);
    if (!this.current && focus && !focus.term.syntax?.span) {
      // A built-in's own code has no frame to show: it works for the term that called it.
      const caller = [...linksOf(context)].find((link) => link.kind === 'returning' || link.term.syntax?.span);
      this.current = visible(caller?.frame ?? null);
    }
    if (redex?.term.kind === 'reference' || redex?.term.kind === 'assignment') {
      const { variable } = redex.term;
      this.lookup = { variable, frame: frameOf(variable, redex.frame), from: visible(redex.frame) };
    }
  }

  isNew(object: Allocated): boolean {
    return object.id > this.before.allocations;
  }

  isNewFrame(frame: Frame): boolean {
    return frame.id > this.before.frames;
  }

  /** The keys of `target` that this step wrote. */
  writtenIn(target: object): (string | number)[] {
    return this.snapshot.effects.written.filter((place) => place.target === target).map(({ key }) => key);
  }

  wrote({ variable, frame }: Binding): boolean {
    return frame ? this.writtenIn(frame.slots).includes(variable.index) : this.writtenIn(variable).includes('value');
  }

  sought({ variable, frame }: Binding): boolean {
    return this.lookup?.variable === variable && this.lookup.frame?.id === frame?.id;
  }

  /** The current frame and those that wait for it, out to the given number of calls. */
  activity(calls: number): Activity {
    const { context } = this.snapshot;
    const depth = context?.depth ?? 0;
    // A fold is not worth it for one call.
    const hiddenCalls = depth > calls + 1 ? depth - calls : 0;
    const frames = new Map<number, Frame>(this.current ? [[this.current.id, this.current]] : []);
    for (const link of linksOf(context)) {
      if (hiddenCalls > 0 && link.depth <= hiddenCalls) break;
      const frame = visible(link.frame);
      if (frame && (link.kind === 'returning' || frames.size < 3 * calls)) frames.set(frame.id, frame);
    }
    return { frames: [...frames.values()], hiddenCalls };
  }

  /** The values that this step gave. */
  results(): readonly Value[] {
    const { result } = this.snapshot;
    return isCode(result) ? [] : valuesOf(result).slice(0, WAITING_VALUES);
  }

  /** The values that stand ready in the term, innermost first. */
  waiting(): Value[] {
    const { next, context } = this.snapshot;
    const found = next?.values.slice(0, WAITING_VALUES) ?? [];
    for (const link of linksOf(next ? next.context : context)) {
      if (found.length >= WAITING_VALUES) break;
      if (link.kind === 'waiting')
        found.push(...link.values.slice(Math.max(0, link.index - WAITING_VALUES), link.index));
    }
    return found;
  }
}
