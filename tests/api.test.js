// window.twinBranching.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, cycle, reference } from "./support/cases.js";
import { usePage } from "./support/page.js";

const page = usePage();
const twins = { lambda: 0.6992, alpha: 0.5642 };
const RESULTS = ["h0", "hL", "elastic", "interfacial", "microstrain", "total"];

test("solveStatic matches the closed form, and the reference with orientation", async () => {
  for (const { gamma, Gamma, ...expected } of reference.static.filter((row) => row.gamma >= 1e-8)) {
    const solved = await page.call("solveStatic", { gamma, Gamma });
    for (const key of [...RESULTS, "N"]) assertNear(solved[key], expected[key], 2e-3, `${key} at ${gamma}`);
    assert.deepEqual(
      [solved.x[0], solved.x.at(-1), solved.h[0], solved.h.at(-1), solved.x.length],
      [0, 1, solved.h0, solved.hL, solved.h.length],
    );
  }
  for (const { gamma, Gamma, ...expected } of reference.extended) {
    const solved = await page.call("solveStatic", { gamma, Gamma, orientation: twins });
    for (const key in expected) assertNear(solved[key], expected[key], 2e-3, `${key} at ${gamma}`);
  }
});

test("solvePath matches the reference cycles", async () => {
  for (const { gamma, Gamma, r, growing, shrinking } of reference.cycle) {
    const rows = [...growing, ...shrinking];
    const [start, ...states] = await page.call("solvePath", {
      gamma,
      Gamma,
      r,
      lengths: [0.01, ...rows.map((row) => row.L)],
    });
    assert.deepEqual([start.L, start.dissipated, states.length], [0.01, 0, rows.length]);
    for (const [i, row] of rows.entries()) {
      for (const key of RESULTS) assertNear(states[i][key], row[key], 5e-3, `${key} at ${gamma}, ${row.L}`);
      assert.ok(Math.abs(states[i].front - (row.front ?? 0)) < 0.01);
    }
  }
});

test("the force’s loop is the energy dissipated", async () => {
  const states = await page.call("solvePath", { gamma: 1e-3, Gamma: 0.35, r: 0.0105, lengths: cycle() });
  const work = states
    .slice(1)
    .reduce((sum, { force, L }, i) => sum + 0.5 * (force + states[i].force) * (L - states[i].L), 0);
  assertNear(work, 0.0269, 0.01);
  assertNear(states.at(-1).dissipated + states.at(-1).total - states[0].total, work, 0.01);
});

test("solveDiscrete matches the reference", async () => {
  for (const row of reference.discrete) {
    for (const surface of ["simple", "full"]) {
      const { N, h0, total } = await page.call("solveDiscrete", {
        gamma: row.gamma,
        Gamma: row.Gamma,
        ...twins,
        surface,
      });
      assert.equal(N, row[surface].N);
      assertNear(h0, row[surface].h0, 1e-4);
      assertNear(total, row[surface].total, 1e-6);
    }
  }
});

test("habitPlanes finds CuAlNi’s 96 interfaces, the paper’s among them, and none without a stretch", async () => {
  const [mean, shear] = [(1.0619 + 1.023) / 2, (1.0619 - 1.023) / 2];
  const planes = await page.call("habitPlanes", {
    stretch: [
      [mean, 0, shear],
      [0, 0.9178, 0],
      [shear, 0, mean],
    ],
  });
  assert.equal(planes.length, 96);
  const found = planes.find(
    ({ lambda, alpha }) => Math.abs(lambda - 0.69922) < 1e-4 && Math.abs(alpha - 0.5649) < 1e-3,
  );
  assert.deepEqual(Object.keys(found).sort(), ["a", "alpha", "b", "g2", "lambda", "m", "n", "twinType"]);
  assert.equal(found.twinType, "II");
  assertNear(found.g2, 0.03642, 1e-3);
  assert.deepEqual(
    await page.call("habitPlanes", {
      stretch: [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
    }),
    [],
  );
});

test("a bad argument throws an Error that names it, and the page keeps working", async () => {
  const path = "gamma: 1e-3, Gamma: 0.35, r: 0.01";
  const refusals = {
    "solveStatic()": /keys gamma, Gamma/,
    "solveStatic({ gamma: 1e-3 })": /Gamma is missing/,
    "solveStatic({ gama: 1e-3, Gamma: 1 })": /“gama” is not a known key/,
    "solveStatic({ gamma: NaN, Gamma: 1 })": /gamma must be a finite number/,
    "solveStatic({ gamma: '1e-3', Gamma: 1 })": /gamma must be a finite number/,
    "solveStatic({ gamma: 1e-3, Gamma: 11 })": /Gamma must be from 0.01 to 10, not 11/,
    "solveStatic({ gamma: 1e-3, Gamma: 1, orientation: { lambda: 0.7 } })": /alpha is missing/,
    "solvePath({ gamma: 1e-3, Gamma: 1, r: -1, lengths: [1] })": /r must be 0 or from/,
    [`solvePath({ ${path}, lengths: [] })`]: /lengths must have from 1 to 20000 items/,
    [`solvePath({ ${path}, lengths: new Array(2 ** 31) })`]: /lengths must have from 1 to 20000 items/,
    [`solvePath({ ${path}, lengths: [1, Infinity] })`]: /lengths\[1\] must be a finite number/,
    [`solvePath({ ${path}, lengths: [1, 0.5, 2] })`]: /lengths\[2\]: L must be from 0.01 to 1/,
    [`solvePath({ ${path}, lengths: Array.from({ length: 5000 }, (_, i) => (i % 2 ? 1 : 0.5)) })`]:
      /4998 reversals, and the limit is 4000/,
    "solveDiscrete({ gamma: 1e-3, Gamma: 1, lambda: 0.7, alpha: 0.5, surface: 'ful' })":
      /surface must be "simple" or "full"/,
    "habitPlanes({ stretch: [[1, 0, 0], [0, 1], [0, 0, 1]] })": /stretch\[1\] must have 3 items/,
    "habitPlanes({ stretch: [[1, 0.1, 0], [0, 1, 0], [0, 0, 1]] })": /stretch must be a symmetric/,
  };
  for (const [call, message] of Object.entries(refusals)) {
    assert.match(
      await page.run(
        `try { return "returned " + twinBranching.${call}; } catch (error) { return error instanceof window.Error && error.message; }`,
      ),
      message,
    );
  }
  await page.press("s");
  assert.equal((await page.state()).L, 0.95);
});
