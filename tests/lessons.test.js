// The views that each teach one idea.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Key } from "selenium-webdriver";
import { assertNear, CHROMIUM_ONLY, field, random, referenceRow } from "./support/cases.js";
import { usePage } from "./support/page.js";
import { extent, INK } from "./support/pixels.js";

const page = usePage();
const said = async (index) => (await page.settle(), page.attribute(`#canvas-${index}`, "aria-label"));
const score = async () => +(await said(2)).match(/score ([\d.]+)/)[1];
const handle = (index) => `[data-handle="${index}"]`;
const atRest = referenceRow("static", { gamma: 1e-3, Gamma: 0.35 });

async function dragBy(selector, x, y) {
  await page.driver
    .actions()
    .move({ origin: await page.find(selector) })
    .press()
    .move({ origin: "pointer", x, y })
    .release()
    .perform();
  await page.settle();
}

test("one variant opens a gap, and at the right fraction a sawtooth is left that shrinks with h", async () => {
  await page.open("view=lattice");
  const gap = async () => extent(await page.pixels("#canvas-0"), INK.misfit).count;
  const alone = await gap();
  assert.match(await said(0), /8 times its true size/);
  await page.click("#transport [data-link]");
  assertNear(+(await page.attribute(field("fraction"), "value")), 0.699, 1e-3);
  const twinned = await gap();
  await page.type(field("period"), "0.08");
  assert.ok(alone > 3 * twinned && twinned > 2 * (await gap()), `${alone} ${twinned}`);
  await page.open("view=lattice&lattice=tetragonal&a=5");
  assert.match(await page.text("#sheet [role=status]"), /no twinned interface/);
});

test("dragging h finds the least sum of the two costs, and then branching is shown below it", async () => {
  await page.open("view=costs");
  assert.doesNotMatch(await said(1), /branching/);
  await dragBy(handle(0), 60, 0);
  assert.ok(+(await page.attribute(field("h"), "value")) > 0.03);
  await page.click("#transport [data-link^='h=']");
  assertNear(+(await page.attribute(field("h"), "value")), Math.sqrt(2e-3 / 0.35), 1e-3);
  const saving = Math.round(100 * (1 - atRest.total / Math.sqrt(8e-3 * 0.35)));
  assert.match(await said(1), new RegExp(`cheapest.*branching: ${saving}% lower`));
});

test("a drawn profile is scored, by mouse and by keyboard, and Relax descends to the minimiser", async () => {
  await page.open("view=draw");
  const uniform = await score();
  assertNear(uniform, Math.sqrt(8e-3 * 0.35) / atRest.total, 1e-3);
  await dragBy(handle(5), 0, 18);
  await page.run((selector) => document.querySelector(selector).focus(), handle(0));
  await page.press(Key.ARROW_UP, Key.ARROW_UP);
  const h = (await page.link()).get("sketch").split(",").map(Number);
  assert.ok(h[0] > h[1] && h[5] < h[4], `${h}`);
  const { total } = await page.call("profileEnergy", {
    gamma: 1e-3,
    Gamma: 0.35,
    x: [0, 0.35, 0.62, 0.81, 0.93, 1],
    h,
  });
  assertNear(await score(), total / atRest.total, 1e-3);

  await page.run(() => {
    const canvas = document.getElementById("canvas-2");
    window.scores = [];
    new MutationObserver(() => window.scores.push(+canvas.ariaLabel.match(/score ([\d.]+)/)[1])).observe(
      canvas,
      { attributes: true },
    );
  });
  await page.click("#play");
  await page.until(async () => !(await page.state()).playing);
  const scores = await page.run(() => window.scores);
  assert.ok(scores.length > 10 && scores.every((value, i) => !(value > scores[i - 1])), `${scores}`);
  assert.equal(await score(), 1);
});

test("a finger drags a point, and scrolls from beside it", CHROMIUM_ONLY, async () => {
  await page.resize(390, 740);
  await page.open("view=draw");
  await page.swipe("#canvas-1", [0.3, 0.1], [0, -60]);
  assert.equal((await page.link()).get("sketch"), null);
  await page.swipe(handle(1), [0.5, 0.5], [0, -25]);
  const h = (await page.link()).get("sketch").split(",").map(Number);
  assert.ok(h[1] > 1.2 * h[0] && h[2] === h[0]);
});

test("profileEnergy is exact, and no profile beats the closed form", async () => {
  const flat = await page.call("profileEnergy", { gamma: 0.01, Gamma: 2, x: [0, 1], h: [0.2, 0.1] });
  for (const [key, value] of Object.entries({
    elastic: 0.005,
    interfacial: 0.2 * Math.LN2,
    microstrain: 0.2,
  }))
    assertNear(flat[key], value, 1e-12);
  const [next, best] = [random(3), await page.call("solveStatic", { gamma: 1e-3, Gamma: 0.35 })];
  for (const noise of [0, 1e-3, 0.01, 0.1, 0.9]) {
    const h = best.h.map((value) => value * (1 + noise * (next() - 0.5)));
    const { total } = await page.call("profileEnergy", { gamma: 1e-3, Gamma: 0.35, x: best.x, h });
    assert.ok(total > atRest.total && (noise > 0 || total < 1.001 * atRest.total), `${noise}`);
  }
  await assert.rejects(page.call("profileEnergy", { gamma: 1e-3, Gamma: 1, x: [0, 1], h: [1, 0] }), /h\[1\]/);
});

test("the map fills in over many frames, and its ring sets γ̄ and r̄", async () => {
  await page.run(() => {
    window.seen = new Set();
    new MutationObserver(() =>
      window.seen.add(document.getElementById("canvas-0").ariaLabel?.match(/computing: \d+/)?.[0]),
    ).observe(document, { subtree: true, attributeFilter: ["aria-label"] });
  });
  await page.click("[data-value=map]");
  assert.ok((await page.run(() => window.seen.size)) > 10);
  assert.match(await said(0), /×1\.02\..*×1\.01.*×10.*never unpins.*as printed/);
  await dragBy(handle(0), -60, -90);
  const { gamma, Gamma, r, total } = await page.state();
  assert.ok(gamma < 3e-4 && r > 0.05);
  assertNear(
    +(await said(0)).match(/here: ×([\d.]+)\./)[1],
    total / (await page.call("solveStatic", { gamma, Gamma })).total,
    5e-3,
  );
});

test("the loop, and not the spike at small L, fills the force's axes", async () => {
  await page.open("plot=force&history=0.01,1&L=0.01");
  const image = await page.pixels("#canvas-2");
  const middle = {
    width: 1,
    data: Buffer.concat(
      Array.from({ length: image.height }, (_, y) =>
        Buffer.from(image.data.subarray(4 * (y * image.width + 250), 4 * (y * image.width + 251))),
      ),
    ),
  };
  assert.ok(extent(middle, INK.shrinkage, 30).top - extent(middle, INK.growth, 30).top > 0.3 * image.height);
});

test("a slide's plot keeps the answer back until it is asked for", async () => {
  await page.open("step=growth");
  assert.doesNotMatch(await said(2), /no loop/);
  assert.equal(extent(await page.pixels("#canvas-2"), INK.shrinkage, 20).count, 0);
  await page.press(Key.PAGE_DOWN);
  assert.match(await said(2), /no loop/);
  assert.ok(extent(await page.pixels("#canvas-2"), INK.shrinkage, 20).count > 200);
});
