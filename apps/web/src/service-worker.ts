/// <reference types="@sveltejs/kit" />
/// <reference no-default-lib="true"/>
/// <reference lib="esnext" />
/// <reference lib="webworker" />
import { build, files, version } from '$service-worker';

// Keeps the app itself, and nothing of any project, so that a page can be reloaded while offline.
const worker = self as unknown as ServiceWorkerGlobalScope;
const CACHE = `berm-${version}`;
const PAGE = '/';
/** Vite lists the solver thread's chunk twice: by its name, and by the placeholder that it had before hashing. */
const BUILT = build.filter((path) => !path.includes('!~{'));
/** The 3D view's script is large and waits until it is wanted. Offline, the view is drawn without it. */
const KEPT = BUILT.filter((path) => !path.includes('/on-demand.'));

worker.addEventListener('install', (event) => {
  const stored = caches.open(CACHE).then((cache) => cache.addAll([PAGE, ...KEPT, ...files]));
  event.waitUntil(stored.then(() => worker.skipWaiting()));
});

worker.addEventListener('activate', (event) => {
  event.waitUntil(dropOlderCaches().then(() => worker.clients.claim()));
});

worker.addEventListener('fetch', (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  if (request.method !== 'GET' || origin !== location.origin || pathname.startsWith('/api/')) return;
  if (request.mode === 'navigate') event.respondWith(page(request));
  else if (pathname.startsWith('/_app/immutable/') || files.includes(pathname))
    event.respondWith(asset(request));
});

async function dropOlderCaches(): Promise<void> {
  for (const name of await caches.keys()) {
    if (name !== CACHE) await caches.delete(name);
  }
}

/** The server's page comes first, so that an upgrade is seen at once. A proxy answers 5xx for a server that is down. */
async function page(request: Request): Promise<Response> {
  const response = await fetch(request).catch(() => undefined);
  if (response && response.status < 500) return response;
  return (await caches.match(PAGE, { ignoreVary: true })) ?? response ?? Response.error();
}

async function asset(request: Request): Promise<Response> {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}
