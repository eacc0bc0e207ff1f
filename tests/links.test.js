// The address, the share dialog and embedding.

import assert from "node:assert/strict";
import { test } from "node:test";
import readQr from "jsqr";
import { PNG } from "pngjs";
import { Key } from "selenium-webdriver";
import { action, field, view } from "./support/cases.js";
import { usePage } from "./support/page.js";

const page = usePage();

test("the address follows the page, and the page follows the address, Back and a reload", async () => {
  await page.open("", `${page.site.url}?gamma=1e-4&id=7&fbclid=x#L=0.5`);
  await page.click(view("discrete"));
  const state = await page.state();
  assert.deepEqual([state.gamma, state.L, (await page.link()).get("view")], [1e-4, 0.5, "discrete"]);
  await page.driver.navigate().refresh();
  await page.ready();
  assert.deepEqual(await page.state(), state);
  await page.driver.navigate().back();
  await page.until(async () => (await page.run(() => window.twinBranching?.state().view)) === "cycle");
  await page.visit("gamma=<img src=x>&L=0.3");
  assert.deepEqual((await page.state()).history, [0.01, 0.3]);
  assert.match(await page.text("[role=alert]"), /gamma: “<img src=x>”/);
});

test("the copied link and the QR code give the same state", async () => {
  await page.press("3", "s");
  const state = await page.state();
  await page.click(action("share"));
  const link = await page.attribute("#share-link", "value");
  const { data, width, height } = PNG.sync.read(await page.screenshot());
  assert.equal(readQr(new Uint8ClampedArray(data), width, height)?.data, link);
  await page.click(action("copy-link"));
  await page.until(async () => (await page.text("#share-status")) === "Copied.");
  await page.press(Key.ESCAPE);
  await page.find(field("L")).clear();
  await page.click(field("L"));
  await page.chord(Key.CONTROL, "a");
  await page.chord(Key.CONTROL, "v");
  assert.equal(await page.attribute(field("L"), "value"), link);
  await page.open("", link);
  assert.deepEqual(await page.state(), state);
});

test("a typical link is short, and its QR code scans when small and blurred", async () => {
  await page.open("gamma=3.16e-4&Gamma=0.525&r=0.0275&history=0.01,1,0.385&L=0.72&plot=force&units=physical");
  await page.click(action("share"));
  const link = await page.attribute("#share-link", "value");
  assert.ok(link.split("#")[1].length <= 100, link);
  // As a camera in the back row has it.
  await page.run(() =>
    Object.assign(document.querySelector("#qr svg").style, { width: "170px", filter: "blur(0.6px)" }),
  );
  const { data, width, height } = PNG.sync.read(await page.screenshot());
  assert.equal(readQr(new Uint8ClampedArray(data), width, height)?.data, link);
});
