// Mirrors the engine's home folder, which is in memory, to IndexedDB and to other tabs. Each file
// is stored by itself as it changes, so no tab overwrites another's work.
import { showBanner, withdrawBanner } from "./messages.js";

export const home = "/home/player";

/** @typedef {{path: string, bytes: Uint8Array, written: number}} StoredFile */

/**
 * @template Result
 * @param {IDBRequest<Result>} request
 * @returns {Promise<Result>}
 */
function outcome(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** @param {unknown} error */
function warn(error) {
  const cause =
    error instanceof DOMException && error.name === "QuotaExceededError"
      ? "This browser's storage is full"
      : "This browser forbids storage here";
  showBanner(
    "storage",
    `${cause}, so what you play now is kept only until the page closes. ` +
      "Back up, under Matches, saves it as a file.",
  );
}

/**
 * Drafts and locks mean nothing to another tab.
 * @param {string} path
 */
function isStored(path) {
  return path.startsWith(`${home}/`) && !path.endsWith(".lock") && !/\/\.[^/]*$/.test(path);
}

export class Storage {
  /** @type {Set<string>} */
  #changed = new Set();
  #isCopying = false;
  #isDue = false;
  #otherTabs = new BroadcastChannel("satisfice");
  /** @type {IDBDatabase | undefined} */
  #database;
  #files;

  /** @type {(paths: string[]) => void} Called when another tab's changes have arrived. */
  onArrival = () => {};

  /** @param {import("./engine.js").FileSystem} files */
  constructor(files) {
    this.#files = files;
  }

  /** Fills the home folder, and from then on follows it. Without storage it says so. */
  async open() {
    this.#files.mkdirTree(home);
    try {
      const request = indexedDB.open("satisfice", 1);
      request.onupgradeneeded = () =>
        request.result.createObjectStore("files", { keyPath: "path" });
      const database = await outcome(request);
      this.#otherTabs.onmessage = (event) => this.#fetch(database, event.data).catch(warn);
      const stored = await outcome(database.transaction("files").objectStore("files").getAll());
      for (const file of stored) this.#copyIn(file.path, file);
      this.#database = database;
      this.#watch();
    } catch (error) {
      warn(error);
    }
  }

  #watch() {
    const files = this.#files;
    const { write, rename, unlink } = files;
    files.write = (stream, ...rest) => {
      this.#note(stream.path);
      return write(stream, ...rest);
    };
    files.rename = (from, to) => {
      this.#note(from);
      this.#note(to);
      rename(from, to);
    };
    files.unlink = (path) => {
      this.#note(path);
      unlink(path);
    };
  }

  /** @param {string} path */
  #note(path) {
    if (this.#isCopying || !isStored(path)) return;
    this.#changed.add(path);
    if (!this.#isDue) queueMicrotask(() => this.#store());
    this.#isDue = true;
  }

  #store() {
    this.#isDue = false;
    if (!this.#database) return;
    const paths = [...this.#changed];
    this.#changed.clear();
    // What could not be stored is tried again with the next change.
    const fail = (/** @type {unknown} */ error) => {
      for (const path of paths) this.#changed.add(path);
      warn(error);
    };
    try {
      const transaction = this.#database.transaction("files", "readwrite");
      transaction.onabort = () => fail(transaction.error);
      transaction.oncomplete = () => {
        withdrawBanner("storage");
        this.#otherTabs.postMessage(paths);
      };
      const store = transaction.objectStore("files");
      for (const path of paths) {
        if (!this.#files.analyzePath(path).exists) {
          store.delete(path);
          continue;
        }
        const written = this.#files.stat(path).mtime.getTime();
        store.put({ path, bytes: this.#files.readFile(path), written });
      }
      transaction.commit(); // It then goes through even if the tab closes at once.
    } catch (error) {
      fail(error);
    }
  }

  /**
   * @param {IDBDatabase} database
   * @param {string[]} paths
   */
  async #fetch(database, paths) {
    const store = database.transaction("files").objectStore("files");
    const stored = await Promise.all(paths.map((path) => outcome(store.get(path))));
    paths.forEach((path, i) => this.#changed.has(path) || this.#copyIn(path, stored[i]));
    this.onArrival(paths);
  }

  /**
   * @param {string} path
   * @param {StoredFile | undefined} file None if it has been removed.
   */
  #copyIn(path, file) {
    this.#isCopying = true;
    // The old file is unlinked and not overwritten, since the engine may have it open.
    if (this.#files.analyzePath(path).exists) this.#files.unlink(path);
    if (file) {
      this.#files.mkdirTree(path.slice(0, path.lastIndexOf("/")));
      this.#files.writeFile(path, file.bytes);
      this.#files.utime(path, file.written, file.written);
    }
    this.#isCopying = false;
  }
}

/** Whether no other tab is open. The first takes up the last match, and clears stubs away. */
export function isFirstTab() {
  return new Promise((/** @type {(isFirst: boolean) => void} */ resolve) => {
    const hold = (/** @type {Lock | null} */ lock) => {
      resolve(lock !== null);
      return lock && new Promise(() => {});
    };
    // On plain HTTP there are no locks. Two tabs then take up one match, and each keeps its own.
    if (!navigator.locks) return resolve(true);
    navigator.locks.request("satisfice", { ifAvailable: true }, hold).catch(() => resolve(true));
  });
}
