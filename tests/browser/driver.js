// Serves the built site as a plain host would, and works it in headless Chromium.
import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

import { chromium } from "playwright-core";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const siteFolder = join(root, "build-web/site");

export const laptop = { viewport: { width: 1366, height: 650 } };
export const tablet = { viewport: { width: 820, height: 1100 }, hasTouch: true, isMobile: true };
export const phone = { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true };

const types = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** It sends no special header, and has the site under a sub-path. */
export class Host {
  requests = [];
  /** May change a file's bytes or headers. */
  alter = (_name, bytes) => bytes;

  constructor(folder = siteFolder) {
    this.folder = folder;
  }

  async start() {
    this.server = createServer(async (request, response) => {
      const path = new URL(request.url, "http://localhost").pathname;
      const name = /^\/class\/games\/([\w./-]*)$/.exec(path)?.[1].replace(/^$/, "index.html");
      this.requests.push(name ?? path);
      const bytes = name && (await readFile(join(this.folder, name)).catch(() => null));
      if (!bytes) return response.writeHead(404).end();
      response.setHeader("Content-Type", types[extname(name)] ?? "application/octet-stream");
      response.end(this.alter(name, bytes, response));
    });
    await new Promise((resolve) => this.server.listen(0, "127.0.0.1", resolve));
    this.address = `http://localhost:${this.server.address().port}/class/games/`;
    return this;
  }

  stop() {
    this.server.close();
    this.server.closeAllConnections();
  }
}

export const launchOptions = {
  executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"]).toString().trim(),
  args: ["--enable-unsafe-swiftshader", "--disable-quic"],
};

export const launch = () => chromium.launch(launchOptions);

/** Polls until `find` gives something. The patience only keeps a broken test from hanging. */
export async function eventually(find, describe = () => String(find)) {
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; await sleep(20)) {
    const found = await find();
    if (found) return found;
  }
  throw new Error(`gave up waiting for ${await describe()}`);
}

/** One tab, with the window in it. Controls go by the names in src/gui/state_report.hpp. */
export class Tab {
  errors = [];

  /** `link` may be a whole link, whose address is replaced. */
  static async open(context, host, link = "") {
    const tab = new Tab(await context.newPage());
    await tab.page.goto(`${host.address}?state${link.replace(/^[^#]*/, "")}`);
    await tab.until((state) => state.frame);
    return tab;
  }

  constructor(page) {
    this.page = page;
    page.on("pageerror", (error) => this.errors.push(error));
  }

  /** Facts by name, `controls` by name, and the `words` that are drawn. */
  async state() {
    const text = await this.page.evaluate(() => window.windowState?.()).catch(() => "");
    const state = { controls: new Map(), words: [] };
    for (const line of text?.split("\n") ?? []) {
      const [key, value] = line.split("\t");
      if (key.startsWith("@")) state.controls.set(key.slice(1), value.split(" ").map(Number));
      else if (key.startsWith("'")) state.words.push(key.slice(1));
      else state[key] = value;
    }
    return state;
  }

  until(holds) {
    return eventually(
      async () => {
        if (this.errors.length > 0) throw this.errors[0];
        const state = await this.state();
        return holds(state) && state;
      },
      async () => `${holds}; the window shows ${(await this.state()).words.join(" | ")}`,
    );
  }

  shows(words) {
    return this.until((state) => state.words.join(" ").includes(words));
  }

  /** In CSS pixels. */
  async place(control, across = 0.5, down = 0.5) {
    const state = await this.until((now) => now.controls.has(control));
    const [x, y, width, height] = state.controls.get(control);
    const canvas = await this.page.locator("#window").boundingBox();
    const scale = canvas.width / Number(state.size.split(" ")[0]);
    return [canvas.x + (x + across * width) * scale, canvas.y + (y + down * height) * scale];
  }

  /** Returns once the window has drawn what came of it. */
  async #act(action) {
    const { inputs } = await this.state();
    await action();
    return this.until((state) => state.inputs !== inputs);
  }

  async click(control, across, down) {
    const place = await this.place(control, across, down);
    return this.#act(() => this.page.mouse.click(...place));
  }

  async tap(control, across, down) {
    const place = await this.place(control, across, down);
    return this.#act(() => this.page.touchscreen.tap(...place));
  }

  press(key) {
    return this.#act(() => this.page.keyboard.press(key));
  }

  /** Puts a finger down, and runs `meanwhile`, which may move it. */
  async withFinger([x, y], meanwhile) {
    const session = await this.page.context().newCDPSession(this.page);
    const send = (type, ...touchPoints) =>
      session.send("Input.dispatchTouchEvent", { type, touchPoints });
    const frames = async () => {
      const { frame } = await this.state();
      await this.until((state) => Number(state.frame) > Number(frame));
    };
    await send("touchStart", { x, y });
    await frames();
    await meanwhile(async (dx, dy) => {
      for (const share of [0.25, 0.5, 0.75, 1]) {
        await send("touchMove", { x: x + share * dx, y: y + share * dy });
        await sleep(50);
      }
    });
    await this.#act(() => send("touchEnd"));
  }

  /** Files are given as `{name: contents}`. */
  async drop(files) {
    const entries = Object.entries(files).map(([name, bytes]) => [name, [...Buffer.from(bytes)]]);
    await this.page.evaluate((all) => {
      const dataTransfer = new DataTransfer();
      for (const [name, bytes] of all)
        dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    }, entries);
  }

  /** The name and bytes of the file that `action` downloads. */
  async download(action) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), action()]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }

  async reload() {
    await this.page.reload();
    return this.until((state) => state.frame);
  }

  clipboard() {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  async paste(text) {
    await this.page.evaluate((words) => navigator.clipboard.writeText(words), text);
    await this.page.keyboard.press("Control+v");
  }
}
