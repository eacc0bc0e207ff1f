// The paper's figures, the discrete model, the variants and the explanation.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, field, referenceRow, slider, view, VIEWS } from "./support/cases.js";
import { usePage } from "./support/page.js";
import { agree, coloured, extent, INK } from "./support/pixels.js";

const page = usePage();
const atRest = referenceRow("static", { gamma: 1e-3, Gamma: 0.35 });
const grown = (gamma, r) => referenceRow("cycle", { gamma, r }).growing.at(-1);

/** Each canvas has curves, and the last follows a slider. */
async function assertLive() {
  const count = VIEWS[(await page.state()).view];
  assert.equal((await page.text(".panel h2")).split("|").length, count);
  const images = [];
  for (let i = 0; i < count; i++) images.push(await page.pixels(`#canvas-${i}`));
  assert.ok(images.every((image) => coloured(image) > 300));
  await page.drag(slider("gamma"), 0.5, 0.3);
  assert.ok(!agree(images.at(-1), await page.pixels(`#canvas-${count - 1}`)));
}

const FIGURES = {
  2: [atRest, /Large domain: Lmax = 5.00\smm.*Small domain: Lmax = 20.0\sµm/, /Γ̄ = 1.2.*Γ̄ = 0.35/],
  3: [
    atRest,
    /Total energy.*free end.*interface.*Generations/,
    /discrete.*Γ̄ = 1.2.*Γ̄ = 0.35.*unbranched.*slope 2\/3.*slope 1\/3/,
  ],
  4: [atRest, /contributions.*Shares/, /total.*twin boundaries.*elastic.*misfit/],
  5: [grown(1e-3, 0.0105), /in growth.*in shrinkage.*free end.*interface/, /equilibrium/],
  6: [grown(1e-3, 0.0105), /Total.*Twin boundary.*Elastic.*Misfit/, /growth.*shrinkage.*equilibrium/],
  7: [grown(1e-2, 0.105), /free end.*interface.*Total.*Twin boundary/, /growth.*shrinkage/],
  8: [grown(1e-4, 0.00105), /free end.*interface.*Total.*Twin boundary/, /growth.*shrinkage/],
};

for (const [number, [expected, titles, legends]] of Object.entries(FIGURES)) {
  test(`Figure ${number} is one click away, and live`, async () => {
    await page.click(`[data-figure="${number}"]`);
    assertNear((await page.state()).h0, expected.h0, 5e-3);
    assert.match(await page.text(".panel h2"), titles);
    assert.match(await page.text(".legend"), legends);
    await assertLive();
  });
}

test("the discrete model is shown with either estimate, as recomputed values", async () => {
  const { simple, full } = referenceRow("discrete", { gamma: 0.1426 });
  await page.open("gamma=0.1426&Gamma=1.2");
  await page.click("[data-value=discrete]");
  assertNear((await page.state()).total, full.total, 1e-6);
  await page.click("[data-choice=surface] [value=simple]");
  assertNear((await page.state()).total, simple.total, 1e-6);
  assert.match(await page.text("#note"), /recomputed here, not taken from Seiner’s table/);
  await assertLive();
});

test("orientation-dependent energy gives the reference and the tilt, and takes no friction", async () => {
  await page.click(view("tilt"));
  assertNear((await page.state()).hL, referenceRow("extended", { gamma: 1e-3, Gamma: 0.35 }).hL, 2e-3);
  assert.equal(await page.text("#readout-8"), "1.44°");
  assert.doesNotMatch(await page.text("#sliders"), /friction/);
  await page.type(field("Gamma"), "1.2");
  assert.equal(await page.text("#readout-8"), "4.93°");
  await assertLive();
});

test("viscous loading nears equilibrium as it slows", async () => {
  await page.click(view("viscous"));
  const fast = await page.state();
  await page.type(field("rate"), "1e-4");
  const slow = await page.state();
  assertNear(slow.h0, atRest.h0, 2e-3);
  assert.ok(fast.h0 < 0.95 * slow.h0 && fast.dissipated > 100 * slow.dissipated);
  await assertLive();
});

test("a plate is two domains back to back", async () => {
  await page.open("L=0.5&marks=none");
  const half = await page.state();
  await page.click(view("plate"));
  const { h0, total } = await page.state();
  assert.deepEqual([h0, total], [half.h0, 2 * half.total]);
  const picture = await page.pixels("#canvas-0");
  const [twins, austenite] = [extent(picture, INK.majority), extent(picture, INK.austenite, 0)];
  assert.ok(Math.abs(twins.left - austenite.left - (austenite.right - twins.right)) <= 3);
  await assertLive();
});

test("an inclined surface has the static solution of each local length", async () => {
  await page.click(view("inclined"));
  await page.type(field("incline"), "45");
  const [{ h0 }] = await page.call("solvePath", { gamma: 1e-3, Gamma: 0.35, r: 0, lengths: [0.5] });
  assert.match(
    await page.attribute("#canvas-2", "aria-label"),
    new RegExp(`to h = ${h0.toPrecision(3)}\\sLmax at y = 0.500`),
  );
  await assertLive();
});

test("the model is explained in MathML, with the paper cited", async () => {
  await page.click("[data-value=model]");
  assert.ok((await page.box("#sheet math")).height > 25);
  assert.match(await page.text("#sheet"), /Stupkiewicz/);
  assert.match(await page.attribute("#sheet a", "href"), /10.1016\/j.euromechsol.2025.105671/);
});
