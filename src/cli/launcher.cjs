#!/usr/bin/env node
// The file that `substep` names. Compiling the bundle takes longer than most programs do, so this keeps V8's compiled
// code beside each chunk, as Python keeps bytecode. From Node 22 on, `module.enableCompileCache` would do the same.
const { existsSync, readFileSync, renameSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const chunks = new Map();

function keep(script, path) {
  try {
    writeFileSync(`${path}.${process.pid}`, script.createCachedData());
    renameSync(`${path}.${process.pid}`, path);
  } catch {
    // Where the command is installed read-only, it only starts a little later.
  }
}

/** As `require`. A chunk is named by its content, so a cache can be stale only by being another Node's. */
function load(name) {
  // Commander asks for this at once, though it is slow to load and only `serve` uses it.
  if (name === 'node:child_process') return new Proxy({}, { get: (_, key) => require(name)[key] });
  if (!name.startsWith('./')) return require(name);
  if (chunks.has(name)) return chunks.get(name).exports;
  const [filename, cache] = [join(__dirname, name), join(__dirname, `${name}.cache`)];
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(filename, 'utf8')}\n})`;
  const script = new Script(source, { filename, cachedData });
  // At exit, the cache includes every function that has been called.
  if (!cachedData || script.cachedDataRejected) process.once('exit', () => keep(script, cache));
  const chunk = { exports: {} };
  chunks.set(name, chunk);
  script.runInThisContext()(chunk.exports, load, chunk, filename, __dirname);
  return chunk.exports;
}

load('./MAIN_CHUNK');
