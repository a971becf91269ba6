import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const inProject = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Builds a part of dist/, unless it is up to date. */
export function build(part: 'app' | 'cli'): void {
  execFileSync(process.execPath, [inProject('scripts/build.js'), part, '--if-stale'], { stdio: 'inherit' });
}
