import { execFileSync } from 'node:child_process';
import type { Ending } from '../support/endings';

/** Runs modules in the installed Racket, all in one process. The working folder is the project's. */
export function runInRacket(sources: readonly string[]): Ending[] {
  const answer = execFileSync('racket', ['tests/racket/runner.rkt'], {
    input: JSON.stringify(sources),
    maxBuffer: 2 ** 30,
  });
  return JSON.parse(answer.toString());
}
