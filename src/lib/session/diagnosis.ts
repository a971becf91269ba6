import { hintsFor, originOf } from '../hints';
import type { Trace } from '../trace/trace';
import type { Diagnosis } from './protocol';

export const diagnose = (trace: Trace): Diagnosis => ({
  advice: hintsFor(trace),
  origin: trace.problem?.stage === 'run' ? originOf(trace, trace.length - 1) : null,
});
