import { execFileSync } from 'node:child_process';
import type { Ending } from '../support/endings';

/** A process keeps some megabytes of every module that it has run. */
const MODULES_A_PROCESS = 100;

/** Runs modules in the installed Racket. The working folder is the project's. */
export function runInRacket(sources: readonly string[]): Ending[] {
  const endings: Ending[] = [];
  while (endings.length < sources.length) {
    const input = JSON.stringify(sources.slice(endings.length, endings.length + MODULES_A_PROCESS));
    const answer = execFileSync('racket', ['tests/racket/runner.rkt'], { input, maxBuffer: 2 ** 30 });
    endings.push(...JSON.parse(answer.toString()));
  }
  return endings;
}
