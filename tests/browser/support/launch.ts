import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { type Browser, chromium } from 'playwright-core';
import { inProject } from '../../support/build';

/** A browser's program, and the environment variables that it needs. */
export interface Launch {
  readonly executablePath: string;
  readonly env: Readonly<Record<string, string>>;
}

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

/** Where Chrome lives on the systems that keep it off PATH. */
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

function onPath(name: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

/** The Chromium inside @sparticuz/chromium, unpacked with the libraries and fonts that a bare Linux lacks. */
async function packagedBrowser(): Promise<Launch> {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('Found no browser. Install Chrome or Chromium, or set SUBSTEP_BROWSER to its path.');
  }
  const { default: packaged } = await import('@sparticuz/chromium');
  const executablePath = await packaged.executablePath();
  // The package itself unpacks its libraries only on AWS Lambda.
  const archive = readFileSync(inProject('node_modules/@sparticuz/chromium/bin/al2023.tar.br'));
  const libraries = inProject('node_modules/.cache/chromium');
  mkdirSync(libraries, { recursive: true });
  execFileSync('tar', ['-xf', '-', '-C', libraries], { input: brotliDecompressSync(archive) });
  const env = { LD_LIBRARY_PATH: join(libraries, 'lib'), FONTCONFIG_PATH: join(dirname(executablePath), 'fonts') };
  return { executablePath, env };
}

/** The browser that SUBSTEP_BROWSER names (a path, a command, or `packaged`), else one on PATH, else the packaged one. */
export async function findBrowser(): Promise<Launch> {
  const named = process.env.SUBSTEP_BROWSER;
  if (named === 'packaged') return packagedBrowser();
  if (named) return { executablePath: onPath(named) ?? named, env: {} };
  const found = NAMES.map(onPath).find(Boolean) ?? USUAL_PLACES.find(existsSync);
  return found ? { executablePath: found, env: {} } : packagedBrowser();
}

export const launchBrowser = ({ executablePath, env }: Launch): Promise<Browser> =>
  chromium.launch({ executablePath, env: { ...process.env, ...env }, args: ['--disable-gpu', '--disable-quic'] });
