import { spawnSync } from 'node:child_process';
import { inProject } from '../tests/support/build';
import type { Probes } from './probe';
import { type Benchmark, inRacket } from './programs';
import { median, type Settings } from './report';

/** A run this long is steady enough not to be repeated. */
const LONG_RUN_MS = 5000;

/** Runs a program in a process of its own and reads the JSON on its last line; null if it ran out of time. */
export function measured<Result>(command: string, args: readonly string[], timeoutSeconds: number): Result | null {
  const run = spawnSync(command, args, { encoding: 'utf8', timeout: timeoutSeconds * 1000, killSignal: 'SIGKILL' });
  if (run.error && 'code' in run.error && run.error.code === 'ETIMEDOUT') return null;
  if (run.status !== 0)
    throw run.error ?? new Error(`${command} ended with ${run.status ?? run.signal}\n${run.stderr}`);
  return JSON.parse(run.stdout.trimEnd().split('\n').at(-1) ?? '');
}

export function probe<Name extends keyof Probes>(name: Name, benchmark: Benchmark): ReturnType<Probes[Name]> {
  const args = ['--expose-gc', inProject('dist/bench/probe.js'), name, inRacket(benchmark)];
  const result = measured<ReturnType<Probes[Name]>>(process.execPath, args, 600);
  if (!result) throw new Error(`${benchmark.name} did not end`);
  return result;
}

export interface Timing {
  readonly ms: number;
  readonly steps?: number;
  readonly value?: number;
}

/** The run that took the median time. A run that gives the wrong value is an error, not a figure. */
export function typical<Run extends Timing | null>(benchmark: Benchmark, { runs }: Settings, run: () => Run): Run {
  const results: NonNullable<Run>[] = [];
  while (results.length < runs && !results.some(({ ms }) => ms > LONG_RUN_MS)) {
    const result = run();
    if (!result) return result;
    if ('value' in result && result.value !== benchmark.value)
      throw new Error(`${benchmark.name} gave ${result.value}`);
    results.push(result);
  }
  const middle = median(results.map(({ ms }) => ms));
  return results.filter(({ ms }) => ms === middle)[0];
}
