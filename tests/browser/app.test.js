// The browser app, used as people use it. `./run web test` builds it and runs these.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, before, beforeEach, test } from "node:test";

import {
  Host,
  Tab,
  eventually,
  laptop,
  launch,
  phone,
  root,
  siteFolder,
  tablet,
} from "./driver.js";

const scratch = mkdtempSync(join(tmpdir(), "satisfice-"));
const sample = (name) => readFileSync(join(root, name), "utf8");
const clipboard = { permissions: ["clipboard-read", "clipboard-write"] };
let browser, host;

before(async () => (browser = await launch()));
beforeEach(async () => (host = await new Host().start()));
afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  host.stop();
});
after(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true });
});

/** A browser that has never seen the site. */
async function visit(options = laptop, link = "", prepare = () => {}) {
  const context = await browser.newContext({ ...options, ...clipboard });
  await prepare(context);
  return Tab.open(context, host, link);
}

const personToMove = (steps) => (state) => state.length === `${steps}` && state.turn === "person";

async function playOne(tab, how = "click") {
  const state = await tab.until((now) => [...now.controls.keys()].some((c) => /^move:/.test(c)));
  await tab[how]([...state.controls.keys()].find((control) => control.startsWith("move:")));
  return tab.until(personToMove(Number(state.length) + 2));
}

async function type(tab, control, text) {
  await tab.click(control);
  await tab.until((state) => state.typing === "yes");
  await tab.page.keyboard.type(text);
  await tab.press("Enter");
}

async function share(tab, what) {
  await tab.click("share");
  await tab.click(`sharing:${what}`);
  await tab.click("done");
  return tab.clipboard();
}

function native(...words) {
  const env = { ...process.env, XDG_DATA_HOME: scratch, XDG_CONFIG_HOME: scratch };
  return JSON.parse(execFileSync(join(root, "build/satisfice"), [...words, "--json"], { env }));
}

test("the site is at most 6 MB, even from a host that compresses nothing", () => {
  const sizes = readdirSync(siteFolder).map((name) => statSync(join(siteFolder, name)).size);
  assert.ok(sizes.reduce((sum, size) => sum + size) <= 6e6);
});

test("a first visit plays, asks only its own folder, and then works offline", async () => {
  const addresses = [];
  const tab = await visit(laptop, "", (context) =>
    context.on("request", (request) => addresses.push(request.url())),
  );
  assert.equal(await tab.page.title(), "Satisfice");
  assert.ok(await tab.page.evaluate(() => crossOriginIsolated));
  const { position } = await playOne(tab);
  assert.match(await tab.page.getByRole("log").textContent(), /You: \w\d.*Level 3: \w\d/);
  assert.deepEqual(
    addresses.filter((address) => !address.startsWith(host.address)),
    [],
  );
  assert.equal(host.requests.filter((name) => name === "engine.wasm.gz").length, 1);

  host.stop();
  assert.equal((await tab.reload()).position, position);
  await playOne(tab);
});

test("matches, presets and settings survive a second tab and a closed one", async () => {
  const first = await visit();
  await playOne(first);
  const context = first.page.context();
  const second = await Tab.open(context, host);
  assert.equal((await second.state()).length, "0");
  await playOne(second);
  await type(second, "alpha value", "7.5");
  await second.click("seat2");
  await second.page.mouse.move(...(await second.place("seat2:Person")));
  await second.page.mouse.wheel(0, 2000);
  await second.click("seat2:Save…");
  await second.page.keyboard.type("Žofie");
  await second.press("Enter");
  await second.shows("Žofie is now in each seat's menu");
  const own = (await playOne(second)).position;
  assert.equal((await second.reload()).position, own);

  await first.page.bringToFront();
  await first.press("t");
  await first.press("m");
  await first.until((state) => state.matches === "2");
  await first.page.close();
  await second.page.bringToFront();
  await second.click("more sliders"); // Its settings must not undo the other tab's.
  await second.page.close();

  const third = await Tab.open(context, host);
  const state = await third.until((now) => now.controls.has("beta"));
  assert.equal(state.theme, "light");
  await third.click("seat2");
  await third.page.mouse.move(...(await third.place("seat2:Person")));
  await third.page.mouse.wheel(0, 2000);
  await third.click("seat2:Žofie");
  await third.until((now) => now.alpha === "7.5");
});

test("files open by the chooser or by dropping, and a bad one is explained", async () => {
  const tab = await visit();
  const [chooser] = await Promise.all([tab.page.waitForEvent("filechooser"), tab.press("o")]);
  await chooser.setFiles(join(root, "games/trees/trust.yaml"));
  await tab.until((state) => state.game === "tree");
  assert.equal((await tab.reload()).game, "tree");

  await tab.drop({ "<b>bad.yaml": "game: tree\nplayers: [a]\nroot: {payof: 1}\n" });
  await tab.until((state) => /^<b>bad.yaml:3: .*'payof'/.test(state.notice));
  assert.equal(await tab.page.locator("b").count(), 0);
  await tab.drop({ "old.yaml": sample("tests/samples/record-version-1.yaml") });
  await tab.until((state) => state.live === "no");

  const picture = await tab.download(() => tab.press("p"));
  assert.equal(picture.bytes.readUInt32BE(16), laptop.viewport.width);
  assert.ok(picture.bytes.length > 20_000); // So it is not blank.
});

test("a backgammon match goes on after a drop and a reload, and downloads as .mat", async () => {
  const tab = await visit();
  const opening = ["chance, move: '31'", "1, move: 8/5 6/5"].map((step) => `{player: ${step}}`);
  await tab.drop({
    "club.yaml": `game: backgammon
parameters: {match: 5}
seed: 1
seats: [{name: Ann}, {name: Bob}]
steps: [${opening}]
`,
  });
  await tab.until((state) => state.game === "backgammon");
  await tab.press("End");
  for (const control of ["resume", "move:double", "move:drop", "next game of match"])
    await tab.click(control);
  await tab.until((state) => state["game number"] === "2");
  assert.equal((await tab.reload())["game number"], "2");
  await tab.click("share");
  const file = await tab.download(() => tab.click("export foreign"));
  assert.match(file.bytes.toString(), /5 point match.*Doubles => 2.*Drops.*Game 2/s);
});

test("a link carries a tree, its position and the sliders to another browser", async () => {
  const sender = await visit();
  const tree = sample("games/trees/centipede.yaml").replace(/^title: .*/m, "title: <i>百足</i>");
  await sender.drop({ "mine.yaml": tree });
  await sender.shows("<i>百足</i>");
  await type(sender, "alpha value", "0.125");
  const link = await share(sender, "Position");
  assert.ok(link.startsWith(`${host.address}#open=`));

  const reader = await visit(laptop, link);
  const state = await reader.shows("<i>百足</i>");
  assert.equal(state.alpha, "0.125");
  assert.equal(await reader.page.locator("i").count(), 0);
  assert.equal((await reader.reload()).alpha, "0.125");

  for (const [bad, words] of [
    [link.slice(0, -30), /damaged, or has been cut short/],
    [link + "A".repeat(70_000), /at most 60,000/],
  ]) {
    await reader.page.evaluate((text) => (location.hash = new URL(text).hash), bad);
    await reader.until((now) => words.test(now.notice));
  }
  await reader.paste(sample("tests/samples/link-version-1.txt"));
  await reader.until((now) => now.game === "connect4" && now.live === "no");
});

test("one seed gives the same match as the native program", async () => {
  const tab = await visit();
  await tab.press("F1");
  await tab.click("Pace of play:Instant");
  await tab.press("Escape");
  for (const [game, ...players] of [
    ["connect4", "level4", "alpha=0.5,depth=3,method=coin"],
    ["hypergammon", "level5", "level2"],
    ["leduc", "alpha=5,gamma=-0.5", "alpha=inf"],
  ]) {
    const [begun, played] = [`${game}.yaml`, `${game}-played.yaml`].map((name) =>
      join(scratch, name),
    );
    const match = [
      "match",
      game,
      ...players.flatMap((player) => ["--player", player]),
      "--seed",
      "1",
    ];
    native(...match, "--max-steps", "1", "--record", begun);
    await tab.drop({ [`${game}.yaml`]: readFileSync(begun) });
    await tab.until((state) => state.game === game && state.live === "no");
    await tab.click("resume");
    await tab.until((state) => state.turn === "over");
    await tab.click("share");
    writeFileSync(played, (await tab.download(() => tab.click("export record"))).bytes);
    const [expected] = native(...match, "--no-record").games;
    assert.deepEqual(native("replay", played).moves, expected.moves);
  }
});

test("the page answers while an agent thinks without end, and Move now ends that", async () => {
  const tab = await visit();
  await tab.drop({ "game.yaml": "game: connect4\n" });
  await tab.until((state) => state.game === "connect4");
  await tab.drop({ "deep.yaml": "alpha: 20\ndepth: full\nmethod: exact\n" });
  await tab.until((state) => state.alpha === "20");
  await tab.click("move:4");
  await tab.shows("positions so far");
  assert.equal((await tab.press("t")).thinking, "yes");
  await tab.click("move now");
  await tab.until(personToMove(2));
});

test("a deep tree is solved, and one too deep for the browser's stack gets a message", async () => {
  const tab = await visit();
  await tab.press("h");
  const drop = (levels) => {
    const node = (_, i) => `p "" 1 ${i + 1} "" { "stop" "go" } 0\nt "" 1 "" { 0, 0 }\n`;
    const nodes = Array.from({ length: levels }, node).join("");
    return tab.drop({ "deep.efg": `EFG 2 R "" { "A" "B" }\n""\n${nodes}t "" 2 "" { 1, -1 }\n` });
  };
  await drop(2000);
  await tab.shows("too long for a browser");
  await drop(500);
  await tab.until((state) => state.game === "tree" && state.bits !== "" && state.settled === "yes");
});

test("a backup brings everything to another browser", async () => {
  const old = await visit();
  await playOne(old);
  await old.press("t");
  await old.press("m");
  const { name, bytes } = await old.download(() => old.click("back up"));
  const fresh = await visit();
  await fresh.drop({ [name]: bytes });
  await fresh.shows("Brought back 1 file, and your settings.");
  assert.equal((await fresh.reload()).theme, "light");
  await fresh.press("m");
  await fresh.until((state) => state.matches === "1");
});

test("with storage full it says so, plays on, and stores it all once there is room", async () => {
  const tab = await visit();
  const session = await tab.page.context().newCDPSession(tab.page);
  const { origin } = new URL(host.address);
  await session.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
  await playOne(tab);
  await tab.page.getByText("storage is full").waitFor();
  await session.send("Storage.overrideQuotaForOrigin", { origin });
  await tab.press("t");
  await tab.page.getByText("storage is full").waitFor({ state: "detached" });
  assert.equal((await tab.reload()).length, "2");
});

test("with storage forbidden, and so no threads, it says so and plays on", async () => {
  const tab = await visit(laptop, "", (context) =>
    context.addInitScript(() => {
      const refuse = () => {
        throw new DOMException("Access is denied.", "SecurityError");
      };
      for (const name of ["indexedDB", "caches", "localStorage", "sessionStorage"])
        Object.defineProperty(window, name, { get: refuse });
      navigator.serviceWorker.register = async () => refuse();
    }),
  );
  assert.match(await tab.page.getByRole("alert").textContent(), /forbids storage.*no threads/);
  await tab.press("h");
  await playOne(tab);
  await tab.until((state) => state.bits !== "" && state.judged === "3");
});

test("a browser that lacks something is told what", async () => {
  const page = await (await browser.newContext()).newPage();
  await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  await page.goto(host.address);
  await page.getByText("Satisfice needs WebGL 2, which this browser lacks").waitFor();
});

test("a host may unpack the engine itself, and a new version is offered", async () => {
  host.alter = (name, bytes, response) => {
    if (name.endsWith(".gz")) response.setHeader("Content-Encoding", "gzip");
    return bytes;
  };
  const tab = await visit();
  host.alter = (name, bytes) =>
    /^(index|service)/.test(name) ? `${bytes}`.replace(/[0-9a-f]{40}/, "newer") : bytes;
  await tab.page.evaluate(async () => (await navigator.serviceWorker.ready).update());
  await tab.page.getByRole("alert").getByRole("button", { name: "Reload" }).click();
  await tab.page.locator("html[data-version=newer]").waitFor();
  await playOne(tab);
});

test("on a phone, a finger plays, moves sliders, scrolls, rests for a tip and types", async () => {
  const tab = await visit({ ...phone, deviceScaleFactor: 2 });
  assert.equal((await tab.state()).size, "780 1328");
  await playOne(tab, "tap");
  await tab.withFinger(await tab.place("alpha"), (move) => move(400, 0));
  await tab.until((state) => state.alpha === "inf");
  await tab.withFinger(await tab.place("new"), () => tab.shows("Start again with the same"));
  assert.equal((await tab.state()).length, "2"); // A rest is no tap.

  await tab.tap("alpha value");
  await eventually(() => tab.page.evaluate(() => document.activeElement.id === "typing"));
  await tab.page.keyboard.insertText("2.57"); // As a keyboard on the screen does, with no keys.
  await tab.page.evaluate(() => document.execCommand("delete"));
  await tab.press("Enter");
  await tab.until((state) => state.alpha === "2.5");

  await tab.tap("more sliders");
  assert.ok(!(await tab.until((state) => state.controls.has("beta"))).controls.has("habits"));
  await tab.withFinger(await tab.place("beta"), (move) => move(0, -150));
  assert.equal((await tab.until((state) => state.controls.has("habits"))).beta, "-0.27");
});

test("every control stays on the screen, at every size and in every view", async () => {
  const tab = await visit();
  await playOne(tab);
  for (const { viewport } of [laptop, tablet, phone, { viewport: { width: 800, height: 340 } }]) {
    await tab.page.setViewportSize(viewport);
    await tab.until((state) => state.size === `${viewport.width} ${viewport.height}`);
    const views = ["h", "1", "2", "3", "4", "5", "h", "m", "w", "w"];
    for (const key of [...views, ...["g", "s", "b", "F1"].flatMap((open) => [open, "Escape"])]) {
      await tab.press(key);
      for (const [name, [x, , width]] of (await tab.state()).controls)
        assert.ok(x >= 0 && width > 0 && x + width <= viewport.width, `${name}, after ${key}`);
    }
  }
});

test("games are drawn, solved, played and exported from an empty window", async () => {
  const tab = await visit();
  await tab.click("page:Draw");
  await tab.click("new tree");
  await type(tab, "player:1", "Entrant");
  await type(tab, "move:1", "stay out");
  await type(tab, "move:2", "<enter>");
  await tab.click("node:1");
  await type(tab, "payoff:2", "2");
  await tab.click("node:2");
  await tab.click("turn");
  await tab.click("turn:Second");
  for (const [node, payoff] of [
    [3, "-1"],
    [4, "1"],
  ]) {
    await tab.click(`node:${node}`);
    await type(tab, "payoff:1", payoff);
    await type(tab, "payoff:2", payoff);
  }
  await tab.shows("subgame perfect");
  await tab.click("equilibrium:1");
  await tab.click("export");
  const figure = await tab.download(() => tab.click("export:Figure, as SVG"));
  assert.match(figure.bytes.toString(), /Nash equilibrium 1 of 3.*&lt;enter&gt;/s);

  await tab.click("other drawing");
  await tab.click("new matrix");
  await tab.paste("\tstag\thare\nstag\t4, 4\t0, 3\nhare\t3, 0\t3, 3\n");
  await tab.shows("3/4 stag, 1/4 hare");
  await tab.click("play draft");
  await tab.click("move:stag");
  await tab.until((state) => state.length === "2");

  await tab.reload();
  await tab.click("page:Draw");
  await tab.click("own:My game");
  await tab.shows("Entrant");
});
