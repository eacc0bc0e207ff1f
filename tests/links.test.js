// The address, the share dialog and embedding.

import assert from "node:assert/strict";
import { test } from "node:test";
import readQr from "jsqr";
import { PNG } from "pngjs";
import { Key } from "selenium-webdriver";
import { action, assertNear, field, referenceRow } from "./support/cases.js";
import { usePage } from "./support/page.js";

const page = usePage();

test("a link typed by hand means grown to that length, also when edited in place", async () => {
  await page.open("gamma=1e-3&Gamma=0.35&r=0.0105&L=0.5");
  assertNear((await page.state()).h0, referenceRow("cycle", { gamma: 1e-3, r: 0.0105 }).growing[0].h0, 5e-3);
  await page.driver.get(`${page.site.url}#gamma=1e-2&L=0.3`);
  await page.until(async () => (await page.state()).gamma === 1e-2);
  assert.deepEqual((await page.state()).history, [0.01, 0.3]);
  await page.driver.navigate().back();
  await page.until(async () => (await page.state()).L === 0.5);
});

test("reloading keeps the history, the view and the ghost", async () => {
  await page.press("g", "1", "s", "s", Key.ARROW_RIGHT, "u");
  await page.click("[data-figure='3']");
  const look = async () => [await page.state(), await page.text("#readouts, .legend")];
  const before = await look();
  assert.equal((await page.link()).get("v"), "1");
  await page.driver.navigate().refresh();
  await page.ready();
  assert.deepEqual(await look(), before);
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

test("a damaged link keeps its good values, and names the bad ones as text", async () => {
  await page.open("gamma=<img src=x>&Gamma=1.2&r=7&view=scal&colour=red&L=0.5");
  const { gamma, Gamma, L } = await page.state();
  assert.deepEqual([gamma, Gamma, L], [1e-3, 1.2, 0.5]);
  assert.match(
    await page.text("[role=alert]"),
    /gamma: “<img src=x>”.*r: “7” is not 0 or from 1e-5 to 1.*view: “scal”.*“colour”/,
  );
  await page.click(action("dismiss"));
  assert.equal(await page.text("[role=alert]"), "");
});

test("a history beyond the limit is refused", async () => {
  await page.open(`Gamma=2&history=${"1,0.5,".repeat(5000)}1`);
  assert.match(await page.text("[role=alert]"), /10001 lengths, and the limit is 61/);
  assert.equal((await page.state()).Gamma, 2);
});

test("links open as mail and course systems deliver them", async () => {
  const endings = [".", ")", ",", "?utm_source=mail"].map((ending) => `#gamma=1e-4&L=0.5${ending}`);
  for (const address of [
    ...endings,
    "#gamma=1e-4%26L=0.5",
    "?gamma=1e-4&L=0.5&utm_source=mail&v=3",
    "?gamma=1e-4#L=0.5",
  ]) {
    await page.open("", page.site.url + address);
    const { gamma, L } = await page.state();
    assert.deepEqual([gamma, L, await page.text("#alert")], [1e-4, 0.5, ""], address);
  }
});

test("a key typed after ? does not come back once it has been changed", async () => {
  await page.open("", `${page.site.url}?gamma=1e-4&id=7&fbclid=x`);
  await page.type(field("gamma"), "1e-3");
  assert.equal(await page.shared(), `${page.site.url}?id=7#v=1`);
  await page.link();
  await page.driver.navigate().refresh();
  await page.ready();
  assert.equal((await page.state()).gamma, 1e-3);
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
