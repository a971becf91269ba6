import { grouped } from '../lib/model/errors';
import { LIMITS } from '../lib/model/limits';
import { describeProblem, stepLimitMessage } from '../lib/trace/problem';
import type { Trace } from '../lib/trace/trace';
import { EXIT, type ExitCode } from './exit';
import { type EvaluationOptions, nameOf } from './recording';
import { complain } from './streams';

function stoppedAt(limit: number): string {
  const remedy = limit < LIMITS.traceSteps ? `; --max-steps raises it, up to ${grouped(LIMITS.traceSteps)}` : '';
  return stepLimitMessage(limit) + remedy;
}

/** Tells standard error why a program stopped, unless it simply finished, and gives the exit code for that. */
export async function reportEnding(trace: Trace, file: string, options: EvaluationOptions): Promise<ExitCode> {
  if (trace.problem) await complain(describeProblem(trace, nameOf(file)));
  else if (trace.status === 'paused') await complain(stoppedAt(options.maxSteps));
  if (trace.status === 'finished') return EXIT.done;
  return trace.status === 'failed' ? EXIT.programError : EXIT.limit;
}
