// The opening view: sliders, plots and playing.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Key } from "selenium-webdriver";
import { action, assertNear, field, numberIn, referenceRow, slider } from "./support/cases.js";
import { usePage } from "./support/page.js";
import { agree, extent, INK } from "./support/pixels.js";

const page = usePage();
const opening = referenceRow("cycle", { gamma: 1e-3, r: 0.0105 });

test("it opens on the paper’s cycle, grown to full length", async () => {
  const state = await page.state();
  assert.deepEqual([state.gamma, state.Gamma, state.r, state.history], [1e-3, 0.35, 0.0105, [0.01, 1]]);
  for (const key of ["h0", "hL", "total"]) assertNear(state[key], opening.growing.at(-1)[key], 5e-3, key);
  assert.equal(
    await page.text("#readouts dd"),
    "0.00100|0.0987|0.0204|2.27|0.0415|0.0288|0.00558|0.00714|0.0150",
  );
  assert.match(await page.text("#remark-r"), /r̂ = 0.202\sMPa/);
});

for (const name of ["gamma", "Gamma", "r", "L"]) {
  test(`the numbers and curves follow ${name} during a drag`, async () => {
    const before = await page.pixels("#canvas-1");
    const states = await page.drag(slider(name), 0.5, 0.3, 0.45, 0.8);
    assert.ok(states[0][name] < states[1][name] && states[1][name] < states[2][name]);
    for (const { gamma, Gamma, r, history, h0, total, readout } of states) {
      assertNear(numberIn(readout), h0, 5e-3, "the read-out");
      const solved = (await page.call("solvePath", { gamma, Gamma, r, lengths: history })).at(-1);
      assertNear(h0, solved.h0, 3e-4, "h0");
      assertNear(total, solved.total, 3e-4, "total");
    }
    assertNear(+(await page.attribute(field(name), "value")), states[2][name], 1e-9);
    assert.ok(!agree(before, await page.pixels("#canvas-1")));
  });
}

test("the sliders reach their ends by keyboard, and r a true zero", async () => {
  for (const [name, ends] of Object.entries({
    gamma: [1e-8, 1],
    Gamma: [0.01, 10],
    L: [0.01, 1],
    r: [0, 1],
  })) {
    await page.click(slider(name));
    await page.press(Key.END);
    assert.equal((await page.state())[name], ends[1]);
    await page.press(Key.HOME);
    assert.equal((await page.state())[name], ends[0]);
  }
  await page.press(Key.ARROW_RIGHT);
  assert.equal((await page.state()).r, 1e-5);
});

test("the profile is drawn to scale, with its pinned zone shaded", async () => {
  const whole = extent(await page.pixels("#canvas-1"), INK.growth);
  await page.type(field("L"), "0.8");
  const image = await page.pixels("#canvas-1");
  const [curve, x] = [
    extent(image, INK.shrinkage),
    (pixel) => (pixel - whole.left) / (whole.right - whole.left),
  ];
  assertNear(x(curve.right), 0.8, 0.01);
  assert.equal(curve.top, whole.top);
  const top = {
    data: image.data.subarray(4 * image.width * (whole.top - 12), 4 * image.width * (whole.top - 6)),
    width: image.width,
  };
  assertNear(x(extent(top, INK.pinned, 2).right), (await page.state()).front, 0.03);
  await page.click("[data-choice=log]");
  assert.match(await page.attribute("#canvas-1", "aria-label"), /h against distance from the interface/);
});

test("the loop shows both branches apart, for every quantity", async () => {
  await page.open("history=0.01,1&L=0.3");
  const { elastic, interfacial, microstrain, total, h0, hL, force } = await page.state();
  const excess =
    total - (await page.call("solvePath", { gamma: 1e-3, Gamma: 0.35, r: 0, lengths: [0.3] }))[0].total;
  for (const [name, value] of Object.entries({
    elastic,
    microstrain,
    total,
    excess,
    h0,
    hL,
    force,
    interfacial,
  })) {
    await page.click(`[data-choice=plot] [value=${name}]`);
    const image = await page.pixels("#canvas-2");
    assert.ok(extent(image, INK.growth).count > 300 && extent(image, INK.shrinkage).count > 300, name);
    const shown = (await page.attribute("#canvas-2", "aria-label")).match(/Now .* = (.*) at L = 0.300/)[1];
    assertNear(numberIn(shown), value, 0.01, name);
  }
  await page.click("[data-choice=plot] [value=force]");
  assert.match(await page.text("#legend-2"), /dissipated in a cycle: 0.02/);
});

test("Play runs a cycle on still axes, and Pause, Step and Repeat work", async () => {
  const before = [await page.pixels("#canvas-1"), await page.pixels("#canvas-2")];
  await page.click(action("reset"));
  await page.click("#choice-speed [value='4']");
  await page.click("#play");
  assert.equal(await page.text("#play"), "Pause");
  await page.until(async () => !(await page.state()).playing);
  assert.deepEqual((await page.state()).history, [0.01, 1, 0.01]);
  for (const [i, image] of before.entries())
    assert.ok(agree(image, await page.pixels(`#canvas-${i + 1}`), { right: 58 }));

  await page.click(action("step"));
  assert.equal((await page.state()).L, 0.05);
  await page.click("[data-choice=repeat]");
  await page.click("#play");
  await page.until(async () => (await page.state()).history.length > 6);
  await page.click("#play");
  const { L } = await page.state();
  assert.equal((await page.state()).L, L);
});

test("pointing at a curve reads it", async () => {
  const image = await page.pixels("#canvas-1");
  const { left, top } = extent(image, INK.growth);
  await page.point("#canvas-1", (left + 6) / image.width, (top + 2) / image.height);
  assert.match(await page.text("#tooltip"), /^now: x = 0\.00\d+\sLmax, h = 0\.0987/);
  await page.point("#readouts", 0.5);
  assert.equal(await page.find("#tooltip").isDisplayed(), false);
});
