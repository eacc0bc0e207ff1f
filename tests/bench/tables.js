// Ten times the rows of a table should cost at most twelve times the time, in any layout.

import { measurePaste } from "./in-page.js";

const spacingAt = (distance, i) => (0.6 * (distance + 0.5) ** 0.5 * (1 + 0.1 * Math.sin(i))).toPrecision(4);

/** Each layout's header, and what follows the distance in row `i`. The readings are synthetic. */
const LAYOUTS = {
  "with errors and outliers": ["spacing [um],SD", (d, i) => `${spacingAt(d, i) * (i % 500 ? 1 : 10)},0.05`],
  "with ± in the cells": ["spacing [um]", (d, i) => `${spacingAt(d, i)} ± 0.05`],
  "with merged distances": ["spacing [um]", (d, i) => `${spacingAt(d, i)}\n,${spacingAt(d, i + 1)}`],
  "with two replicates": [
    "spacing 1 [um],spacing 2 [um]",
    (d, i) => `${spacingAt(d, i)},${spacingAt(d, -i)}`,
  ],
};

export async function tables(page) {
  for (const [name, [header, cells]] of Object.entries(LAYOUTS)) {
    const times = [];
    for (const rows of [5e3, 5e4]) {
      const lines = Array.from({ length: rows }, (_, i) => {
        const distance = 0.02 * 900 ** (i / rows);
        return `${distance.toPrecision(5)},${cells(distance, i)}`;
      });
      await page.open("view=fit");
      times.push(await page.run(measurePaste, `distance [um],${header}\n${lines.join("\n")}`));
    }
    const [few, many] = times.map((time) => time.toFixed(0));
    console.log(
      `a table ${name}: ${few} ms for 5,000 rows, ${many} ms for 50,000, or ${(times[1] / times[0]).toFixed(1)} times`,
    );
  }
}
