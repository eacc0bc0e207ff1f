// The page changes only what the user changed.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Key } from "selenium-webdriver";
import { action, assertNear, CHROMIUM_ONLY, field, slider, view, VIEWS } from "./support/cases.js";
import { usePage } from "./support/page.js";
import { coloured } from "./support/pixels.js";

const page = usePage();
const shown = async (selector) =>
  `${await page.attribute(selector, "value")} ${await page.text(`${selector}-unit`)}`;
const keysOf = (link) => link.split("#")[1].replace(/&view=\w+/, "");

test("a field's unit changes only when another is typed", async () => {
  await page.open("view=alloy");
  for (const [text, expected] of [
    ["0.001", "1e-3 J/m²"],
    ["0.002", "2e-3 J/m²"],
    ["30 mJ/m2", "30 mJ/m²"],
    ["2000", "2000 mJ/m²"],
  ]) {
    await page.type("#alloy-gamma", text);
    assert.equal(await shown("#alloy-gamma"), expected);
  }
  await page.open("units=physical");
  await page.drag(slider("Gamma"), 0.5, 0.01);
  await page.press(Key.ESCAPE);
  await page.click("#preset-2");
  assert.deepEqual([await page.text(`${field("Gamma")}-unit`), await shown(field("L"))], ["MJ/m³", "200 µm"]);
});

test("the user's alloy survives every view and figure, and the paper's values are one click away", async () => {
  await page.open("view=alloy");
  for (const [key, text] of Object.entries({ mu: "30", gamma: "0.05", Lmax: "100" }))
    await page.type(`#alloy-${key}`, text);
  const own = keysOf(await page.shared());
  const figures = ["2", "3", "4", "5", "6", "7", "8"].map((number) => `[data-figure="${number}"]`);
  const others = await page.run(() =>
    [...document.querySelectorAll("[data-value]")].map(({ dataset }) => dataset.value),
  );
  assert.equal(others.length + figures.length, Object.keys(VIEWS).length + 1);
  for (const selector of [...others.map(view), ...figures]) {
    await page.click(selector);
    assert.equal(keysOf(await page.shared()), own, selector);
  }
  await page.click("#intro button:last-child");
  assert.equal(keysOf(await page.shared()), "v=1&gamma=1e-4&r=1.05e-3&Lmax=2e-4");
  assert.match(await page.text("#status"), /replaced your material. Undo/);
  await page.click("#undo");
  assert.equal(keysOf(await page.shared()), own);
});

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

test("ending the lecture brings the settings back, and it resumes where it was left", async () => {
  await page.open("gamma=2e-4&mu=3e10&history=0.01,1&L=0.6&plot=force");
  const own = await page.shared();
  await page.click("#start-lecture");
  await page.click("#steps [value='6']");
  await page.click("#end-lecture");
  assert.equal(await page.shared(), own);
  await page.type(field("gamma"), "1e-2");
  await page.press(Key.PAGE_DOWN);
  assert.match(await page.text("#lecture-text"), /^7\//);
  await page.click(view("alloy"));
  assert.deepEqual([(await page.state()).gamma, await page.attribute("#alloy-mu", "value")], [1e-2, "30"]);
});

test("Back returns to the previous view with what has been entered since, and drags add no entries", async () => {
  // The history's own length stops at 50.
  await page.run(() => {
    const push = history.pushState.bind(history);
    window.entries = 0;
    history.pushState = (...parameters) => (window.entries++, push(...parameters));
  });
  await page.click('[data-figure="7"]');
  await page.click(view("discrete"));
  await page.drag(slider("Gamma"), 0.5, 0.6, 0.7);
  const { Gamma } = await page.state();
  await page.link();
  assert.equal(await page.run(() => window.entries), 2);
  for (const name of ["summary", "cycle"]) {
    await page.driver.navigate().back();
    await page.until(async () => (await page.state()).view === name);
    assert.equal((await page.state()).Gamma, Gamma);
  }
  await page.driver.navigate().forward();
  await page.until(async () => (await page.state()).view === "summary");
});

test("Back from a figure or a lecture gives the page as it was", async () => {
  const before = await page.state();
  for (const selector of ['[data-figure="7"]', "#start-lecture"]) {
    await page.click(selector);
    await page.driver.navigate().back();
    await page.until(async () => (await page.state()).gamma === before.gamma);
    assert.deepEqual([await page.state(), await page.text("#lecture")], [before, ""]);
  }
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

test("a menu has no hidden option, and an unknown value changes nothing", async () => {
  const before = await page.shared();
  await page.run(() => {
    for (const menu of document.querySelectorAll("select[data-choice]")) {
      menu.value = "";
      menu.dispatchEvent(new Event("change", { bubbles: true }));
    }
  });
  assert.deepEqual([await page.shared(), await page.text("option[hidden]")], [before, ""]);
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

test("every clicker drives the lecture, wherever the last click left the focus", async () => {
  for (const [forward, back] of [
    [Key.PAGE_DOWN, Key.PAGE_UP],
    [Key.ARROW_RIGHT, Key.ARROW_LEFT],
    [Key.ARROW_DOWN, Key.ARROW_UP],
  ]) {
    for (const selector of [slider("L"), field("L"), "#steps"]) {
      await page.open("step=alloy");
      await (selector === "#steps" ? page.click("#steps [value='0']") : page.click(selector));
      await page.press(forward);
      assert.match(await page.text("#lecture-text"), /^2\//, selector);
      await page.press(back);
      assert.deepEqual([(await page.text("#lecture-text"))[0], (await page.state()).L], ["1", 0.65]);
    }
  }
  await page.click(action("full-page"));
  await page.press(Key.ARROW_RIGHT);
  assert.equal((await page.state()).L, 0.7);
});
