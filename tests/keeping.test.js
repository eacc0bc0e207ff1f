// The page changes only what the user changed.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Key } from "selenium-webdriver";
import { assertNear, CHROMIUM_ONLY, field, slider } from "./support/cases.js";
import { usePage } from "./support/page.js";
import { coloured } from "./support/pixels.js";

const page = usePage();

for (const [name, selector, start] of [
  ["the picture", "#canvas-0", [0.6, 0.8]],
  ["a slider", slider("gamma"), [0.3, 0.5]],
  ["a plot", "#canvas-1", [0.5, 0.4]],
]) {
  test(`a swipe from ${name} only scrolls`, CHROMIUM_ONLY, async () => {
    await page.resize(375, 667);
    await page.open();
    const before = await page.state();
    // Eleven degrees off the vertical.
    await page.swipe(selector, start, [-29, -150]);
    assert.ok((await page.run(() => scrollY)) > 80);
    assert.deepEqual(await page.state(), before);
    assert.deepEqual(
      [await page.find("#tooltip").isDisplayed(), await page.attribute("#undo", "aria-disabled")],
      [false, "true"],
    );
    await page.swipe(slider("L"), [0.97, 0.5], [-100, 0]);
    assert.ok((await page.state()).L < 0.7);
  });
}

test("a clicker works wherever the last click left the focus, and a text box keeps its arrows", async () => {
  await page.load("lecture", { "talk.md": "## One\n\n[figure](#L=0.65)\n\n## Two\n\n[figure](#view=fit)\n" });
  const step = async () => (await page.text("#lecture-text"))[0];
  for (const [selector, forward, back] of [
    [slider("L"), Key.ARROW_RIGHT, Key.ARROW_LEFT],
    [field("L"), Key.ARROW_DOWN, Key.ARROW_UP],
    ["#steps [value='0']", Key.PAGE_DOWN, Key.PAGE_UP],
  ]) {
    await page.click(selector);
    await page.press(forward);
    assert.equal(await step(), "2", selector);
    await page.press(back);
    assert.deepEqual([await step(), (await page.state()).L], ["1", 0.65]);
  }
  await page.press(Key.PAGE_DOWN);
  await page.click("#paste");
  await page.press("ac", Key.ARROW_LEFT, "b", Key.ARROW_UP);
  assert.deepEqual([await step(), await page.attribute("#paste", "value")], ["2", "abc"]);
});

test("an element that has gone missing brings an alert, and not a deaf page", async () => {
  await page.run(() => document.getElementById("readout-1").remove());
  await page.driver.actions().sendKeys("s").perform();
  assert.match(await page.until(() => page.find("#alert").getText()), /internal error. Reload it/);
  assert.notDeepEqual(await page.complaints(), []);
  await page.open();
});

test("canvases are painted again after the GPU has reset", async () => {
  await page.run(() => {
    for (const canvas of document.querySelectorAll("canvas")) {
      canvas.getContext("2d").clearRect(0, 0, 1e4, 1e4);
      canvas.dispatchEvent(new Event("contextrestored"));
    }
  });
  for (const index of [0, 1, 2]) assert.ok(coloured(await page.pixels(`#canvas-${index}`)) > 300);
});

test("a panel behind a phone's controls catches up when the drag ends", async () => {
  await page.resize(390, 667);
  await page.open("plot=total");
  const [{ total }] = await page.drag(slider("gamma"), 0.6, 0.4);
  await page.settle();
  const label = await page.attribute("#canvas-2", "aria-label");
  assertNear(+label.match(/Now Φ = ([\d.]+)/)[1], total, 0.01);
});

test("a Russian layout has the same keys", CHROMIUM_ONLY, async () => {
  const press = async (key, code, modifiers = 0) => {
    for (const type of ["keyDown", "keyUp"])
      await page.devTools("Input.dispatchKeyEvent", { type, key, code, modifiers });
    await page.settle();
  };
  await press("ы", "KeyS");
  assert.equal((await page.state()).L, 0.95);
  await press("я", "KeyZ", 2);
  assert.equal((await page.state()).L, 1);
  await press("д", "KeyL");
  assert.match(await page.text("#lecture-text"), /^1\//);
  await press("з", "KeyP");
  assert.equal(await page.attribute("html", "data-projector"), "");
  await press("з", "KeyP");
  await page.until(() => page.run(() => document.fullscreenElement === null));
});
