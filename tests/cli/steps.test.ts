import { expect, test } from 'vitest';
import { ENDLESS, folderWith, racket, SQUARE, start, substep } from './support/command';

async function listing(options: string, program: string) {
  const { stdout, code } = await substep(`steps a.rkt --json ${options}`.trim(), program);
  const lines = stdout.split('\n').filter(Boolean);
  return { steps: lines.map((line) => JSON.parse(line)), code };
}

test('the derivation is printed line under line', async () => {
  const { stdout, code } = await substep('steps a.rkt --no-explanations', racket('(* (+ 1 2) 4)'));
  expect(stdout).toBe(['0   (* (+ 1 2) 4)', '1 → (* 3 4)', '2 → 12', '3 → 12', '    ; prints "12\\n"', ''].join('\n'));
  expect(code).toBe(0);
});

test('each step has its sentence under it', async () => {
  expect((await substep('steps a.rkt', SQUARE)).stdout).toMatch(/→ \(\* 3 3\)\n +; .*square.*3.*x/);
});

test('--json gives an object a step, whose program finishes the same way', async () => {
  const { steps } = await listing('', SQUARE);
  expect(steps.map(({ step }) => step)).toEqual([...steps.keys()]);
  expect(steps.map(({ output }) => output).join('')).toBe('9\n');
  const applied = steps.find(({ term }) => term === '(* 3 3)');
  expect(Object.keys(applied)).toEqual(['step', 'rule', 'explanation', 'term', 'output', 'program']);
  expect((await substep('run a.rkt', applied.program)).stdout).toBe('9\n');
});

test.each([
  ['1', [1]],
  ['1..2', [1, 2]],
  ['2..last', [2, 3]],
  ['2..99', [2, 3]],
  ['last', [3]],
  ['all', [0, 1, 2, 3]],
])('--step %s chooses steps %j', async (choice, numbers) => {
  const { steps, code } = await listing(`--step ${choice}`, racket('(* (+ 1 2) 4)'));
  expect(steps.map(({ step }) => step)).toEqual(numbers);
  expect(code).toBe(0);
});

test('an error is the last step, and gives exit code 1', async () => {
  const { steps, code } = await listing('', racket('(car (+ 1 2))'));
  expect(steps.at(-1)).toMatchObject({ rule: 'error', term: '(car 3)' });
  expect(code).toBe(1);
});

test('a program that cannot be read has no steps', async () => {
  expect(await listing('', racket('(+ 1'))).toEqual({ steps: [], code: 1 });
});

test('the steps up to a limit are printed, with exit code 3', async () => {
  const { steps, code } = await listing('--max-steps 20', ENDLESS);
  expect([steps.length, code]).toEqual([21, 3]);
});

test('early steps of an endless program are no error', async () => {
  expect(await listing('--step 5', ENDLESS)).toMatchObject({ steps: [{ step: 5 }], code: 0 });
});

test('a reader that goes away ends the command quietly', async () => {
  const { child, printed, ended } = start('steps a.rkt', folderWith({ 'a.rkt': ENDLESS }));
  await printed(/spin/);
  child.stdout.destroy();
  expect(await ended).toMatchObject({ stderr: '', code: 0 });
});
