// Nothing moves that the user has not moved, and what a slider changes is in sight.

import assert from "node:assert/strict";
import { test } from "node:test";
import { field, view } from "./support/cases.js";
import { usePage } from "./support/page.js";

const page = usePage();

const canvases = () =>
  page.run(() =>
    [...document.querySelectorAll(".surface")].map((surface) => surface.getBoundingClientRect().toJSON()),
  );

test("warnings, a ghost and a longer legend leave every panel as it was", async () => {
  await page.resize(1366, 768);
  for (const name of ["", "view=energies"]) {
    await page.open(name);
    const before = await canvases();
    if (name) {
      const gap = (await page.box("#readouts dl")).top - (await page.box(field("L"))).bottom;
      assert.ok(gap >= 8, `the read-outs are ${gap} px from the sliders`);
    } else {
      await page.click("#choice-plot [value=force]");
    }
    await page.click("#ghost");
    await page.type(field("gamma"), "1");
    assert.match(await page.text("#warning"), /above L.*less than one generation/);
    assert.match(await page.text(".legend"), /ghost/);
    assert.deepEqual(await canvases(), before, name);
  }
});

test("no answer moves or resizes the figure, at any size of screen", async (context) => {
  await page.holdStill(context);
  const long = "Words enough to stand beside the figure. ".repeat(3);
  const own = `## Own {#own .beside}\n${long}\n\n[figure](#view=costs)\n\n> ${long}\n\n> ${long}`;
  await page.load("lecture", { "own.md": own });
  const ownLink = String(await page.link());
  for (const [width, height, projector] of [
    [1280, 720, "off"],
    [390, 844, "off"],
    [1024, 768, "on"],
  ]) {
    await page.resize(width, height);
    for (const link of [ownLink, "step=twins", "step=growth", "step=string"]) {
      await page.visit(`${link}&projector=${projector}`);
      const [before, heading] = [await canvases(), await page.text("#lecture h2")];
      await page.click("#next");
      assert.ok(await page.text(".words:not(.room) .answer"), link);
      while ((await page.text("#lecture h2")) === heading) {
        assert.deepEqual(await canvases(), before, `${link} at ${width}`);
        if ((await page.attribute("#next", "aria-disabled")) === "true") break;
        await page.click("#next");
      }
    }
  }
});

test("on a phone the picture and the loop are in sight above the sliders, and the menu is whole", async () => {
  await page.resize(390, 844);
  await page.settle();
  const dock = await page.box("#dock");
  for (const canvas of ["#canvas-0", "#canvas-2"])
    assert.ok((await page.box(canvas)).bottom <= dock.top, canvas);
  const [width, wanted] = await page.run(() => {
    const menu = document.getElementById("choice-marks");
    const free = Object.assign(menu.cloneNode(true), { style: "position: absolute; max-width: none" });
    menu.after(free);
    return [menu.offsetWidth, free.offsetWidth];
  });
  assert.ok(width >= wanted, `${width} px for ${wanted}`);
});

test("a phone’s field shows a number’s exponent", async () => {
  await page.resize(390, 844);
  await page.visit("gamma=3.908e-4");
  const [text, hidden] = await page.run((selector) => {
    const input = document.querySelector(selector);
    return [input.value, input.scrollWidth - input.clientWidth];
  }, field("gamma"));
  assert.deepEqual([text, hidden], ["3.908e-4", 0]);
});

test("the views that go beyond the paper's results stand under a heading that says so", async () => {
  assert.equal(await page.text("#menu-explore h2"), "Beyond the paper’s results");
  const below = (name) => page.text(`#menu-explore h2 ~ ${view(name)}`);
  for (const name of ["tilt", "viscous", "plate", "inclined"]) assert.ok(await below(name), name);
  for (const name of ["cycle", "discrete"]) assert.equal(await below(name), "");
});
