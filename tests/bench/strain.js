// The strain view: dragging a tip, sharpening, Relax and memory, and the field beside NumPy's.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { measureCalls, watchFrames } from "./in-page.js";
import { quantile } from "./quantiles.js";

const THREE = "view=strain&tips=0.6,0.2,0.06";
const sum = (values) => values.reduce((total, value) => total + value, 0);

async function dragTip(page, yardstick) {
  await page.open(THREE);
  await page.settle();
  const { left, top, width, height } = await page.box('#handles-0 [data-handle="0"]');
  const mouse = (type, shift) => page.mouse(type, left + width / 2 + shift, top + height / 2);
  await page.run(watchFrames);
  await mouse("mousePressed", 0);
  for (let i = 1; i <= 400; i++) await mouse("mouseMoved", 180 * Math.sin(i / 25));
  await mouse("mouseReleased", 0);
  await page.settle();
  const { scripts, longTasks } = await page.run(() => window.timings);
  const [median, high] = [0.5, 0.95].map((share) => quantile(scripts, share));
  console.log(
    `dragging a tip, median / 95th percentile: script ${median.toFixed(1)} / ${high.toFixed(1)} ms, ${Math.round(median / yardstick)} / ${Math.round(high / yardstick)} yardsticks; tasks over 50 ms: ${longTasks}`,
  );
}

/** The frames after a draft compute the sharp field, and the last of them draws it too. */
async function sharpen(page) {
  const emulate = (features) => page.devTools("Emulation.setEmulatedMedia", { features });
  // Or the frames of a transition would count too.
  await emulate([{ name: "prefers-reduced-motion", value: "reduce" }]);
  await page.open(THREE);
  await page.settle();
  await page.run(watchFrames);
  const times = [];
  for (let i = 0; i < 15; i++) {
    await page.run(
      (tip) => {
        window.timings.scripts.length = 0;
        location.hash = `view=strain&tips=${tip},0.2,0.06`;
      },
      (59 - i) / 100,
    );
    await page.until(() => page.run(() => window.timings.scripts.length > 1));
    await page.settle();
    times.push(sum((await page.run(() => window.timings.scripts)).slice(1)));
  }
  const script = fileURLToPath(new URL("field.py", import.meta.url));
  const numpy = JSON.parse(execFileSync("python3", [script, "1024", "256"]));
  console.log(
    `the field on 1024 × 256, with its frames and its drawing: ${quantile(times, 0.5).toFixed(1)} ms; NumPy: ${numpy.whole.toFixed(1)} ms, of which its FFTs take ${numpy.transforms.toFixed(1)} ms`,
  );
  await emulate([]);
}

async function relax(page, start) {
  await page.open(`view=strain&${start}`);
  await page.settle();
  await page.run(watchFrames);
  const seconds = await page.run(async () => {
    const [play, began] = [document.getElementById("play"), performance.now()];
    play.click();
    do await new Promise((resolve) => setTimeout(resolve, 50));
    while (play.textContent !== "Relax");
    return (performance.now() - began) / 1e3;
  });
  await page.settle();
  const { frames, longTasks } = await page.run(() => window.timings);
  const bytes = await page.run(async () => {
    const glue = performance.getEntriesByType("resource").find(({ name }) => /-app.*\.js$/.test(name));
    return (await (await import(glue.name)).default()).memory.buffer.byteLength;
  });
  console.log(
    `Relax from ${start}: ${seconds.toFixed(1)} s; longest frame ${Math.max(...frames).toFixed(1)} ms; tasks over 50 ms: ${longTasks}; wasm ${(bytes / 1e6).toFixed(1)} MB`,
  );
}

export async function strain(page) {
  await page.open();
  await dragTip(page, await page.run(measureCalls, "yardstick", null));
  await sharpen(page);
  for (const start of ["tips=none", "gamma=1e-5&h0=1&tips=1,0.9,0.8,0.7,0.6"]) await relax(page, start);
}
