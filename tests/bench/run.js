// Measures the release build in Chromium. Name parts on the command line to run only those.

import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { cycle, LONGEST_HISTORY, PRESETS, slider, VIEWS } from "../support/cases.js";
import { Page } from "../support/page.js";
import { measureCalls, measureCycles, measurePaste, watchFrames } from "./in-page.js";
import { longLecture } from "./lecture.js";
import { quantile, spread } from "./quantiles.js";
import { strain } from "./strain.js";
import { tables } from "./tables.js";

const SLIDERS = ["gamma", "Gamma", "r", "L"];

const page = await new Page().start();

/** Sweeps a slider from end to end and back, and returns the page's timings. */
async function sweep(name, moves, scrollsToIt = true) {
  if (scrollsToIt) {
    await page.run(
      (selector) => document.querySelector(selector).scrollIntoView({ block: "center" }),
      slider(name),
    );
  }
  const { left, top, width, height } = await page.box(slider(name));
  const mouse = (type, share) => page.mouse(type, left + share * width, top + height / 2);
  await page.run(watchFrames);
  await mouse("mousePressed", 0.02);
  for (let i = 1; i <= moves; i++) await mouse("mouseMoved", 0.99 - 0.98 * Math.abs((2 * i) / moves - 1));
  await mouse("mouseReleased", 0.02);
  await page.settle();
  return page.run(() => window.timings);
}

/** In the opening view. The yardstick is timed before and after, and the shorter time counts. */
async function sweepInYardsticks(name, scrollsToIt) {
  await page.open();
  const measure = () => page.run(measureCalls, "yardstick", null);
  const [before, timings, after] = [await measure(), await sweep(name, 600, scrollsToIt), await measure()];
  return { ...timings, yardsticks: timings.responses.map((time) => time / Math.min(before, after)) };
}

const parts = {
  async solver() {
    await page.open();
    const time = (method, argument) => page.run(measureCalls, method, argument);
    const yardstick = await time("yardstick", null);
    console.log(`yardstick: ${(1e3 * yardstick).toFixed(2)} µs`);
    for (const [gamma, r] of PRESETS) {
      const [taken, longer] = [
        await time("solvePath", { gamma, Gamma: 0.35, r, lengths: cycle() }),
        await time("solvePath", { gamma, Gamma: 0.35, r, lengths: cycle(990) }),
      ];
      console.log(
        `solvePath, gamma ${gamma}, r ${r}: ${taken.toFixed(2)} ms, ${Math.round(taken / yardstick)} yardsticks; ten times the steps: ×${(longer / taken).toFixed(1)}`,
      );
    }
    for (const [gamma, Gamma] of [
      [1e-2, 0.35],
      [1e-3, 0.35],
      [1e-4, 0.35],
      [1e-5, 1.2],
      [1e-7, 1.2],
    ]) {
      const ours = await time("solveStatic", { gamma, Gamma });
      const scipy = JSON.parse(
        execFileSync("python3", [fileURLToPath(new URL("solve_bvp.py", import.meta.url)), gamma, Gamma]),
      );
      const { h0 } = await page.call("solveStatic", { gamma, Gamma });
      const verdict =
        Math.abs(scipy.h0 / h0 - 1) < 0.01
          ? `${scipy.milliseconds.toFixed(1)} ms, ×${Math.round(scipy.milliseconds / ours)}`
          : "did not converge";
      console.log(
        `solveStatic, gamma ${gamma}, Gamma ${Gamma}: ${(1e3 * ours).toFixed(1)} µs; solve_bvp: ${verdict}`,
      );
    }
  },

  async drag() {
    for (const name of SLIDERS) {
      const { responses, yardsticks, drawn, painted } = await sweepInYardsticks(name);
      console.log(
        `dragging ${name}, median / 95th percentile: script ${spread(responses)} ms, ${spread(yardsticks, 0)} yardsticks; ${spread(drawn)} ms to drawn, ${spread(painted)} ms to rasterised`,
      );
    }
  },

  lecture: () => longLecture(page, sweep),

  async phone() {
    await page.resize(390, 844, 3);
    // As the page opens, the sliders hide the profile. Scrolled down, all three canvases are painted.
    for (const [place, isScrolled] of [
      ["as it opens", false],
      ["scrolled down", true],
    ]) {
      for (const name of SLIDERS) {
        // One sweep can be a third off, as the host's load changes.
        const sweeps = [];
        for (let i = 0; i < 3; i++) sweeps.push((await sweepInYardsticks(name, isScrolled)).yardsticks);
        await page.open();
        await page.devTools("Emulation.setCPUThrottlingRate", { rate: 4 });
        const { responses } = await sweep(name, 300, isScrolled);
        await page.devTools("Emulation.setCPUThrottlingRate", { rate: 1 });
        console.log(
          `dragging ${name} on a phone ${place}, median / 95th percentile: ${sweeps.map((yardsticks) => spread(yardsticks, 0)).join(", ")} yardsticks; throttled four times ${spread(responses)} ms`,
        );
      }
    }
    await page.resize(1280, 720);
  },

  async tasks() {
    for (const view of Object.keys(VIEWS)) {
      const frames = [];
      let longTasks = 0;
      await page.open(`view=${view}`);
      const names = await page.run(() =>
        [...document.querySelectorAll("[data-param]:enabled")].map((input) => input.dataset.param),
      );
      for (const name of names.filter((name, index) => index < 2 || name === "L")) {
        await page.open(`view=${view}&${LONGEST_HISTORY}`);
        const timings = await sweep(name, 40);
        frames.push(...timings.frames);
        longTasks += timings.longTasks;
      }
      console.log(
        `${view}, longest history: longest frame ${Math.max(0, ...frames).toFixed(1)} ms; tasks over 50 ms: ${longTasks}`,
      );
    }
  },

  async load() {
    const source = `
      new MutationObserver((_, observer) => {
        if (!document.querySelector("canvas[aria-label]")) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => (window.drawnAt = performance.now())));
      }).observe(document, { subtree: true, childList: true });`;
    const slow = {
      offline: false,
      latency: 150,
      downloadThroughput: 1.6e6 / 8,
      uploadThroughput: 0.75e6 / 8,
    };
    for (const [name, network] of [
      ["on this machine", null],
      ["at 1.6 Mbit/s and 150 ms", slow],
    ]) {
      const times = [];
      for (let i = 0; i < 5; i++) {
        // A new browser has no compiled wasm to reuse.
        const fresh = await new Page().start();
        await fresh.resize(1280, 720);
        await fresh.devTools("Page.addScriptToEvaluateOnNewDocument", { source });
        if (network) {
          fresh.site.compresses = true;
          await fresh.devTools("Network.enable");
          await fresh.devTools("Network.emulateNetworkConditions", network);
        }
        await new Promise((resolve) => setTimeout(resolve, 2000));
        await fresh.open();
        times.push(await fresh.until(() => fresh.run(() => window.drawnAt)));
        const bytes = fresh.site.requests.reduce((sum, { body }) => sum + gzipSync(body).length, 0);
        if (i === 0 && !network) console.log(`first load: ${(bytes / 1e3).toFixed(0)} kB gzipped`);
        await fresh.stop();
      }
      console.log(
        `navigation to first plot ${name}: median ${quantile(times, 0.5).toFixed(0)} ms, worst ${Math.max(...times).toFixed(0)} ms`,
      );
    }
  },

  async fit() {
    await page.open();
    for (const rows of [1e3, 1e4, 1e5]) {
      const distance = Array.from({ length: rows }, (_, i) => 0.02 * 1000 ** (i / rows));
      const spacing = distance.map((d, i) => 0.6 * (d + 0.5) ** 0.5 * (1 + 0.1 * Math.sin(i)));
      const [known, fitted] = [
        await page.run(measureCalls, "fitSpacings", { distance, spacing, length: 20 }),
        await page.run(measureCalls, "fitSpacings", { distance, spacing }),
      ];
      await page.open("view=fit");
      const text = `distance [um],spacing [um]\n${distance.map((d, i) => `${d.toPrecision(5)},${spacing[i].toPrecision(4)}`).join("\n")}`;
      const pasted = await page.run(measurePaste, text);
      console.log(
        `fit of ${rows} rows: ${known.toFixed(1)} ms; with the length fitted ${fitted.toFixed(1)} ms; from pasting to the plot ${pasted.toFixed(0)} ms`,
      );
    }
  },

  strain: () => strain(page),

  tables: () => tables(page),

  async memory() {
    await page.open("speed=4&repeat=on");
    let played = 0;
    for (const cycles of [100, 400, 500]) {
      const { bytes, elements } = await page.run(measureCycles, cycles);
      await page.devTools("HeapProfiler.collectGarbage");
      const { usedSize } = await page.devTools("Runtime.getHeapUsage");
      console.log(
        `after ${(played += cycles)} cycles: wasm ${(bytes / 1e6).toFixed(2)} MB, script heap ${(usedSize / 1e6).toFixed(2)} MB, ${elements} elements`,
      );
    }
  },
};

try {
  console.log(
    `${cpus().length} × ${cpus()[0].model}, Chromium ${(await page.driver.getCapabilities()).getBrowserVersion()}`,
  );
  await page.resize(1280, 720);
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts))
    await parts[name]();
} finally {
  await page.stop();
}
