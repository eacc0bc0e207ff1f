// What several test files share.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { BROWSER } from "./launch.js";

export const reference = JSON.parse(
  readFileSync(new URL("../../crates/solver/tests/reference.json", import.meta.url)),
);

/** gamma and r, in the order of the keys 1 to 6. */
export const PRESETS = [
  [1e-2, 0.105],
  [1e-3, 0.0105],
  [1e-4, 0.00105],
  [1e-2, 0.21],
  [1e-3, 0.21],
  [1e-4, 0.21],
];

/** Each view, and how many canvases it has. */
export const VIEWS = {
  cycle: 3,
  profiles: 2,
  scaling: 4,
  contributions: 2,
  spacings: 4,
  energies: 4,
  summary: 4,
  discrete: 3,
  tilt: 3,
  viscous: 3,
  plate: 3,
  inclined: 3,
  alloy: 3,
  fit: 2,
  model: 1,
  evidence: 2,
  lattice: 2,
  costs: 2,
  draw: 3,
  strain: 3,
  laws: 1,
  map: 2,
  memory: 1,
  size: 2,
  string: 3,
  kelvin: 2,
  taper: 1,
  cycloid: 2,
  exponent: 1,
};

export const LONGEST_HISTORY = `history=${Array.from({ length: 61 }, (_, i) => (i % 2 ? 1 : 0.01))}&L=1`;

/** From 0.01 to 1 and back, in so many steps each way. */
export function cycle(steps = 99) {
  return Array.from(
    { length: 2 * steps + 1 },
    (_, i) => +(1 - (0.99 * Math.abs(i - steps)) / steps).toFixed(8),
  );
}

export const slider = (name) => `input[type=range][data-param="${name}"]`;
export const field = (name) => `#field-${name}`;
export const action = (name) => `[data-action="${name}"]`;

export function assertNear(actual, expected, tolerance, what = "") {
  assert.ok(
    Math.abs(actual - expected) <= tolerance * Math.abs(expected),
    `${what}: ${actual} is not within ${tolerance} of ${expected}`,
  );
}

export function random(seed) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

/** The reference's row for these parameters. */
export const referenceRow = (kind, wanted) =>
  reference[kind].find((row) => Object.entries(wanted).every(([key, value]) => row[key] === value));

/** A number as the page prints it. */
export function numberIn(text) {
  const raised = (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(digit);
  return parseFloat(text.replace("−", "-").replace(/×10⁻(.)/, (_, digit) => `e-${raised(digit)}`));
}

/** A test's options, where only Chromium's driver can set the scene. */
export const CHROMIUM_ONLY = { skip: BROWSER !== "chromium" && "needs Chromium’s DevTools" };

/** The built-in lecture's steps. */
export const STEPS = [
  ...readFileSync(new URL("../../web/lecture.md", import.meta.url), "utf8").matchAll(/\{#(\w+)[ }]/g),
].map((match) => match[1]);

export const view = (name) => `[data-choice=view][data-value=${name}]`;
