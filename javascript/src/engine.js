// Tasks and files, as the objects of index.js need them.
import { Callbacks } from "./callbacks.js";
import { pack, SatisficeError } from "./native.js";

/** @typedef {import("./index.js").Files} Files */
/** @typedef {import("./index.js").Options} Options */

/** What every object of one `load` shares. */
export class Engine {
  /** Of the tasks that are under way, the latest last. @type {Options["keepGoing"][]} */
  #watchers = [];
  #keepGoing;

  /** @param {import("./native.js").Native} native */
  constructor(native) {
    this.native = native;
    this.callbacks = new Callbacks(native);
    const keepGoing = (/** @type {number} */ _, /** @type {bigint} */ work) => {
      try {
        return Number(this.#watchers.at(-1)?.(Number(work)) !== false);
      } catch (error) {
        native.keepThrown(error);
        return 0;
      }
    };
    this.#keepGoing = native.module.addFunction(keepGoing, "iij");
  }

  /** @type {(name: string, ...values: import("./native.js").Argument[]) => number} */
  make = (name, ...values) => this.native.ask("handle", name, ...values).value;

  /**
   * Does a task, and gives what `read` makes of it.
   * @template T
   * @param {string} name
   * @param {import("./native.js").Argument[]} values
   * @param {Options} options
   * @param {(result: import("./native.js").Struct<"result">, task: number) => T} read
   */
  run(name, values, { keepGoing, ...numbers }, read) {
    const known = ["seconds", "nodes", "seed", "games", "depth", "memory"];
    const stray = Object.keys(numbers).find((key) => !known.includes(key));
    if (stray)
      throw new SatisficeError(
        "bad input",
        `unknown option '${stray}'; there are ${known.join(", ")} and keepGoing`,
      );
    const options = pack("options", { ...numbers, keepGoing: keepGoing && this.#keepGoing });
    const { module } = this.native;
    let task = 0;
    this.#watchers.push(keepGoing);
    try {
      task = this.make(name, ...values, options);
      return read(this.native.ask("result", "task_poll", task, 0), task);
    } finally {
      this.#watchers.pop();
      module._satisfice_free(task);
    }
  }

  /**
   * Lends `work` a copy of the files. If it `changes` them, they follow, even if it is cancelled.
   * @template T
   * @param {Files} files
   * @param {(handle: number) => T} work
   */
  withFiles(files, work, changes = false) {
    const { native } = this;
    const handle = this.make("files_new");
    try {
      for (const [name, data] of Object.entries(files)) {
        const bytes = typeof data == "string" ? new TextEncoder().encode(data) : data;
        if (!ArrayBuffer.isView(bytes))
          throw new TypeError(`${name}: give a string or a Uint8Array`);
        native.call("files_add", handle, name, bytes, bytes.length);
      }
      try {
        return work(handle);
      } finally {
        if (changes) this.#copyBack(handle, files);
      }
    } finally {
      native.module._satisfice_free(handle);
    }
  }

  /**
   * @param {number} handle
   * @param {Files} files
   */
  #copyBack(handle, files) {
    const { native } = this;
    for (const name of Object.keys(files)) delete files[name];
    for (let index = 0; index < this.make("files_count", handle); ++index) {
      const { name, bytes, count } = native.ask("file", "files_get", handle, index);
      files[name] = native.module.HEAPU8.slice(bytes, bytes + count);
    }
  }
}
