// Keys, projector mode, ghosts, undo and the guided lecture.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Key } from "selenium-webdriver";
import { action, field } from "./support/cases.js";
import { usePage } from "./support/page.js";
import { colourAt, extent, INK } from "./support/pixels.js";

const page = usePage();

test("keys reach the page, once Escape has closed a dialog", async () => {
  await page.press("?");
  assert.ok(await page.find("#help").isDisplayed());
  await page.press(Key.ESCAPE, "s", Key.ARROW_LEFT, Key.ARROW_RIGHT);
  assert.deepEqual((await page.state()).history, [0.01, 1, 0.9, 0.95]);
  await page.chord(Key.CONTROL, "z");
  assert.equal((await page.state()).L, 0.9);
});

test("keys are quiet in a field", async () => {
  const before = await page.state();
  await page.click(field("gamma"));
  await page.press("s", "r", "1", " ", "p", "?", Key.ESCAPE);
  assert.deepEqual(await page.state(), before);
  assert.equal(await page.attribute("html", "data-projector"), null);
  assert.equal(await page.attribute(field("gamma"), "value"), "1e-3");
});

test("projector mode is full screen with larger type, and any panel can be enlarged", async () => {
  const typeSize = async () => parseFloat(await page.find("html").getCssValue("font-size"));
  const usual = await typeSize();
  await page.press("p");
  await page.until(() => page.run(() => document.fullscreenElement !== null));
  await page.settle();
  assert.ok((await typeSize()) > 1.25 * usual);
  await page.press("p");
  await page.until(() => page.run(() => document.fullscreenElement === null));
  for (const i of [0, 1, 2]) {
    const { height } = await page.box(`#canvas-${i}`);
    await page.click(`#enlarge-${i}`);
    assert.ok((await page.box(`#canvas-${i}`)).height > 1.5 * height);
    await page.press(Key.ESCAPE);
  }
});

test("the theme changes the page and its plots together", async () => {
  await page.open("theme=light");
  await page.click(action("theme"));
  assert.deepEqual(colourAt(await page.pixels("#canvas-1"), 1, 1), [18, 23, 31]);
  assert.match(await page.find("body").getCssValue("background-color"), /18, 23, 31/);
});

test("a ghost keeps the curves, with their parameters", async () => {
  const kept = extent(await page.pixels("#canvas-1"), INK.growth);
  await page.click("#ghost");
  await page.type(field("gamma"), "3e-4");
  const ghost = extent(await page.pixels("#canvas-1"), INK.ghost);
  assert.ok(Math.abs(ghost.right - kept.right) <= 2 && ghost.count > 400);
  assert.match(await page.text("#legend-1"), /ghost: γ̄ = 1e-3, Γ̄ = 0.35, r̄ = 0.0105/);
  await page.click("#ghost");
  assert.ok(extent(await page.pixels("#canvas-1"), INK.ghost).count < 50);
});

test("Space plays after a click on a control, and presses one that Tab has reached", async () => {
  await page.open("lecture=6");
  await page.click("#next");
  await page.press(Key.SPACE);
  assert.equal((await page.state()).playing, true);
  assert.match(await page.text("#lecture-text"), /^7\/8/);
  await page.click("#previous");
  await page.press(Key.TAB, Key.SPACE);
  assert.match(await page.text("#lecture-text"), /^7\/8/);
});

test("on a phone the lecture’s picture and loop are both in view", async () => {
  await page.resize(390, 844);
  await page.open("lecture=8");
  assert.ok((await page.box("#canvas-2")).bottom <= (await page.box("#dock")).top);
});
