// Cells as they are published.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear } from "./support/cases.js";
import { usePage } from "./support/page.js";
import { coloured, extent, INK } from "./support/pixels.js";

const page = usePage();
const value = async (key) => +(await page.attribute(`#alloy-${key}`, "value"));
const doubts = () => page.text("#sheet [role=status]");
const TAGS = ["length_a", "length_b", "length_c", "angle_alpha", "angle_beta", "angle_gamma"];
const cif = (...values) => `data_cell\n${TAGS.map((tag, i) => `_cell_${tag} ${values[i]}\n`).join("")}`;

// The right values are from an independent search, as in crates/solver/tests.
test("findCorrespondences gives the least strain first", async () => {
  const [best, next] = await page.call("findCorrespondences", {
    a0: 5.836,
    lengths: [4.43, 5.33, 12.79],
    angles: [90, 95.68, 90],
  });
  assert.deepEqual(Object.keys(best).sort(), ["axes", "principal", "stretch", "volumeChange"]);
  for (const [i, stretch] of [0.9133, 0.99607, 1.10797].entries())
    assertNear(best.principal[i], stretch, 1e-4);
  assertNear(best.volumeChange, 0.00792, 1e-3);
  assert.deepEqual(
    best.axes.map((axis) => axis.reduce((sum, component) => sum + component ** 2, 0)),
    [0.5, 1, 4.5],
  );
  assert.ok(next.principal[2] - next.principal[0] > 0.3);
  assert.ok(
    (await page.call("habitPlanes", { stretch: best.stretch })).some(
      ({ lambda }) => Math.abs(lambda - 0.61264) < 1e-4,
    ),
  );
  await assert.rejects(
    page.call("findCorrespondences", { a0: 3, lengths: [3, 3, 3], angles: [10, 20, 170] }),
    /angles/,
  );
});

test("CIF files set both cells, and another correspondence can be picked", async () => {
  await page.load("cell", {
    "b2.cif": cif("3.015(1)", 3.015, 3.015, 90, 90, 90),
    "b19.cif": cif(4.622, 2.889, "4.120(3)", 90, 90, 96.8),
  });
  const facts = await page.text("#sheet .facts dd");
  assert.match(facts, /^0.9321, 0.9663, 1.1065\|−0.34%\|−0.0337\|/);
  assert.match(
    await page.text("#sheet > p"),
    /least strain: a comes from a face diagonal \[.*\], b from a cube edge.*cofactor conditions/,
  );
  await page.click("[data-link='correspondence=2']");
  assert.match(await doubts(), /implausible/);
  await page.load("cell", { "bad.cif": cif(3, "?", 3, 90, 90, 90) });
  assert.match(await page.text("#alert"), /“bad.cif” could not be opened.*_cell_length_b/);
  assert.equal(await value("a"), 4.622);
});

test("of two cubic cells the user picks the parent, and the interfaces' table fits a laptop", async () => {
  await page.resize(1366, 768);
  const cube = (edge) => cif(edge, edge, edge, 90, 90, 90);
  await page.load("cell", { "fcc.cif": cube(3.592), "bcc.cif": cube(2.845) });
  assert.match(await page.text("#cells li"), /fcc.cif.*3.592.*bcc.cif.*2.845/);
  await page.click("#parent-cell [value='0']");
  await page.click("#martensite-cell [value='1']");
  await page.click("[data-action=use-cells]");
  assert.equal(await value("lambda"), 0.6519);
  await page.click("[data-action=load-alloy][data-index='2']");
  const overflow = await page.run(() => {
    const scroller = document.querySelector("#table .scroller");
    return scroller.scrollWidth - scroller.clientWidth;
  });
  assert.equal(overflow, 0);
});

test("a click on a pole chooses its row", async () => {
  await page.open("view=alloy");
  assert.match(await page.text("tr:has([aria-pressed=true])"), /^2II0.6989.*\(.*\)1.\d°/);
  await page.click("#interface-2");
  const image = await page.pixels("#canvas-2");
  const right = {
    ...image,
    data: image.data.map((byte, i) => ((i / 4) % image.width < 0.45 * image.width ? 0 : byte)),
  };
  const pole = extent(right, INK.model);
  await page.click("#interface-1");
  await page.run(() => document.getElementById("canvas-2").scrollIntoView({ block: "center" }));
  await page.point(
    "#canvas-2",
    (pole.left + pole.right) / 2 / image.width,
    (pole.top + pole.bottom) / 2 / image.height,
  );
  await page.driver.actions().click().perform();
  assert.equal(await page.text("td [aria-pressed=true]"), "3");
});

test("a soft alloy shows its twins, its inherited constants and both warnings, each with a way out", async () => {
  await page.open(
    "view=alloy&gamma=6.248e-7&Gamma=3.269&r=0.1098&Lmax=2e-3&mu=1e10&lambda=0.6633&alpha=0.8591&g2=8.861e-3&units=physical",
  );
  const picture = await page.pixels("#canvas-0");
  assert.ok(extent(picture, INK.minority).count > 500 && coloured(picture) > 5000);
  assert.match(await page.text(".doubtful"), /^(inherited from CuAlNi\|?){3}$/);
  assert.match(await page.text("#warning"), /below 2 nm.*Lower Γ.*Friction dominates.*Remove it/);
  await page.click("#sheet [data-link^='Gamma=']");
  await page.type("#alloy-twinStress", "0.5");
  await page.click("#sheet [data-link^='r=']");
  assert.deepEqual(
    [(await page.state()).Gamma, await value("r"), await page.text("[data-source=r]")],
    [0.35, 0.025, "inherited from CuAlNi"],
  );
});
