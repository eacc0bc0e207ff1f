// The microstructure as it is drawn. Its geometry has native tests.

import assert from "node:assert/strict";
import { test } from "node:test";
import { action, assertNear, field } from "./support/cases.js";
import { BROWSER } from "./support/launch.js";
import { usePage } from "./support/page.js";
import { agree, colourAt, extent, INK } from "./support/pixels.js";

const page = usePage();
const PICTURE = "#canvas-0";

/** The minority variant's share of each pixel down a column. */
function column(image, x) {
  return Array.from(
    { length: image.height },
    (_, y) => (INK.majority[0] - colourAt(image, x, y)[0]) / (INK.majority[0] - INK.minority[0]),
  );
}

const needlesIn = (shares) => shares.filter((share, y) => share > 0.08 && !(shares[y - 1] > 0.08)).length;

test("it shares the profile’s x axis, and has the solved spacing and fraction", async () => {
  await page.open("gamma=3e-5&Gamma=0.1&r=0&marks=none");
  const [picture, curve] = [await page.pixels(PICTURE), extent(await page.pixels("#canvas-1"), INK.growth)];
  const twins = extent(picture, INK.majority);
  assert.ok(Math.abs(twins.left - curve.left) <= 3 && Math.abs(twins.right - curve.right) <= 4);
  const { x, h } = await page.call("solveStatic", { gamma: 3e-5, Gamma: 0.1 });
  const scale = twins.right - twins.left;
  const period = Math.round(8 * h[0] * scale);
  assert.ok(period <= picture.height);
  for (const place of [0.3, 0.6, 0.85]) {
    const node = x.findIndex((value) => value > place);
    const shares = column(picture, Math.round(twins.left + x[node] * scale)).slice(0, period);
    // A needle can be cut in two by the edges, or too thin to tint a pixel.
    assert.ok(Math.abs(needlesIn(shares) - period / scale / h[node]) <= 1.5, `at ${place}`);
    assertNear(shares.reduce((sum, share) => sum + share) / shares.length, 1 - 0.6992, 0.03);
  }
  assert.match(await page.text("#legend-0"), /spacing computed, arrangement schematic/);
});

test("the pinned zone stands still while the rest moves", async () => {
  await page.open("history=0.01,1&L=0.95&marks=none");
  const before = await page.pixels(PICTURE);
  await page.type(field("L"), "0.9");
  const after = await page.pixels(PICTURE);
  const left = extent(before, INK.majority).left;
  assert.ok(agree(before, after, { top: 40, right: left + Math.round(0.3 * before.width) }));
  assert.ok(!agree(before, after, { top: 40, right: left + Math.round(0.7 * before.width) }));
});

test("the interface follows the mouse", async () => {
  await page.open("marks=none");
  const image = await page.pixels(PICTURE);
  const states = await page.drag(PICTURE, extent(image, INK.majority).right / image.width, 0.5, 0.7);
  assert.deepEqual(states[1].history, [0.01, 1, states[0].L, states[1].L]);
  assert.ok(Math.abs(extent(await page.pixels(PICTURE), INK.majority).right - 0.7 * image.width) <= 3);
  await page.click("#undo");
  assert.deepEqual((await page.state()).history, [0.01, 1]);
});

test("a finger drags the interface", async () => {
  await page.touch(PICTURE, [0.9, 0.8, 0.6]);
  assertNear((await page.state()).L, 0.64, 0.03);
});

test("two fingers pinch to zoom", { skip: BROWSER === "webkit" && "its driver has one finger" }, async () => {
  await page.touch(PICTURE, [0.45, 0.4, 0.3], [0.55, 0.6, 0.7]);
  assert.deepEqual((await page.state()).history, [0.01, 1]);
  assertNear(+(await page.link()).get("zoom"), 4, 0.05);
});

test("twins finer than a pixel blend, and zooming resolves a dozen generations", async (context) => {
  await page.holdStill(context);
  await page.open("gamma=1e-8&Gamma=0.35&r=0&marks=none");
  assert.ok((await page.state()).N > 12);
  const shares = column(await page.pixels(PICTURE), 600).slice(0, 100);
  assert.ok(shares.every((share) => Math.abs(share - 0.3) < 0.02));
  for (let i = 0; i < 19; i++) await page.click(action("zoom-in"));
  const image = await page.pixels(PICTURE);
  const { hL } = await page.state();
  const pixelsATwin = (hL * (await page.link()).get("zoom") * (image.width - 80)) / 1.08;
  assert.ok(pixelsATwin > 20);
  assert.ok(
    Math.abs(needlesIn(column(image, extent(image, INK.majority).right - 17)) - image.height / pixelsATwin) <=
      2,
  );
});

test("the wheel zooms", async () => {
  await page.driver
    .actions()
    .scroll(0, 0, 0, -200, await page.find(PICTURE))
    .perform();
  await page.until(async () => (await page.link()).get("zoom") > 1);
  await page.press("-", "-");
  assert.equal((await page.link()).get("zoom"), "1");
});
