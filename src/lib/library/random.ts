import type { Runtime } from '../model/runtime';
import type { Parameter } from '../model/value';

/** The generator's counter; #f until first used, when it starts from the run's seed. */
const STATE: Parameter = { kind: 'parameter', id: -20, name: 'random-state', initial: false, guard: null };

/** Spreads a counter over 32 bits, as MurmurHash3's last stage does. */
function scramble(counter: number): number {
  const once = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

const STRIDE = 0x9e3779b9;

/** The run's next random number, above 0 and below 1. */
export function randomFraction(run: Runtime): number {
  const state = run.read(STATE);
  const counter = typeof state === 'number' ? state : scramble(run.seed);
  run.assign(STATE, (counter + 2 * STRIDE) | 0);
  const [high, low] = [scramble(counter + STRIDE), scramble(counter + 2 * STRIDE)];
  return (high * 2 ** 20 + (low >>> 12) + 0.5) / 2 ** 52;
}
