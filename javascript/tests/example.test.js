// The example's page, with the package in a web worker, from a host that sends no special header.
import assert from "node:assert/strict";
import test from "node:test";

const { Host, launch } = await import(`${process.env.SATISFICE_ROOT}/tests/browser/driver.js`);

test("in a browser, the example plays a game to its end", async (t) => {
  const host = await new Host(process.cwd()).start();
  const browser = await launch();
  t.after(() => Promise.all([browser.close(), host.stop()]));
  const page = await browser.newPage();
  await page.goto(host.address);
  await page.locator("#level").fill("6");
  const news = page.locator("#news");
  while (!(await news.filter({ hasNotText: "Thinking" }).textContent()).match(/You|draw/))
    await page.locator("button:enabled").first().click();
  const seeds = (await page.locator("button").allTextContents()).map(Number);
  assert.equal(
    seeds.reduce((sum, pit) => sum + pit),
    48,
  );
  assert.ok(seeds[13] > 0);
});
