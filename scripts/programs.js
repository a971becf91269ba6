// Builds the programs that run on Node: the command, the benchmark, and the comparison with Racket.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { bundle, publish } from './bundle.js';
import { inProject } from './project.js';

/** Running this leaves the launcher a cache of the code that most programs need. */
const WARM_UP = `#lang racket
(define (evens items)
  (cond [(null? items) '()]
        [(even? (car items)) (cons (car items) (evens (cdr items)))]
        [else (evens (cdr items))]))
(let ([squares (map (lambda (n) (* n n)) (list 1 2 3))])
  (if (< (length squares) 2) "short" (display (evens squares))))`;

export async function buildCommand(folder = inProject('dist/cli')) {
  const output = { format: 'cjs', dynamicImportInCjs: false, entryFileNames: '[name]-[hash].js' };
  const chunks = await bundle({ main: 'src/cli/main.ts' }, output);
  const main = chunks.find(({ isEntry }) => isEntry);
  const launcher = readFileSync(inProject('src/cli/launcher.cjs'), 'utf8').replace('MAIN_CHUNK', main.fileName);
  publish(folder, [
    ...chunks,
    { fileName: 'package.json', code: '{ "type": "commonjs" }\n' },
    { fileName: 'substep.js', code: launcher },
  ]);
  spawnSync(process.execPath, [`${folder}/substep.js`, 'run', '-'], { input: WARM_UP });
}

export async function buildBenchmark() {
  const entries = { main: 'bench/main.ts', probe: 'bench/probe.ts' };
  const chunks = await bundle(entries, { entryFileNames: '[name].js' }, ['playwright-core', '@sparticuz/chromium']);
  publish(inProject('dist/bench'), chunks);
}

export async function buildComparison() {
  publish(inProject('dist/compare'), await bundle({ main: 'tests/racket/main.ts' }, { entryFileNames: '[name].js' }));
}
