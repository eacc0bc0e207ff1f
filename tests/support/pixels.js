// Reads what has been drawn.

import { readFileSync } from "node:fs";

const STYLES = readFileSync(new URL("../../web/base.css", import.meta.url), "utf8");

/** The light theme's colours by their CSS names, and the tint of a pinned zone. */
export const INK = Object.fromEntries(
  [...STYLES.matchAll(/--([a-z]+): #([\da-f]{6})/g)]
    .reverse()
    .map(([, name, hex]) => [name, [...Buffer.from(hex, "hex")]]),
);
INK.pinned = INK.friction.map((channel) => Math.round(255 - 0.17 * (255 - channel)));

export const colourAt = ({ data, width }, x, y) => [
  ...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3),
];

export const isNear = (colour, ink, tolerance = 6) =>
  ink.every((channel, i) => Math.abs(channel - colour[i]) <= tolerance);

/** How many pixels have this colour, and their bounding box. */
export function extent({ data, width }, ink, tolerance = 6) {
  const found = { count: 0, left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  for (let i = 0; i < data.length; i += 4) {
    if (
      Math.abs(data[i] - ink[0]) > tolerance ||
      Math.abs(data[i + 1] - ink[1]) > tolerance ||
      Math.abs(data[i + 2] - ink[2]) > tolerance
    )
      continue;
    const [x, y] = [(i / 4) % width, Math.floor(i / 4 / width)];
    found.count++;
    [found.left, found.right] = [Math.min(found.left, x), Math.max(found.right, x)];
    [found.top, found.bottom] = [Math.min(found.top, y), y];
  }
  return found;
}

/** The number of pixels that are not white, grey or black, as the axes and their labels are. */
export function coloured({ data }) {
  let count = 0;
  for (let i = 0; i < data.length; i += 4) count += Math.abs(data[i] - data[i + 2]) > 50;
  return count;
}

/** Whether two images agree in a rectangle. */
export function agree(a, b, { left = 0, right = a.width, top = 0, bottom = a.height } = {}) {
  const row = (image, y) => image.data.subarray(4 * (y * image.width + left), 4 * (y * image.width + right));
  return Array.from({ length: bottom - top }, (_, i) => top + i).every((y) => row(a, y).equals(row(b, y)));
}
