import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { serveFolder } from '../../../src/cli/server';
import { build, inProject } from '../../support/build';
import { findBrowser, type Launch } from './launch';

declare module 'vitest' {
  export interface ProvidedContext {
    appUrl: string;
    nestedAppUrl: string;
    launch: Launch;
  }
}

const SUB_PATH = 'courses/cs101/stepper/';

/** Runs once before the browser tests: builds the app and serves it, at a site's root and under a sub-path. */
export async function setup(project: TestProject): Promise<() => void> {
  build('app');
  build('cli');
  const folder = mkdtempSync(join(tmpdir(), 'substep-site-'));
  cpSync(inProject('dist/app'), join(folder, 'root'), { recursive: true });
  cpSync(inProject('dist/app'), join(folder, 'nested', SUB_PATH), { recursive: true });
  const [root, nested] = await Promise.all(['root', 'nested'].map((name) => serveFolder(join(folder, name), 0)));

  project.provide('appUrl', root.url);
  project.provide('nestedAppUrl', nested.url + SUB_PATH);
  project.provide('launch', await findBrowser());
  return () => {
    root.close();
    nested.close();
    rmSync(folder, { recursive: true });
  };
}
