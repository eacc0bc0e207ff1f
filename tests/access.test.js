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
  if (await page.run(() => !window.axe)) await page.run(axe.source);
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

test("a bare number is read once, in the unit that was on show", async () => {
  for (const [fragment, selector, text, expected] of [
    ["units=physical", field("gamma"), "0.005", "5e-3 J/m²"],
    ["units=physical", field("Gamma"), "0.5", "0.5 MJ/m³"],
    ["view=alloy&Lmax=5mm&gamma=4e-6", "#alloy-Lmax", "0.5", "0.5 mm"],
  ]) {
    await page.open(fragment);
    await page.type(selector, text);
    const shown = `${await page.attribute(selector, "value")} ${await page.text(`${selector}-unit`)}`;
    assert.deepEqual([shown, await page.text(`${selector}-problem`)], [expected, ""]);
  }
});

test("refused text stays in its field, with a message, until it is corrected", async () => {
  await page.type(field("Gamma"), "1,000");
  assert.match(await page.text(`${field("Gamma")}-problem`), /ambiguous/);
  assert.equal(await page.attribute(field("Gamma"), "value"), "1,000");
  await page.press(Key.BACK_SPACE, Key.BACK_SPACE, Key.BACK_SPACE, "2", Key.ENTER);
  assert.deepEqual([(await page.state()).Gamma, await page.text(`${field("Gamma")}-problem`)], [1.2, ""]);
});

test("the page hears that the system asks for reduced motion", CHROMIUM_ONLY, async (context) => {
  await page.emulate(context, { "prefers-reduced-motion": "reduce" });
  await page.visit("L=0.3&play=on");
  const { L, playing } = await page.state();
  assert.deepEqual([L, playing], [0.3, false]);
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

test("axe finds no violation in any view, theme or dialog", async (context) => {
  await page.holdStill(context);
  for (const scene of [...SCENES, "theme=dark&L=0.01&gamma=x", "theme=dark&view=alloy", "embed=on"]) {
    await page.visit(scene);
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
  test(`every view fits ${width}×${height}`, async (context) => {
    await page.holdStill(context);
    await page.resize(width, height);
    const found = [];
    for (const scene of SCENES) {
      await page.visit(scene);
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
