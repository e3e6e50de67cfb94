// Getting the engine, and the service worker that keeps the site offline and gives it threads.
import { showBanner, showProgress } from "./messages.js";

const { version, engineBytes } = document.documentElement.dataset;
const engineFile = "engine.wasm.gz";

/**
 * Stores it for the service worker, so that a first visit downloads it only once.
 * @param {Response} response
 */
async function keepOffline(response) {
  const cache = await caches.open(`satisfice ${new URL(".", location.href)} ${version}`);
  await cache.put(engineFile, response);
}

/** Downloads the engine, with the progress bar. */
export async function fetchEngine() {
  showProgress(0);
  const response = await fetch(engineFile, { cache: "no-cache" });
  if (!response.ok || !response.body)
    throw new Error(`${engineFile} gave error ${response.status}`);
  // Storage may be full or forbidden, and then the next visit downloads it again.
  const kept = controller() ? null : keepOffline(response.clone()).catch(() => {});

  // Some hosts have the browser unpack it on the way.
  const [peek, body] = response.body.tee();
  const reader = peek.getReader();
  const isPacked = (await reader.read()).value?.[0] === 0x1f;
  void reader.cancel();
  let bytes = 0;
  const counter = new TransformStream({
    transform(/** @type {Uint8Array} */ chunk, out) {
      showProgress((bytes += chunk.length) / Number(engineBytes));
      out.enqueue(chunk);
    },
  });
  const unpacked = isPacked ? body.pipeThrough(new DecompressionStream("gzip")) : body;
  const engine = await new Response(unpacked.pipeThrough(counter)).arrayBuffer();
  await kept;
  return engine;
}

function controller() {
  try {
    return navigator.serviceWorker.controller;
  } catch {
    return null; // A page on plain HTTP has no service workers, and nor has a sandboxed one.
  }
}

/** @param {ServiceWorkerRegistration} registration */
function offerUpdates(registration) {
  const offer = () => {
    if (!registration.waiting) return;
    showBanner("update", "A new version of Satisfice is ready.", "Reload", () =>
      registration.waiting?.postMessage("take over"),
    );
  };
  offer();
  registration.installing?.addEventListener("statechange", offer);
  registration.onupdatefound = () =>
    registration.installing?.addEventListener("statechange", offer);
  // Threads load the engine's script as they start, so old pages cannot go on with new files.
  navigator.serviceWorker.oncontrollerchange = () => location.reload();
}

/**
 * Installs the service worker. Its headers allow threads only from the next load, so the first
 * visit reloads once. Returns whether it is reloading.
 */
export async function installServiceWorker() {
  const hasReloaded = history.state === "reloaded";
  history.replaceState(null, "");
  try {
    const registration = await navigator.serviceWorker.register("service-worker.js");
    if (controller()) offerUpdates(registration);
    if (crossOriginIsolated || hasReloaded) return false;
    const worker = registration.installing ?? registration.waiting;
    await new Promise((resolve, reject) => {
      void navigator.serviceWorker.ready.then(resolve);
      worker?.addEventListener("statechange", () => worker.state === "redundant" && reject());
    });
  } catch {
    return false; // The window does without.
  }
  history.replaceState("reloaded", "");
  location.reload();
  return true;
}
