// Whether a long lecture slows the sliders, and how long it takes to open.

import { spread } from "./quantiles.js";

const STEP = String.raw`## Step

The spacing $h$ follows from $\bar\gamma$:

$$\Phi = \int_0^L \left( \frac{h'^2}{2} + \frac{2\bar\gamma}{h} \right) \mathrm{d}x + \bar\Gamma h_L$$

[figure](#controls=gamma)

> An answer.

Note: A note.

`;

/** `sweep` is that of run.js. */
export async function longLecture(page, sweep) {
  for (const steps of [20, 200, 500]) {
    await page.open();
    const start = performance.now();
    await page.load("lecture", { "long.md": STEP.repeat(steps) });
    const opening = (performance.now() - start).toFixed(0);
    const { scripts } = await sweep("gamma", 200);
    console.log(
      `a lecture of ${steps} steps: opens in ${opening} ms; dragging gamma, script ${spread(scripts)} ms`,
    );
    await page.run(() => localStorage.clear());
  }
}
