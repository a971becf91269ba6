import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { inProject } from '../../tests/support/build';
import { fib, inRacket } from '../programs';
import { duration, type Findings, median } from '../report';

const ROUNDS = 21;
/** Reading extra certificates slows every start of Node, which would flatter the ratio. */
const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

function timeOf(args: readonly string[]): number {
  const start = performance.now();
  execFileSync(process.execPath, args, { env: ENVIRONMENT });
  return performance.now() - start;
}

export function startup(): Findings {
  const [empty, small] = [inProject('dist/bench/empty.cjs'), inProject('dist/bench/small.rkt')];
  writeFileSync(empty, '');
  writeFileSync(small, inRacket(fib(10)));
  // Taken in turns, so that a busy spell slows both alike.
  const rounds = Array.from({ length: ROUNDS }, () => [
    timeOf([empty]),
    timeOf([inProject('dist/cli/substep.js'), 'run', small]),
  ]);
  const [node, substep] = [0, 1].map((index) => median(rounds.map((round) => round[index])));
  return {
    table: [
      ['command', 'median time'],
      ['an empty Node program', duration(node)],
      ['substep run, on fib 10', duration(substep)],
    ],
    verdicts: [{ target: '`substep run` against an empty Node program', figure: substep / node, most: 3, unit: '×' }],
  };
}
