// What a drag and a transition leave on the canvases. Their course has native tests.

import assert from "node:assert/strict";
import { test } from "node:test";
import { CHROMIUM_ONLY, slider } from "./support/cases.js";
import { usePage } from "./support/page.js";
import { agree } from "./support/pixels.js";

const page = usePage();
const PROFILE = "#canvas-1";
const WITH_MOTION = { "prefers-reduced-motion": "no-preference" };

test(
  "a drag holds the axes, leaves no trail, and ends on the link’s figure",
  CHROMIUM_ONLY,
  async (context) => {
    await page.emulate(context, WITH_MOTION);
    const before = await page.pixels(PROFILE);
    const { left, top, width, height } = await page.box(slider("gamma"));
    const mouse = (type, share) => page.mouse(type, left + share * width, top + height / 2);
    await mouse("mousePressed", 0.6);
    for (const share of [0.58, 0.56, 0.54, 0.52]) await mouse("mouseMoved", share);
    const held = await page.pixels(PROFILE);
    const tickLabels = { right: 55 };
    assert.ok(agree(before, held, tickLabels) && !agree(before, held));

    await page.run(() => dispatchEvent(new Event("resize")));
    assert.ok(agree(held, await page.pixels(PROFILE)), "painting it whole changes it");

    await mouse("mouseReleased", 0.52);
    const [released, { gamma }] = [await page.pixels(PROFILE), await page.state()];
    assert.ok(!agree(held, released, tickLabels));
    await page.open(`gamma=${gamma}`);
    assert.ok(released.data.equals((await page.pixels(PROFILE)).data));
  },
);

test("a plot behind a phone’s sliders is painted only when the drag pauses", CHROMIUM_ONLY, async () => {
  await page.resize(390, 844);
  await page.settle();
  const changes = await page.run(async (selector) => {
    const figures = () => [...document.querySelectorAll("canvas")].map((canvas) => canvas.toDataURL());
    const [input, before, request] = [document.querySelector(selector), figures(), requestAnimationFrame];
    const changed = () => figures().map((figure, index) => figure !== before[index]);
    let time = 0;
    window.requestAnimationFrame = (callback) => request(() => callback((time += 20)));
    input.stepDown(5);
    input.dispatchEvent(new Event("input"));
    await new Promise(request);
    const during = changed();
    while (document.querySelector("[aria-busy=true]")) await new Promise(request);
    return { during, after: changed() };
  }, slider("gamma"));
  assert.deepEqual(changes, { during: [true, false, true], after: [true, true, true] });
});

test("a preset takes several frames, while state() gives its end at once", CHROMIUM_ONLY, async (context) => {
  await page.emulate(context, WITH_MOTION);
  const { gammas, figures } = await page.run(async (selector) => {
    const [gammas, figures] = [new Set(), new Set()];
    // On a clock of its own, since a busy machine may have no frames to spare.
    const request = requestAnimationFrame;
    let time = 0;
    window.requestAnimationFrame = (callback) => request(() => callback((time += 100)));
    document.getElementById("preset-2").click();
    do {
      gammas.add(window.twinBranching.state().gamma);
      await new Promise(request);
      figures.add(document.querySelector(selector).toDataURL());
    } while (document.querySelector("[aria-busy=true]"));
    return { gammas: [...gammas], figures: figures.size };
  }, PROFILE);
  assert.deepEqual(gammas, [1e-4]);
  assert.ok(figures >= 6, `${figures} figures`);
});
