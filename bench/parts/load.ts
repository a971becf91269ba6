import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { inProject } from '../../tests/support/build';
import { inChromium, STEPS } from '../chromium';
import { figure, type Findings } from '../report';

/** Every script that the page and its worker fetch to show the opening example. */
const scriptsFetched = (): Promise<Set<string>> =>
  inChromium(async (page, url) => {
    const paths = new Set<string>();
    page.context().on('request', (request) => paths.add(new URL(request.url()).pathname));
    await page.goto(url);
    await page.locator(STEPS).waitFor();
    await page.waitForLoadState('networkidle');
    return new Set([...paths].filter((path) => path.endsWith('.js') && path !== '/service-worker.js'));
  });

export async function load(): Promise<Findings> {
  const scripts = [...(await scriptsFetched())];
  const kilobytes = (paths: string[]): number =>
    paths.reduce((sum, path) => sum + gzipSync(readFileSync(inProject(`dist/app${path}`)), { level: 9 }).length, 0) /
    1000;
  const isWorkers = (path: string): boolean => path.includes('/workers/');
  if (!scripts.some(isWorkers)) throw new Error('the worker was not seen to load');
  const row = (name: string, paths: string[]): string[] => [name, `${paths.length}`, `${figure(kilobytes(paths))} kB`];
  const [page, worker] = [scripts.filter((path) => !isWorkers(path)), scripts.filter(isWorkers)];
  return {
    table: [['JavaScript', 'files', 'gzipped'], row('page', page), row('worker', worker)],
    verdicts: [{ target: 'JavaScript of the first load, gzipped', figure: kilobytes(scripts), most: 250, unit: ' kB' }],
  };
}
