// On paper, and in other programs.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { PNG } from "pngjs";
import { action, CHROMIUM_ONLY, STEPS } from "./support/cases.js";
import { usePage } from "./support/page.js";
import { extent, INK } from "./support/pixels.js";

const page = usePage();
const run = (command, input, ...options) => execFileSync(command, options, { input, maxBuffer: 1e8 });
const textOf = (pdf) => run("pdftotext", pdf, "-", "-").toString().replace(/\s+/g, " ");
const save = (kind, index) =>
  page.download(() => page.click(`[data-action=save-${kind}][data-index="${index}"]`));
const printA4 = async () =>
  Buffer.from(
    (await page.devTools("Page.printToPDF", { paperWidth: 8.27, paperHeight: 11.69 })).data,
    "base64",
  );

test("a printed view has its whole panels and tables, dark on white", CHROMIUM_ONLY, async () => {
  const expected = {
    cycle: [/austenite.*position x/, /length L/, /halvings/, /dissipated/, /= 1e-3/],
    alloy: [/count.*24.*shape strain b.*branching modulus.*Twin spacing/],
    model: [/Governing equation.*doi:10.1016.*Twin spacing/],
  };
  for (const [view, passages] of Object.entries(expected)) {
    await page.open(`view=${view}&theme=dark`);
    const pdf = await printA4();
    for (const passage of passages) assert.match(textOf(pdf), passage);
    const image = PNG.sync.read(run("pdftoppm", pdf, "-png", "-r", "80", "-singlefile", "-"));
    assert.ok(extent(image, [255, 255, 255], 0).count > 0.7 * image.width * image.height, view);
    assert.ok(extent(image, [0x1a, 0x23, 0x30], 40).count > 300, view);
    if (view === "cycle") {
      assert.match(run("pdfinfo", pdf, "-").toString(), /Pages: +1\n/);
      assert.ok(extent(image, INK.austenite, 3).right > extent(image, INK.majority).right + 20);
    }
  }
});

test("a handout has each step's text, figure and link", CHROMIUM_ONLY, async () => {
  await page.run(() => (window.print = () => (window.isPrinted = true)));
  await page.click(action("handout"));
  await page.until(() => page.run(() => window.isPrinted));
  assert.equal(
    await page.run(() => document.querySelectorAll("#handout section:has(figure > svg)").length),
    STEPS.length,
  );
  const text = textOf(await printA4());
  for (const step of STEPS) assert.ok(text.includes(`step=${step}`), step);
  assert.match(text, /^Why twins branch.*Stupkiewicz.*With finer twins.*score 1.000.*energy lost as heat/);
  assert.doesNotMatch(textOf(await printA4()), /step=/);
});

test("bars and spaces survive a converter", async () => {
  await page.open("view=scaling");
  await page.click(action("export"));
  const text = textOf(run("rsvg-convert", (await save("svg", 0)).bytes, "--format=pdf"));
  assert.match(text, /Γ ?(¯|‾|\u0304) ?= 0.35/);
  assert.match(text, /slope 2\/3/);
});

test("an exported figure names its curves by L, and has its warning but no handle or hint", async () => {
  await page.open("gamma=1e-8&Gamma=0.35&r=0&zoom=1&units=physical&L=0.5");
  await page.click(action("export"));
  const words = async (index) =>
    (await save("svg", index)).bytes
      .toString()
      .replace(/<desc>.*<\/desc>/, "")
      .replace(/<.*?>/g, "");
  const [picture, profile] = [await words(0), await words(1)];
  assert.doesNotMatch(picture + profile, /zoom in|\bnow\b|earlier/);
  assert.match(picture, /Caution: The spacing at the interface is below 2 nm/);
  assert.match(profile, /L = 10\sµm/);
  assert.match(profile, /8\sµm/);
});

test("a profile's CSV gives each curve's L, in the history's unit", async () => {
  await page.open("gamma=4e-6&Lmax=5mm&r=0&units=physical");
  await page.click(action("export"));
  assert.match(await page.text("#export code"), /encoding="utf-8-sig"/);
  const rows = async (kind, index) =>
    (await save(kind, index)).bytes
      .toString()
      .trim()
      .split("\r\n")
      .filter((line) => !/^\ufeff?#/.test(line))
      .map((line) => line.split(","));
  const [[header, ...profile], [history]] = [await rows("csv", 1), await rows("history", 0)];
  assert.deepEqual([header, history[1]], [["series", "part", "x [mm]", "h [mm]", "L [mm]"], "h0 [mm]"]);
  const earlier = new Set(profile.filter((row) => row[0] === "earlier").map((row) => +row[4]));
  assert.deepEqual([...earlier], [4.5, 4, 3.5, 3, 2.5, 2, 1.5, 1]);
});
