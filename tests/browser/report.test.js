// Drives the HTML report in headless Chromium. Needs `beltcheck` and `chromium` on the PATH.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { launch } from "./chromium.js";

const FLEET = fileURLToPath(new URL("../../fixtures/fleet", import.meta.url));
const MARKUP = "</script><img src=x onerror=alert(1)>";
const folder = mkdtempSync(join(tmpdir(), "beltcheck-"));
let browser;

before(async () => {
  browser = await launch();
});

after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

function report(name, ...inputs) {
  const path = join(folder, `${name}.html`);
  const run = spawnSync("beltcheck", ["check", ...inputs, "--quiet", "-o", path], { cwd: folder });
  assert.equal(run.status, 1, String(run.error ?? run.stderr));
  return path;
}

/** Fails on any console message, error, dialog, or request but that for the page itself. */
async function visit(path, options, use) {
  const page = await browser.newPage(options);
  const url = pathToFileURL(path).href;
  const troubles = [];
  page.on("console", (message) => troubles.push(message.text()));
  page.on("pageerror", (error) => troubles.push(error.message));
  page.on("dialog", (dialog) => troubles.push(dialog.message()));
  page.on("request", (request) => request.url().startsWith(url) || troubles.push(request.url()));
  await page.goto(url);
  await use(page, url);
  assert.deepEqual(troubles, []);
  await page.close();
}

const ids = (page) => page.locator(".list tbody a").allTextContents();
const sheets = async (page) => (await page.pdf({ preferCSSPageSize: true })).toString("latin1").match(/\/Type \/Page\b/g).length;

test("filters, searches, sorts and opens a drive", () =>
  visit(report("fleet", FLEET), {}, async (page) => {
    await page.selectOption("[name=verdict]", "fail");
    await page.selectOption("[name=site]", "Utilities");
    assert.deepEqual(await ids(page), ["FN-502", "PM-511"]);
    await page.click("[data-sort=id] button");
    await page.click("[data-sort=id] button");
    assert.deepEqual(await ids(page), ["PM-511", "FN-502"]);
    await page.selectOption("[name=rule]", "guard");
    await page.selectOption("[name=family]", "classical");
    await page.selectOption("[name=supplier]", "Sample Machinery");
    assert.deepEqual(await ids(page), ["PM-511"]);

    await page.reload();
    await page.fill("[name=search]", "second TORQUE");
    assert.deepEqual(await ids(page), ["TQ-102"]);
    await page.click(".list tbody a");
    assert.match(await page.locator(".drive.open").innerText(), /7-5MS1320[^]*Tensioning card/);
    assert.equal(await page.locator(".drive:visible").count(), 1);
    assert.equal(await sheets(page), 2);
    await page.goBack();
    await page.waitForSelector(".list:visible");
    await page.fill("[name=search]", "TQ-101");
    await page.click(".list tbody a");
    await page.waitForSelector(".drive.open");
    assert.equal(await sheets(page), 1);
  }));

test("a Japanese report is filtered by the same keys, and searched by its own titles", () =>
  visit(report("japanese", FLEET, "--lang", "ja"), { viewport: { width: 360, height: 740 } }, async (page) => {
    await page.selectOption("[name=verdict]", { label: "不合格" });
    await page.selectOption("[name=site]", "Utilities");
    assert.deepEqual(await ids(page), ["FN-502", "PM-511"]);
    await page.fill("[name=search]", "安全カバー");
    assert.deepEqual(await ids(page), ["PM-511"]);
    assert.equal(await page.locator("#shown").textContent(), "48台中 1台");
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
    await page.click(".list tbody a");
    await page.waitForSelector(".drive.open");
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  }));

test("a small report is whole without JavaScript", () =>
  visit(report("plain", FLEET), { javaScriptEnabled: false }, async (page) => {
    assert.equal(await page.locator(".drive:visible").count(), (await ids(page)).length);
  }));

test("nothing is wider than a phone", () =>
  visit(report("phone", FLEET), { viewport: { width: 360, height: 740 } }, async (page) => {
    await page.waitForSelector("body.all");
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
    await page.click(".list a:text('TQ-102')");
    await page.waitForSelector(".drive.open");
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  }));

test("10,000 drives are packed small, and a page is drawn on demand as it would be written", async () => {
  const drive = (number) => ({
    id: `設備-${number}`,
    name: MARKUP,
    belt: `${2 + (number % 9)}-5MS1320`,
    power: 3 + (number % 400) / 100,
    driver: { outside_diameter: 80 + (number % 30), speed: 2600 },
    driven: { pitch_diameter: 38 + (number % 7) },
  });
  writeFileSync(join(folder, "many.json"), JSON.stringify(Array.from({ length: 10000 }, (_, number) => drive(number)), null, 1));
  writeFileSync(join(folder, "one.json"), JSON.stringify(drive(9999)));
  const [many, one] = [report("many", "many.json"), report("one", "one.json")];
  assert.ok(statSync(many).size < 15e6, `${statSync(many).size} bytes`);

  const texts = [];
  for (const path of [many, one]) {
    await visit(path, {}, async (page, url) => {
      await page.goto(`${url}#drive-設備-9999`);
      const text = await page.locator(".drive.open").innerText();
      assert.ok(text.includes(MARKUP));
      assert.equal(await page.locator("img").count(), 0);
      texts.push(text.replace(/\w+\.json:\d+:\d+/g, ""));
    });
  }
  assert.equal(texts[0], texts[1]);
});
