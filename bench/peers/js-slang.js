// Usage: js-slang.js FOLDER PROGRAM. Times the stepper of js-slang, as installed in the folder, over the whole trace.
import { createRequire } from 'node:module';
import { isMainThread, Worker } from 'node:worker_threads';

if (isMainThread) {
  // The stepper recurses once a step, and a worker's stack can be enlarged on any system.
  const resourceLimits = { stackSizeMb: 1000, maxOldGenerationSizeMb: 8000 };
  new Worker(new URL(import.meta.url), { argv: process.argv.slice(2), resourceLimits });
} else {
  const [folder, program] = process.argv.slice(2);
  const { createContext, runInContext } = createRequire(`${folder}/`)('js-slang');
  const context = createContext(1);

  const start = performance.now();
  const { value: trace } = await runInContext(program, context, { useSubst: true, stepLimit: 1e9 });
  const ms = performance.now() - start;
  const value = trace.at(-1).ast.body[0].expression.value;
  // It lists each step twice: before and after.
  console.log(JSON.stringify({ ms, steps: Math.floor(trace.length / 2), value }));
}
