// Serves the site from a cache, so that it works offline. It also adds the two headers that allow
// threads, which a plain host does not send. The build fills in the version and the files.
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

const family = `satisfice ${worker.registration.scope} `;
const cacheName = `${family}@version@`;
const home = worker.registration.scope;
const addresses = "@files@"
  .split(";")
  .map((file) => (file === "index.html" ? home : new URL(file, home).href));

/**
 * The cached copy, or else a fresh one, which is cached if storage allows.
 * @param {string} address
 */
async function siteFile(address) {
  const cache = await caches.open(cacheName).catch(() => null);
  const kept = await cache?.match(address);
  if (kept) return kept;
  const response = await fetch(address, { cache: "no-cache" });
  if (response.ok) await cache?.put(address, response.clone()).catch(() => {});
  return response;
}

/** @param {string} address */
async function isolated(address) {
  const response = await siteFile(address);
  const headers = new Headers(response.headers);
  headers.set("Cross-Origin-Opener-Policy", "same-origin");
  headers.set("Cross-Origin-Embedder-Policy", "require-corp");
  return new Response(response.body, { status: response.status, headers });
}

async function dropOldVersions() {
  for (const name of await caches.keys()) {
    if (name.startsWith(family) && name !== cacheName) await caches.delete(name);
  }
}

worker.addEventListener("install", (event) =>
  event.waitUntil(Promise.all(addresses.map(siteFile))),
);
worker.addEventListener("activate", (event) => event.waitUntil(dropOldVersions().catch(() => {})));
worker.addEventListener("message", () => worker.skipWaiting());
worker.addEventListener("fetch", (event) => {
  const address = event.request.url.replace(/[?#].*/, "").replace(/\/index\.html$/, "/");
  if (addresses.includes(address)) event.respondWith(isolated(address));
});
