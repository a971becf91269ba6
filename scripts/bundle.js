import { mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';
import { inProject } from './project.js';

/** How long a replaced chunk is kept, for a running command that has yet to load it. */
const GRACE_MS = 10 * 60 * 1000;

/**
 * Bundles programs for Node, leaving out only the package's `dependencies`.
 * Chunks are named by their content and entries are renamed into place last, so a program
 * started at any moment sees one whole build.
 * @param {Record<string, string>} entries the source file of each program, by its name
 * @param {string} folder
 * @param {string[]} external
 */
export async function bundle(entries, folder, external) {
  const { output } = await build({
    root: inProject(),
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    plugins: [svelte({ configFile: false })],
    ssr: { noExternal: true, external },
    build: {
      ssr: true,
      write: false,
      target: 'node20',
      rolldownOptions: { input: entries, output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' } },
    },
  });

  mkdirSync(folder, { recursive: true });
  for (const { fileName, code, isEntry } of output.toSorted((a, b) => a.isEntry - b.isEntry)) {
    const draft = join(folder, `.${process.pid}`);
    writeFileSync(draft, code, { mode: isEntry ? 0o755 : 0o644 });
    renameSync(draft, join(folder, fileName));
  }
  for (const path of readdirSync(folder).map((name) => join(folder, name))) {
    const written = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (written < Date.now() - GRACE_MS) rmSync(path, { force: true });
  }
}
