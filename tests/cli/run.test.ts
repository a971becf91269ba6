import { describe, expect, test } from 'vitest';
import { ENDLESS, folderWith, racket, SQUARE, start, substep } from './support/command';

const fine = (stdout: string) => ({ stdout, stderr: '', code: 0 });

describe('output and errors', () => {
  test('top-level values and printed text come out in order', async () => {
    expect(await substep('run a.rkt', racket('(display "λ ")', "(list 1 'b)"))).toEqual(fine("λ '(1 b)\n"));
  });

  test('a run-time error keeps the output before it, and exits with 1', async () => {
    const { stdout, stderr, code } = await substep('run a.rkt', racket('1', '(car 5)', '2'));
    expect({ stdout, code }).toEqual({ stdout: '1\n', code: 1 });
    expect(stderr).toMatch(/^car: contract violation\n[^]*a\.rkt:3:0/);
  });

  test('an unbound name is reported at its place, before anything runs', async () => {
    const { stdout, stderr, code } = await substep('run a.rkt', racket('1', '(+ 1 nope)'));
    expect({ stdout, code }).toEqual({ stdout: '', code: 1 });
    expect(stderr).toMatch(/^a\.rkt:3:5: nope: unbound identifier/);
  });

  test('a hint follows the real message, with its place and its step', async () => {
    const program = racket('(define (half n) ((/ n 2)))', '(half 8)');
    const { stderr } = await substep('run a.rkt', program);
    expect(stderr).toMatch(
      /^application: not a procedure[^]*\nhint: `\(\(\/ n 2\)\)` calls .* \(a\.rkt:2:17, step \d+\)\n$/,
    );
    expect((await substep('run a.rkt --no-hints', program)).stderr).not.toContain('hint:');
  });

  test('a note leaves the output and the exit code alone', async () => {
    const outcome = await substep('run a.rkt', racket('(list (when #f 1))'));
    expect(outcome).toMatchObject({ stdout: "'(#<void>)\n", code: 0 });
    expect(outcome.stderr).toMatch(/^note: The `when` on line 2 /);
  });

  test("the program's error port is standard error", async () => {
    const outcome = await substep('run a.rkt', racket('(eprintf "careful")', '1'));
    expect(outcome).toEqual({ stdout: '1\n', stderr: 'careful', code: 0 });
  });

  test('a file in UTF-16 with Windows line ends runs as a clean one', async () => {
    const bytes = Buffer.from(`\ufeff${SQUARE.replaceAll('\n', '\r\n')}`, 'utf16le');
    expect(await substep('run a.rkt', bytes)).toEqual(fine('9\n'));
  });
});

describe('options', () => {
  test('code with no #lang echoes no values, unless --lang gives it one that does', async () => {
    expect(await substep('run a.rkt', '(+ 1 2)')).toEqual(fine(''));
    expect(await substep('run a.rkt --lang racket', '(+ 1 2)')).toEqual(fine('3\n'));
  });

  test('--lang knows a teaching language by its short name', async () => {
    expect(await substep('run a.rkt --lang bsl', '(= 1 1)')).toEqual(fine('#true\n'));
  });

  test('normal order leaves an unused operand alone', async () => {
    expect(await substep('run a.rkt --order normal', racket('((λ (x) 1) (/ 1 0))'))).toEqual(fine('1\n'));
  });

  test('random numbers depend on the seed alone', async () => {
    const draw = async (seed: number) => (await substep(`run a.rkt --seed ${seed}`, racket('(random 1000000)'))).stdout;
    expect(await draw(7)).toBe(await draw(7));
    expect(await draw(7)).not.toBe(await draw(8));
  });
});

describe('standard input', () => {
  test('may hold the program', async () => {
    expect(await substep('run -', '', racket('(read-line)', '4'))).toEqual(fine('#<eof>\n4\n'));
  });

  test('is read up to its end', async () => {
    const program = racket('(list (read-line) (read) (read))');
    expect(await substep('run a.rkt', program, 'é\n(1 2)')).toEqual(fine('\'("é" (1 2) #<eof>)\n'));
  });

  test('is not waited for by a program that does not ask', async () => {
    expect(await start('run a.rkt', folderWith({ 'a.rkt': SQUARE })).ended).toEqual(fine('9\n'));
  });

  test('is read after each prompt is shown, and need not be closed', async () => {
    const program = racket('(define (ask what) (display what) (read-line))', '(string-append (ask "a?") (ask "b?"))');
    const { child, printed, ended } = start('run a.rkt', folderWith({ 'a.rkt': program }));
    await printed(/a\?$/);
    child.stdin.write('up\n');
    await printed(/b\?$/);
    child.stdin.write('hill\n');
    expect(await ended).toEqual(fine('a?b?"uphill"\n'));
  });

  test('stops at a limit when there is too much of it', async () => {
    const { stderr, code } = await substep('run a.rkt', racket('(read-line)'), 'x'.repeat(5_100_000));
    expect(stderr).toContain('limit');
    expect(code).toBe(3);
  });
});

describe('limits', () => {
  test('an endless program stops at 1,000,000 steps, with exit code 3', async () => {
    const { stderr, code } = await substep('run a.rkt', ENDLESS);
    expect(stderr).toContain('step limit of 1,000,000');
    expect(code).toBe(3);
  });

  test('a program that ends exactly at the step limit has finished', async () => {
    const { step } = JSON.parse((await substep('steps a.rkt --json --step last', SQUARE)).stdout);
    expect(await substep(`run a.rkt --max-steps ${step}`, SQUARE)).toEqual(fine('9\n'));
    expect(await substep(`run a.rkt --max-steps ${step - 1}`, SQUARE)).toMatchObject({ stdout: '', code: 3 });
  });

  test.each([1_000_001, 5_000_000])('a file of %d bytes is refused, naming the limit', async (size) => {
    const { stderr, code } = await substep('run a.rkt', ' '.repeat(size));
    expect(stderr).toMatch(/limit of (1 MB|1,000,000)/);
    expect(code).toBe(3);
  });
});

describe('--test', () => {
  const student = (...checks: string[]) => ['#lang htdp/bsl', ...checks].join('\n');
  const unit = (checks: string) => racket('(require rackunit)', `(module+ test ${checks})`);

  test('without it, tests do not run', async () => {
    expect(await substep('run a.rkt', student('(check-expect 1 2)', '5'))).toEqual(fine('5\n'));
  });

  test.each([
    [1, 'The test passed!\n'],
    [2, 'Both tests passed!\n'],
    [3, 'All 3 tests passed!\n'],
  ])('%d passing check-expects give %j', async (count, report) => {
    expect(await substep('run a.rkt --test', student('(check-expect 1 1)'.repeat(count)))).toEqual(fine(report));
  });

  test('a failing check-expect is reported with its place', async () => {
    const { stdout } = await substep('run a.rkt --test', student('(check-expect 1 1)', '(check-expect 2 3)'));
    expect(stdout).toMatch(/^Ran 2 tests\. *\n1 of the 2 tests failed\. *\nCheck failures:/);
    expect(stdout).toMatch(/Actual value.*2.*differs from.*3[^]*in a\.rkt, line 3, column 0/);
  });

  test("rackunit's checks are counted, and a failure gives exit code 1", async () => {
    expect(await substep('run a.rkt --test', unit('(check-true #t)'))).toEqual(fine('1 test passed\n'));
    const { stderr, code } = await substep('run a.rkt --test', unit('(check-true #t) (check-equal? 1 2)'));
    expect(stderr).toMatch(/FAILURE[^]*\n1\/2 test failures\n/);
    expect(code).toBe(1);
  });
});
