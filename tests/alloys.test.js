// Physical units, the built-in alloys and the crystallography.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, field } from "./support/cases.js";
import { usePage } from "./support/page.js";

const page = usePage();
const load = (index) => `[data-action=load-alloy][data-index="${index}"]`;

test("physical units apply to inputs, axes and read-outs", async () => {
  await page.click("#units");
  assert.match(await page.text("#readouts dd"), /\|1.97\sµm\|408\snm\|2.27\|7.23\sJ\/m²/);
  assert.match(await page.attribute("#canvas-2", "aria-label"), /at L = 20.0\sµm/);
  await page.type(field("r"), "4 MPa");
  assertNear((await page.state()).r, 0.21, 0.02);
});

test("CuAlNi gives the paper’s numbers, each with its source", async () => {
  await page.click("[data-value=alloy]");
  await page.click(load(0));
  assertNear((await page.state()).Gamma, 0.35, 0.02);
  await page.click(load(1));
  assertNear((await page.state()).Gamma, 1.2, 0.02);
  assert.equal(await page.attribute("#alloy-A", "value"), "8.701");
  assert.match(await page.text("#readout-8"), /^270\sJ\/m²/);
  assert.doesNotMatch(await page.text(".source"), /assumed|\|\|/);
  await page.type("#alloy-factor", "1/2");
  assert.equal(await page.attribute("#alloy-A", "value"), "15.47");
  assert.match(await page.text("[data-source=factor]"), /assumed/);
});

test("NiTi uses its published interface, and marks what is assumed", async () => {
  await page.open("view=alloy");
  await page.click(load(2));
  assert.equal(await page.attribute("#alloy-lambda", "value"), "0.729");
  assert.equal(await page.text("[data-source=gamma], [data-source=beta]"), "Bhattacharya 1999|assumed");
  assert.match(await page.text("tr:has([aria-pressed=true])"), /II.*0.8889/);
});

test("choosing an interface sets λ, α and g₂", async () => {
  await page.open("view=alloy");
  assert.match(await page.text("#caption"), /6 variants give 96 interfaces/);
  await page.click("#interface-0");
  const row = (await page.text("tbody tr:first-child td")).split("|");
  for (const [i, key] of ["lambda", "alpha", "g2"].entries())
    assertNear(+(await page.attribute(`#alloy-${key}`, "value")), +row[i + 2], 1e-3);
  assert.equal(await page.text("[data-source=alpha]"), "computed from the lattice");
});

test("a lattice with no twinned interface is explained in words", async () => {
  await page.open("view=alloy");
  await page.click("#choice-lattice [value=tetragonal]");
  for (const [a, words] of [
    ["5.836", /compatible with the austenite without twinning/],
    ["5", /No interface exists/],
    ["1", /no transformation stretch/],
  ]) {
    await page.type("#alloy-a", a);
    assert.match(await page.text("#caption"), words);
  }
});

test("a physical value beyond the solver’s range is refused, with by how much", async () => {
  await page.open("view=alloy");
  await page.type("#alloy-Lmax", "10 nm");
  assert.match(await page.text("#alloy-Lmax-problem"), /γ̄ = 2.00, a factor of 2.00 above/);
  assert.equal((await page.state()).gamma, 1e-3);
});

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

test("the printed threshold at 5 mm is explained, in physical units", async () => {
  await page.open("view=alloy");
  await page.click(load(1));
  await page.click("[data-value=cycle]");
  assert.match(await page.text("#warning"), /Friction dominates/);
  assert.match(await page.text("#readout-4"), /J\/m²/);
});
