import { hintsFor } from '../hints/hints';
import { originOf } from '../hints/origin';
import type { Trace } from '../trace/trace';
import type { Diagnosis } from './protocol';

export function diagnose(trace: Trace): Diagnosis {
  const { problem } = trace;
  return { advice: hintsFor(trace), origin: problem?.stage === 'run' ? originOf(trace, trace.length - 1) : null };
}
