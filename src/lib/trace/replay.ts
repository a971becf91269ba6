import type { CallObserver } from '../machine/contexts';
import type { Machine } from '../machine/machine';
import type { Snapshot } from '../model/snapshot';

/** A trace keeps one snapshot in this many, and takes the steps between them again when they are asked for. */
export const CHECKPOINT_STEPS = 64;

/** How many stretches between checkpoints stay replayed. */
const KEPT_STRETCHES = 8;

/** Gives any recorded snapshot. The machine is deterministic and its heap persistent, so a replay reads the same. */
export class Replay {
  private readonly checkpoints: Snapshot[] = [];
  private readonly stretches = new Map<number, Snapshot[]>();

  constructor(private readonly machine: Machine) {}

  get first(): Snapshot {
    return this.checkpoints[0];
  }

  keep(snapshot: Snapshot): void {
    if (snapshot.step % CHECKPOINT_STEPS === 0) this.checkpoints.push(snapshot);
  }

  /** Leaves the heap as it was after that step. */
  at(step: number): Snapshot {
    // A checkpoint was recorded without its sentence, so it too is replayed, from the one before.
    const index = Math.floor(Math.max(step - 1, 0) / CHECKPOINT_STEPS);
    const stretch = this.stretches.get(index) ?? [this.checkpoints[index]];
    this.stretches.delete(index);
    this.stretches.set(index, stretch);
    if (this.stretches.size > KEPT_STRETCHES) this.stretches.delete([...this.stretches.keys()][0]);

    const offset = step - index * CHECKPOINT_STEPS;
    while (stretch.length <= offset) stretch.push(this.after(stretch[stretch.length - 1]));
    this.machine.heap.restore(stretch[offset].heap);
    return stretch[offset];
  }

  after(previous: Snapshot, observer: CallObserver | null = null): Snapshot {
    const { run, heap } = this.machine;
    heap.restore(previous.heap);
    run.isNarrating = true;
    run.observer = observer;
    return this.machine.step(previous);
  }
}
