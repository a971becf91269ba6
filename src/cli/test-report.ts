import { basename } from 'node:path';
import type { TestResult } from '../lib/model/runtime';
import { positionOf } from '../lib/model/span';
import type { Trace } from '../lib/trace/trace';
import { EXIT, type ExitCode } from './exit';
import { complain, print } from './streams';

const counted = (count: number): string => `${count} ${count === 1 ? 'test' : 'tests'}`;

/** The report of the teaching languages' test engine. */
function teachingReport(total: number, failures: readonly TestResult[], placeOf: (offset: number) => string): string[] {
  if (failures.length === 0)
    return [['The test passed!', 'Both tests passed!'][total - 1] ?? `All ${total} tests passed!`];
  const lines = [
    `Ran ${counted(total)}.`,
    failures.length === total ? '0 tests passed.' : `${failures.length} of the ${total} tests failed.`,
    'Check failures:',
    ...failures.flatMap(({ message, span }) => [
      ...message.split('\n').map((line) => `        ${line}`),
      ...(span ? [placeOf(span.start)] : []),
    ]),
  ];
  const width = lines.reduce((widest, line) => Math.max(widest, line.length), 0);
  return lines.map((line) => line.padEnd(width));
}

/** Sums up the tests as `raco test` does, and gives its exit code, which only rackunit's failures affect. */
export async function reportTests({ tests, dialect, source }: Trace, fileName: string): Promise<ExitCode> {
  if (tests.length === 0) return EXIT.done;
  const failures = tests.filter(({ passed }) => !passed);
  if (dialect.id.startsWith('htdp/')) {
    const placeOf = (offset: number): string => {
      const { line, column } = positionOf(source, offset);
      return `in ${basename(fileName)}, line ${line}, column ${column}`;
    };
    await print(`${teachingReport(tests.length, failures, placeOf).join('\n')}\n`);
  } else if (failures.length === 0) {
    await print(`${counted(tests.length)} passed\n`);
  } else {
    await complain(`${failures.length}/${tests.length} test failures`);
    return EXIT.programError;
  }
  return EXIT.done;
}
