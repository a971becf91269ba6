import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { inProject } from '../../support/build';

export interface Outcome {
  stdout: string;
  stderr: string;
  code: number | null;
}

export interface Running {
  readonly child: ChildProcessWithoutNullStreams;
  readonly ended: Promise<Outcome>;
  /** Waits until standard output matches. */
  printed(pattern: RegExp): Promise<string>;
}

export type Files = Record<string, string | Uint8Array>;

/** A folder with these files, which lasts as long as the test. */
export function folderWith(files: Files): string {
  const folder = mkdtempSync(join(tmpdir(), 'substep-test-'));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Starts the built command, with its standard input left open. */
export function start(commandLine: string, folder: string): Running {
  const args = [inProject('dist/cli/substep.js'), ...commandLine.split(' ')];
  const child = spawn(process.execPath, args, { cwd: folder });
  onTestFinished(() => void child.kill());
  const seen = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (seen.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (seen.stderr += text));
  // The command need not read what it is sent.
  child.stdin.on('error', () => {});
  return {
    child,
    ended: once(child, 'close').then(([code]) => ({ ...seen, code })),
    async printed(pattern) {
      while (!pattern.test(seen.stdout)) await once(child.stdout, 'data');
      return seen.stdout;
    },
  };
}

/** Runs the built command to its end, in a folder. */
export function substepIn(folder: string, commandLine: string, input = ''): Promise<Outcome> {
  const { child, ended } = start(commandLine, folder);
  child.stdin.end(input);
  return ended;
}

/** Runs the built command to its end, with `program` in a.rkt. */
export const substep = (commandLine: string, program: string | Uint8Array = '', input = ''): Promise<Outcome> =>
  substepIn(folderWith({ 'a.rkt': program }), commandLine, input);

export const racket = (...forms: string[]): string => ['#lang racket', ...forms, ''].join('\n');

export const ENDLESS = racket('(define (spin n) (spin (+ n 1)))', '(spin 0)');
export const SQUARE = racket('(define (square x) (* x x))', '(square (+ 1 2))');
