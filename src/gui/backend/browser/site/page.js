// What the window asks of the page, through ../imports.js, and the files and text that go to it.
import { Letters } from "./letters.js";
import { element, showBanner, withdrawBanner } from "./messages.js";

/** The engine reads no file larger than this. */
const mostFileBytes = 512 * 2 ** 20;

export class Page {
  canvas = element("window", HTMLCanvasElement);
  /** Has the focus while a box is typed in, so that keyboards on screen and input methods work. */
  typing = element("typing", HTMLInputElement);
  letters = new Letters();
  #chooser = element("chooser", HTMLInputElement);
  #moves = element("moves", HTMLElement);
  #batches = 0;
  #isTyping = false;
  /** @type {import("./engine.js").Engine | undefined} */
  #engine;

  /** @param {import("./engine.js").Engine} engine */
  attach(engine) {
    this.#engine = engine;
    this.#chooser.onchange = async () => {
      await this.openFiles([...(this.#chooser.files ?? [])]);
      this.#chooser.value = ""; // So that the same file can be chosen again.
    };
  }

  get engine() {
    if (!this.#engine) throw new Error("the engine has not started");
    return this.#engine;
  }

  /**
   * Lends the engine a string.
   * @param {string} text
   * @param {(address: number) => void} use
   */
  withText(text, use) {
    const address = this.engine.stringToNewUTF8(text);
    use(address);
    this.engine._free(address);
  }

  /** @param {File[]} files */
  async openFiles(files) {
    const folder = `/opened/${++this.#batches}`;
    this.engine.FS.mkdirTree(folder);
    for (const file of files) {
      try {
        if (file.size > mostFileBytes) throw new Error("it is larger than 512 MB");
        const bytes = new Uint8Array(await file.arrayBuffer());
        // The engine passes over hidden files.
        this.engine.FS.writeFile(`${folder}/${file.name.replace(/^[.]|[/]/g, "_")}`, bytes);
      } catch (error) {
        const cause = error instanceof Error ? error.message : "the browser refused it";
        showBanner(`${folder}/${file.name}`, `${file.name} cannot be read: ${cause}`);
      }
    }
    this.withText(folder, this.engine._window_open_files);
  }

  chooseFiles() {
    this.#chooser.click();
  }

  /**
   * @param {string} name
   * @param {Blob} contents
   */
  download(name, contents) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(contents);
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }

  /**
   * @param {string} name
   * @param {DOMRect} box
   */
  downloadPicture(name, box) {
    const picture = document.createElement("canvas");
    Object.assign(picture, { width: box.width, height: box.height });
    picture.getContext("2d")?.drawImage(this.canvas, -Math.round(box.x), -Math.round(box.y));
    picture.toBlob((png) => png && this.download(name, png));
  }

  /** @param {string} text */
  async copy(text) {
    withdrawBanner("clipboard");
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      // A page on plain HTTP has only the older way.
      const fill = (/** @type {ClipboardEvent} */ event) => {
        event.clipboardData?.setData("text/plain", text);
        event.preventDefault();
      };
      document.addEventListener("copy", fill);
      const isCopied = document.execCommand("copy");
      document.removeEventListener("copy", fill);
      if (isCopied) return;
      showBanner("clipboard", "The browser did not let the page copy that.", "Show it", () =>
        prompt("Copy this:", text),
      );
    }
  }

  async askForClipboard() {
    let text;
    try {
      text = await navigator.clipboard.readText();
    } catch {
      text = prompt("The browser keeps its clipboard from the page. Paste here:");
    }
    if (text) this.withText(text, this.engine._window_paste);
  }

  /** @param {DOMRect} box In the canvas's pixels. It has no width if nothing is being typed. */
  followTyping(box) {
    const wasTyping = this.#isTyping;
    this.#isTyping = box.width > 0;
    if (this.#isTyping) {
      const length = (/** @type {number} */ pixels) => `${pixels / devicePixelRatio}px`;
      const [left, top, width, height] = [box.x, box.y, box.width, box.height].map(length);
      Object.assign(this.typing.style, { left, top, width, height });
    }
    if (this.#isTyping !== wasTyping) this.takeFocus();
  }

  takeFocus() {
    (this.#isTyping ? this.typing : this.canvas).focus();
  }

  /** @param {string} words */
  announce(words) {
    const line = document.createElement("p");
    line.textContent = words;
    this.#moves.append(line);
    if (this.#moves.childElementCount > 50) this.#moves.firstElementChild?.remove();
  }
}
