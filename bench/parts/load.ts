import { readFileSync } from 'node:fs';
import { brotliCompressSync, gzipSync } from 'node:zlib';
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

const COMPRESSORS = {
  gzip: (bytes: Buffer): Buffer => gzipSync(bytes, { level: 9 }),
  Brotli: (bytes: Buffer): Buffer => brotliCompressSync(bytes),
};

export async function load(): Promise<Findings> {
  const scripts = [...(await scriptsFetched())];
  const isWorkers = (path: string): boolean => path.includes('/workers/');
  if (!scripts.some(isWorkers)) throw new Error('the worker was not seen to load');

  const table = [['compression', 'page', 'worker']];
  const verdicts = Object.entries(COMPRESSORS).map(([name, compress]) => {
    const [page, worker] = [scripts.filter((path) => !isWorkers(path)), scripts.filter(isWorkers)].map((paths) =>
      paths.reduce((sum, path) => sum + compress(readFileSync(inProject(`dist/app${path}`))).length / 1000, 0),
    );
    table.push([name, `${figure(page)} kB`, `${figure(worker)} kB`]);
    return { target: `JavaScript of the first load, with ${name}`, figure: page + worker, most: 250, unit: ' kB' };
  });
  return { table, verdicts };
}
