/// <reference lib="webworker" />
import { build, files, prerendered, version } from '$service-worker';

declare const self: ServiceWorkerGlobalScope;

/** Copies of the app under other paths of one site have caches of their own. */
const FAMILY = `substep ${self.registration.scope} `;
const CACHE = FAMILY + version;
/** A server may well keep dot files to itself. */
const ASSETS = [...prerendered, ...build, ...files].filter((path) => !/\/\.[^/]*$/.test(path));

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  await cache.addAll(ASSETS);
}

/** A new version takes over only once the old one's pages have closed, so none still needs these. */
async function activate(): Promise<void> {
  const stale = (await caches.keys()).filter((name) => name.startsWith(FAMILY) && name !== CACHE);
  await Promise.all(stale.map((name) => caches.delete(name)));
  await self.clients.claim();
}

/** The page comes from the network while there is one, so that it is the newest. Its parts never change. */
async function respond(request: Request): Promise<Response> {
  const cache = await caches.open(CACHE);
  if (request.mode !== 'navigate') return (await cache.match(request, { ignoreVary: true })) ?? fetch(request);
  return fetch(request).catch(
    async () => (await cache.match(prerendered[0], { ignoreVary: true })) ?? Response.error(),
  );
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
self.addEventListener('fetch', (event) => {
  if (event.request.method === 'GET') event.respondWith(respond(event.request));
});
