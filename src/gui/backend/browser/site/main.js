// Loads the engine, opens the window on the canvas, and runs it.
import { followInput } from "./input.js";
import { showBanner, showFailure, uncover } from "./messages.js";
import { fetchEngine, installServiceWorker } from "./offline.js";
import { Page } from "./page.js";
import { whatIsLacking } from "./requirements.js";
import { Storage, home, isFirstTab } from "./storage.js";

let hasFailed = false;

/** @param {unknown} error */
function fail(error) {
  if (hasFailed) return;
  hasFailed = true;
  const cause = error instanceof Error || error instanceof ErrorEvent ? error.message : error;
  showFailure(`Satisfice has stopped: ${cause}. Your saved matches are not affected.`);
}

/**
 * Shared memory sets its whole address space aside at once, and a phone may refuse that much.
 * @returns {WebAssembly.Memory}
 */
function largestMemory(megabytes = 2048) {
  try {
    return new WebAssembly.Memory({ initial: 64 * 16, maximum: megabytes * 16, shared: true });
  } catch (error) {
    if (megabytes <= 256) throw error;
    return largestMemory(megabytes / 2);
  }
}

/**
 * @param {Page} page
 * @param {ArrayBuffer} wasmBinary
 */
async function startEngine(page, wasmBinary) {
  // With ?state, scripts can read the window's state as the desktop's tests do.
  const reports = new URLSearchParams(location.search).has("state");
  const settings = { HOME: home, ...(reports && { SATISFICE_WINDOW_STATE: "/state" }) };
  const { default: createEngine } = await import("./engine.js");
  const engine = await createEngine({
    page,
    wasmBinary,
    wasmMemory: largestMemory(),
    preRun: [(starting) => Object.assign(starting.ENV, settings)],
  });
  if (reports) {
    const read = () => new TextDecoder().decode(engine.FS.readFile("/state"));
    Object.assign(window, { windowState: read });
  }
  const attributes = { majorVersion: 2, alpha: false, depth: false, antialias: false };
  engine.GL.makeContextCurrent(engine.GL.createContext(page.canvas, attributes));
  page.canvas.addEventListener("webglcontextlost", (event) => event.preventDefault());
  page.canvas.addEventListener("webglcontextrestored", engine._window_restore_graphics);
  return engine;
}

/**
 * Each tab notes its own match, and takes that up again when it is reloaded.
 * @param {import("./engine.js").Engine} engine
 */
function matchOfThisTab(engine) {
  try {
    const notes = sessionStorage;
    addEventListener("pagehide", () =>
      notes.setItem("satisfice", engine.UTF8ToString(engine._window_match_in_play())),
    );
    return notes.getItem("satisfice") ?? "";
  } catch {
    return "";
  }
}

/** @param {Page} page */
function followLink(page) {
  if (location.hash.length <= 1) return;
  page.withText(location.hash, page.engine._window_open_link);
  // A reload then goes on with the match, and does not start it again.
  history.replaceState(null, "", location.pathname + location.search);
}

/** @param {Page} page */
function run(page) {
  const { canvas, engine } = page;
  let density = 0;
  const frame = () => {
    if (hasFailed) return;
    const width = Math.round(canvas.clientWidth * devicePixelRatio);
    const height = Math.round(canvas.clientHeight * devicePixelRatio);
    if (width !== canvas.width || height !== canvas.height || density !== devicePixelRatio) {
      Object.assign(canvas, { width, height });
      engine._window_resize(width, height, (density = devicePixelRatio));
    }
    engine._window_advance();
    requestAnimationFrame(frame);
  };
  frame();
}

async function main() {
  const lacking = whatIsLacking();
  if (lacking) return showFailure(lacking);
  const wasmBinary = await fetchEngine();
  if (await installServiceWorker()) return;

  const page = new Page();
  const engine = await startEngine(page, wasmBinary);
  page.attach(engine);
  const storage = new Storage(engine.FS);
  const [isFirst] = await Promise.all([isFirstTab(), storage.open(), page.letters.load(engine.FS)]);
  page.withText(location.origin + location.pathname, (address) =>
    page.withText(matchOfThisTab(engine), (match) =>
      engine._window_open(address, match, !isFirst, crossOriginIsolated),
    ),
  );
  storage.onArrival = (paths) =>
    engine._window_reread(paths.some((path) => /\/(agents|lessons)\//.test(path)));
  if (!crossOriginIsolated) {
    showBanner(
      "threads",
      "This page has no threads, which need HTTPS, a tab of its own and leave to store data. " +
        "You can play, but it pauses while an agent thinks, and the live views look less far.",
    );
  }

  followInput(page);
  followLink(page);
  addEventListener("hashchange", () => followLink(page));
  addEventListener("error", (event) => fail(event.error ?? event));
  run(page);
  uncover();
  page.takeFocus();
}

main().catch(fail);
