// On projectors, small and old screens, and in forced colours.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Key } from "selenium-webdriver";
import { CHROMIUM_ONLY, slider, STEPS, VIEWS } from "./support/cases.js";
import { usePage } from "./support/page.js";
import { colourAt } from "./support/pixels.js";
import { DIST } from "./support/server.js";

const page = usePage();
const style = (selector, property) =>
  page.run(
    (selector, property) => getComputedStyle(document.querySelector(selector))[property],
    selector,
    property,
  );

/** Of the visible text in an element, in pixels. */
function smallestText(selector) {
  const walker = document.createTreeWalker(document.querySelector(selector), NodeFilter.SHOW_TEXT);
  let least = Infinity;
  while (walker.nextNode()) {
    const { data, parentElement } = walker.currentNode;
    if (/[^\s\u0304]/.test(data) && parentElement.offsetWidth > 1)
      least = Math.min(least, parseFloat(getComputedStyle(parentElement).fontSize));
  }
  return least;
}

test("the first screen says what it shows, cites the paper and offers the lecture", async () => {
  assert.match(await page.text("#intro"), /shape memory alloy.*twins split.*Stupkiewicz.*Start the lecture/);
  assert.equal(
    await page.run(() => document.querySelector("nav").innerText.replace(/\s+/g, " ").trim()),
    "Learn Explore The paper Your alloy",
  );
  const readouts = () =>
    page.run(
      () => [...document.querySelectorAll("#readouts dd")].filter((value) => value.offsetWidth).length,
    );
  assert.equal(await readouts(), 4);
  await page.click("#more-readouts");
  assert.equal(await readouts(), 9);
  await page.resize(320, 640);
  await page.settle();
  // WebKit's window cannot be made that narrow.
  const width = await page.run(() => innerWidth);
  assert.ok((await page.box("header")).height < 40 && (await page.box("#menu-more")).right <= width);
});

test("symbols, units and terms explain themselves on hover, focus and tap", async () => {
  await page.point("#slider-Gamma .term", 0.5);
  assert.match(await page.text("#meaning"), /cost of the misfit/);
  await page.run(() => document.querySelector("#note .term").focus());
  assert.match(await page.text("#meaning"), /returns to its shape/);
  await page.press(Key.ESCAPE);
  assert.equal(await page.attribute("#meaning", "hidden"), "true");
  await page.touch("#readouts .term:not([hidden] *)", [0.5]);
  assert.match(await page.text("#meaning"), /at the free surface/);
  await page.open("plot=force");
  await page.point("#canvas-2", 0.02);
  assert.match(await page.text("#tooltip"), /^Force\..*stiffness against branching/);
});

for (const [width, height] of [
  [844, 390],
  [700, 350],
  [640, 360],
]) {
  test(`at ${width}×${height} the main panel, L and Play are on screen together`, async () => {
    await page.resize(width, height);
    for (const scene of ["", "view=energies", "view=discrete", "step=pinning"]) {
      await page.visit(scene);
      for (const selector of ["#canvas-0", slider("L"), "#play"]) {
        const { top, right, bottom } = await page.box(selector);
        assert.ok(top >= 0 && right <= width && bottom <= height, `${scene}: ${selector} ends at ${bottom}`);
      }
    }
  });
}

test("on a projector of 1024×768 everything fits, no text is under 18 px, and a lecture's is 26 px", async (context) => {
  await page.holdStill(context);
  await page.resize(1024, 768);
  for (const scene of [
    ...Object.keys(VIEWS).map((view) => `view=${view}`),
    "lecture=7",
    ...STEPS.map((step) => `step=${step}&answer=on`),
  ]) {
    await page.visit(`${scene}&projector=on`);
    const fonts = await page.run(async () => {
      const [fonts, { fillText }] = [[], CanvasRenderingContext2D.prototype];
      CanvasRenderingContext2D.prototype.fillText = function (...parameters) {
        fonts.push(parseFloat(this.font));
        fillText.apply(this, parameters);
      };
      dispatchEvent(new Event("resize"));
      await new Promise(requestAnimationFrame);
      CanvasRenderingContext2D.prototype.fillText = fillText;
      return fonts;
    });
    assert.ok(fonts.length > 0 && Math.min(...fonts, await page.run(smallestText, "body")) >= 18, scene);
    if (!scene.startsWith("view")) assert.ok((await page.run(smallestText, "#lecture-text")) >= 26, scene);
    const root = await page.run(() => [
      document.documentElement.scrollWidth,
      document.documentElement.scrollHeight,
    ]);
    assert.deepEqual(root, [1024, 768], scene);
  }
});

test("a projector is light unless dark was chosen", CHROMIUM_ONLY, async (context) => {
  await page.emulate(context, { "prefers-color-scheme": "dark" });
  for (const [fragment, theme] of Object.entries({
    "": "dark",
    "projector=on": "light",
    "projector=on&theme=dark": "dark",
  })) {
    await page.open(fragment);
    assert.equal(await page.attribute("html", "data-theme"), theme);
    assert.match(await style("html", "colorScheme"), /only/);
  }
});

test("on a projector the earlier curves have a contrast of 3 to 1", async () => {
  await page.open("projector=on&r=0");
  const image = await page.pixels("#canvas-1");
  const luminance = (colour) =>
    colour.reduce(
      (sum, channel, i) => sum + [0.2126, 0.7152, 0.0722][i] * ((channel / 255 + 0.055) / 1.055) ** 2.4,
      0,
    );
  const column = Array.from(
    { length: image.height - 60 },
    (_, y) => 1.05 / (luminance(colourAt(image, 110, y)) + 0.05),
  );
  const curves = column.filter((contrast, y) => contrast >= 3 && !(column[y - 1] >= 3));
  assert.ok(curves.length >= 9, `${curves.length}`);
});

test("in forced colours the current view and the chosen row are marked", CHROMIUM_ONLY, async (context) => {
  await page.emulate(context, { "forced-colors": "active" });
  await page.open("view=alloy");
  for (const [marked, plain] of [
    ["#menu-alloy summary", "#menu-learn summary"],
    ["[data-value=alloy]", "[data-value=fit]"],
    ["#interface-1", "#interface-0"],
  ]) {
    assert.notEqual(await style(marked, "color"), await style(plain, "color"));
    assert.notEqual(await style(marked, "backgroundColor"), await style(plain, "backgroundColor"));
  }
});

test("the styles ask for nothing that an older iOS lacks, and no control makes it zoom", async () => {
  const css = [...readFileSync(join(DIST, "index.html"), "utf8").matchAll(/<style>(.*?)<\/style>/gs)]
    .map((match) => match[1])
    .join("");
  assert.doesNotMatch(css, /@media[^{]*[<>]|overflow(-.)?: clip|@container|color-mix|subgrid|&/);
  for (const property of ["user-select", "text-size-adjust"])
    assert.equal(css.split(` ${property}`).length, css.split(` -webkit-${property}`).length);
  await page.resize(390, 844);
  for (const scene of ["", "view=alloy", "view=fit", "step=alloy"]) {
    await page.visit(scene);
    const sizes = await page.run(() =>
      [...document.querySelectorAll("select, textarea, [type=text]")].map((control) =>
        parseFloat(getComputedStyle(control).fontSize),
      ),
    );
    assert.ok(Math.min(...sizes) >= 16, scene);
  }
});
