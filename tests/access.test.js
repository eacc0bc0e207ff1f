// Typing, keyboards, screen readers, and screens of every size.

import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { Key } from "selenium-webdriver";
import { action, CHROMIUM_ONLY, field, slider, STEPS, VIEWS } from "./support/cases.js";
import { BROWSER } from "./support/launch.js";
import { usePage } from "./support/page.js";

const page = usePage();
const SCENES = [
  ...Object.keys(VIEWS).map((view) => `view=${view}`),
  "units=physical&gamma=1e-8",
  "lecture=4",
  "projector=on&lecture=7",
  "ghost.gamma=1e-4",
  ...STEPS.map((step) => `step=${step}&answer=on`),
];

async function violations() {
  await page.run(axe.source);
  return page.run(async () =>
    (await window.axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`),
  );
}

/** Whatever is cut off, or lies beyond the window. */
function misfits(mayScrollDown) {
  const root = document.documentElement;
  const isCut = (element) =>
    element.scrollWidth > element.clientWidth + 1 ||
    (getComputedStyle(element).overflowY === "hidden" && element.scrollHeight > element.clientHeight + 2);
  const isOutside = ({ right, bottom }) =>
    right > root.clientWidth + 1 || (!mayScrollDown && bottom > innerHeight + 1);
  return [
    ...(root.scrollWidth > root.clientWidth || (!mayScrollDown && root.scrollHeight > root.clientHeight)
      ? [root]
      : []),
    ...[...document.querySelectorAll("#dock .name, #intro, #warning, #transport")].filter(isCut),
    ...[
      ...document.querySelectorAll(
        "#panels canvas, #side button, #side input, header button, summary, #lecture button",
      ),
    ].filter((element) => isOutside(element.getBoundingClientRect())),
    ...[...document.querySelectorAll("canvas")].filter((canvas) => canvas.clientHeight < 95),
  ].map((element) => element.id || element.textContent.slice(0, 50));
}

test("values are taken as people type them", async () => {
  for (const text of ["1e-3", "1E-3", "0,001", "1×10^-3", "10⁻³", "1e−3", " 1e-3  "]) {
    await page.type(field("gamma"), "0.1");
    await page.type(field("gamma"), text);
    assert.equal((await page.state()).gamma, 1e-3, text);
  }
  for (const [text, length] of [
    ["10 um", 0.5],
    ["20 µm", 1],
  ]) {
    await page.type(field("L"), text);
    assert.equal((await page.state()).L, length);
  }
});

test("bad text gets a message beside its field, and the old value stays", async () => {
  for (const [text, message] of [
    ["1,000", /ambiguous/],
    ["<b>x</b>", /“<b>x<\/b>” is not a number/],
    ["11", /from 0.01 to 10, not 11/],
  ]) {
    await page.type(field("Gamma"), text);
    assert.match(await page.text(`${field("Gamma")}-problem`), message);
    assert.deepEqual(
      [(await page.state()).Gamma, await page.attribute(field("Gamma"), "aria-invalid")],
      [0.35, "true"],
    );
  }
  await page.type(field("Gamma"), "1,2");
  assert.deepEqual([(await page.state()).Gamma, await page.text(`${field("Gamma")}-problem`)], [1.2, ""]);
});

test("Tab reaches every control, and the focus survives a change of view", async () => {
  const controls = await page.run(() => {
    window.reached = new Set();
    addEventListener("focusin", ({ target }) => window.reached.add(target));
    const all = document.querySelectorAll(
      ":is(header, main) :is(button, input, select, a, summary, [tabindex])",
    );
    return [...all].filter((control) => control.offsetWidth).length;
  });
  await page.press(...Array(controls).fill(Key.TAB));
  assert.deepEqual(await page.run(() => [window.reached.size, document.activeElement.id]), [
    controls,
    "more-readouts",
  ]);
  await page.find("#enlarge-2").sendKeys(Key.ENTER);
  await page.settle();
  assert.equal(await page.run(() => document.activeElement.ariaLabel), "Show all panels");
});

test("sliders announce their real values, and canvases what they show", async () => {
  assert.equal(await page.attribute(slider("gamma"), "aria-valuetext"), "1e-3");
  await page.press("u");
  assert.equal(await page.attribute(slider("L"), "aria-valuetext"), "20 µm");
  assert.match(await page.attribute("#canvas-0", "aria-label"), /spacing goes from 1.97\sµm to 408\snm/);
});

test("axe finds no violation in any view, theme or dialog", async () => {
  for (const scene of [...SCENES, "theme=dark&L=0.01&gamma=x", "theme=dark&view=alloy", "embed=on"]) {
    await page.open(scene);
    assert.deepEqual(await violations(), [], scene);
  }
  await page.open();
  for (const dialog of ["share", "export", "help", "glossary", "add-step"]) {
    await page.click(action(dialog));
    assert.deepEqual(await violations(), [], dialog);
    await page.press(Key.ESCAPE);
  }
  for (const menu of ["learn", "paper"]) {
    await page.click(`#menu-${menu} summary`);
    assert.deepEqual(await violations(), [], menu);
  }
  await page.resize(390, 844);
  await page.open();
  assert.deepEqual(await violations(), [], "on a phone");
});

for (const [width, height] of [
  [1280, 720],
  [1024, 768],
  [1920, 1080],
  [390, 844],
  [844, 390],
]) {
  test(`every view fits ${width}×${height}`, async () => {
    await page.resize(width, height);
    const found = [];
    for (const scene of SCENES) {
      await page.open(scene);
      found.push(
        ...(await page.run(misfits, Math.min(width, height) < 400)).map((misfit) => `${scene}: ${misfit}`),
      );
    }
    assert.deepEqual(found, []);
  });
}

test("a slider follows a finger on a phone", async () => {
  await page.resize(390, 844);
  await page.open();
  await page.touch(slider("L"), [0.97, 0.8, 0.6, 0.5]);
  assert.ok(Math.abs((await page.state()).L - 0.5) < 0.03);
});

test("canvases keep one pixel to each of the screen’s", async () => {
  // WebKit's driver cannot set the ratio.
  for (const [width, ratio] of BROWSER === "webkit"
    ? [[1100, 1]]
    : [
        [1100, 2],
        [1280, 1.5],
        [1200, 3],
      ]) {
    await page.resize(width, 720, ratio);
    await page.until(
      async () =>
        (await page.pixels("#canvas-1")).width ===
        Math.round(ratio * Math.round((await page.box("#surface-1")).width)),
    );
  }
});

test("with reduced motion nothing plays by itself", CHROMIUM_ONLY, async (context) => {
  await page.emulate(context, { "prefers-reduced-motion": "reduce" });
  await page.open("lecture=7");
  await page.press(Key.PAGE_DOWN);
  const { L, playing } = await page.state();
  assert.deepEqual([L, playing], [0.3, false]);
});
