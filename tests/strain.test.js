// The strain view and the elastic API.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { PNG } from "pngjs";
import { Key } from "selenium-webdriver";
import { action, assertNear } from "./support/cases.js";
import { usePage } from "./support/page.js";
import { extent } from "./support/pixels.js";

const page = usePage();
const cases = JSON.parse(readFileSync(new URL("../crates/solver/tests/elastic.json", import.meta.url)));
const TIP = '#handles-0 [data-handle="0"]';
/** Inferno, five sixths of the way up. */
const BRIGHT = [251, 183, 28];

const said = async () => (await page.settle(), page.attribute("#canvas-0", "aria-label"));
const tip = async () => +(await said()).match(/Needles begin ([\d.]+)/)[1];

/** Where the bright pixels lie in the right half, which leaves out the key, as a share of the width. */
function glow(image) {
  const half = new PNG({ width: image.width >> 1, height: image.height });
  PNG.bitblt(image, half, image.width - half.width, 0, half.width, half.height);
  const { count, left, right } = extent(half, BRIGHT, 25);
  return { count, from: 0.5 + left / image.width, to: 0.5 + right / image.width };
}

test("the interface glows, on the canvas and in an SVG that another program draws", async () => {
  await page.open("view=strain");
  const shown = glow(await page.pixels("#canvas-0"));
  await page.click(action("export"));
  const { bytes } = await page.download(() => page.click(action("save-svg")));
  const saved = glow(PNG.sync.read(execFileSync("rsvg-convert", { input: bytes })));
  for (const { count, from, to } of [shown, saved]) {
    assert.ok(count > 500 && from > 0.8 && to < 0.93, `${count} from ${from} to ${to}`);
  }
});

test("tips move by mouse, finger and keys, and Relax ends at the least energy", async () => {
  // γ/α is 0.01 of the elastic A.
  await page.open("view=strain&gamma=0.03206");
  await page.click("#transport [data-link^='tips=']");
  const added = await tip();
  await page.drag(TIP, 0.5, -2);
  const dragged = await tip();
  await page.touch(TIP, [0.5, 2, 4]);
  const touched = await tip();
  await page.run((selector) => document.querySelector(selector).focus(), TIP);
  await page.press(Key.ARROW_LEFT);
  assert.ok(dragged > added && touched < added && (await tip()) > touched, `${[added, dragged, touched]}`);

  await page.click("#play");
  await page.until(async () => !(await page.state()).playing);
  const { total, N } = await page.state();
  assertNear(8.701 * total, cases[0].best[0].total, 0.005);
  assert.equal(Math.round(N), 1);
});

test("elasticFactors and needleEnergy give the reference's values, and name what they refuse", async () => {
  await page.open();
  for (const { interface: twins, stiffness, patterns, ...expected } of cases) {
    const factors = await page.call("elasticFactors", { ...twins, stiffness });
    for (const key of ["Gamma", "beta", "A"]) assertNear(factors[key], expected[key], 1e-3, key);
    for (const { energy, ...pattern } of patterns) {
      const { elastic } = await page.call("needleEnergy", { ...twins, stiffness, ...pattern });
      assertNear(elastic, energy, 0.005);
    }
  }
  const good = { ...cases[0].interface, stiffness: cases[0].stiffness, spacing: 0.1, tips: [] };
  for (const [change, cause] of [
    [{ stiffness: { c11: 1, c12: 2, c44: 1 } }, /unstable: C₁₁ − C₁₂/],
    [{ stiffness: { c11: 2, c12: 1 } }, /c44 is missing/],
    [{ m: [1, 1] }, /m must have 3 items/],
    [{ tips: [0.1, 0.2] }, /tips\[1\] must be nearer/],
    [{ lambda: 0.99, tips: [0.5, 0.4, 0.3, 0.2] }, /too fine to resolve/],
  ]) {
    await assert.rejects(page.call("needleEnergy", { ...good, ...change }), cause);
  }
});
