// Usage: biwascheme.js FOLDER PROGRAM. Times BiwaScheme, as installed in the folder, merely running the program.
import { createRequire } from 'node:module';

const [folder, program] = process.argv.slice(2);
const { run } = createRequire(`${folder}/`)('biwascheme');

const start = performance.now();
const value = run(program, { no_print: true });
console.log(JSON.stringify({ ms: performance.now() - start, value }));
