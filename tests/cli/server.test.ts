import { mkdirSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { serveFolder } from '../../src/cli/server';
import { folderWith } from './support/command';

async function site(): Promise<string> {
  const folder = folderWith({ 'private.txt': 'outside the app' });
  mkdirSync(join(folder, 'app'));
  writeFileSync(join(folder, 'app/index.html'), '<p>the app');
  writeFileSync(join(folder, 'app/.hidden'), 'not part of the app');
  const { url, close } = await serveFolder(join(folder, 'app'), 0);
  onTestFinished(close);
  return url;
}

/** Unlike `fetch`, this sends the path as it is written. */
const statusOf = (url: string, path: string) =>
  new Promise((resolve, reject) =>
    get(url, { path }, (reply) => resolve(reply.resume().statusCode)).on('error', reject),
  );

test('the app is served on the loopback address', async () => {
  const url = await site();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const reply = await fetch(url);
  expect(reply.headers.get('content-type')).toContain('text/html');
  expect(await reply.text()).toBe('<p>the app');
});

test.each(['/../private.txt', '/%2e%2e/private.txt', '/..%2fprivate.txt', '/.hidden', '/%', '/%00', '/constructor'])(
  '%s is not found, and the server goes on',
  async (path) => {
    const url = await site();
    expect(await statusOf(url, path)).toBe(404);
    expect(await statusOf(url, '/')).toBe(200);
  },
);

test('nothing can be sent to it', async () => {
  expect((await fetch(await site(), { method: 'PUT', body: 'x' })).status).toBe(405);
});
