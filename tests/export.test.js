// Saved files, opened again.

import assert from "node:assert/strict";
import { test } from "node:test";
import { GifReader } from "omggif";
import { PNG } from "pngjs";
import { action, assertNear, VIEWS } from "./support/cases.js";
import { usePage } from "./support/page.js";
import { coloured, extent, INK } from "./support/pixels.js";

const page = usePage();
const save = (kind, index = 0) =>
  page.download(() => page.click(`[data-action=save-${kind}][data-index="${index}"]`));

function readCsv({ bytes }) {
  const lines = bytes.toString().trim().split("\r\n");
  const [header, ...rows] = lines
    .filter((line) => !line.startsWith("#"))
    .map((line) => line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/));
  assert.ok(rows.length > 0 && rows.every((row) => row.length === header.length));
  return { comments: lines.filter((line) => line.startsWith("#")).join("\n"), header, rows };
}

/** As the browser draws it, which it does only if the file is well-formed. */
async function drawSvg({ bytes }) {
  const url = await page.run(async (text) => {
    const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(text)}` });
    await image.decode();
    const canvas = Object.assign(document.createElement("canvas"), {
      width: 2 * image.width,
      height: 2 * image.height,
    });
    canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
    return canvas.toDataURL();
  }, bytes.toString());
  return PNG.sync.read(Buffer.from(url.split(",")[1], "base64"));
}

test("each panel, and all together, are the same picture as PNG and as SVG", async () => {
  await page.click(action("export"));
  for (const [index, ink] of [INK.minority, INK.growth, INK.growth, INK.majority].entries()) {
    const [png, svg] = [PNG.sync.read((await save("png", index)).bytes), await save("svg", index)];
    assert.equal(png.width, index < 3 ? 1920 : 2560);
    assertNear(extent(await drawSvg(svg), ink).count, extent(png, ink).count, 0.05);
    assert.ok(extent(png, ink).count > 5000);
    assert.match(svg.bytes.toString().replace(/<.*?>/g, ""), /r̄ = 0.0105/);
  }
});

test("every view exports a drawing that the browser can read", async () => {
  for (const [view, panels] of Object.entries(VIEWS)) {
    await page.visit(`view=${view}`);
    await page.click(action("export"));
    assert.ok(coloured(await drawSvg(await save("svg", panels > 1 ? panels : 0))) > 5000, view);
    await page.click(action("close"));
  }
});

test("a CSV has the numbers, their units, the parameters and a link back", async () => {
  await page.open("units=physical&history=0.01,1&L=0.7");
  const state = await page.state();
  await page.click(action("export"));
  const file = await save("csv", 1);
  assert.equal(file.name, "twin-branching-cycle-twin-spacing.csv");
  const { comments, header, rows } = readCsv(file);
  assert.deepEqual(header, ["series", "part", "x [µm]", "h [µm]", "L [µm]"]);
  assertNear(+rows.at(-1)[2], 14, 1e-9);
  assertNear(+rows.at(-1)[3], 20 * state.hL, 1e-9);
  assert.match(comments, /# r = 0.0105 = 0.202\d+ MPa/);
  const history = readCsv(await save("history"));
  assertNear(+history.rows.at(-1)[history.header.indexOf("front [µm]")], 20 * state.front, 1e-9);
  await page.open(comments.match(/# link: #(.*)/)[1]);
  assert.deepEqual(await page.state(), state);
});

test("the table of interfaces is saved as CSV", async () => {
  await page.open("view=alloy");
  await page.click(action("export"));
  const { header, rows } = readCsv(await save("table"));
  assert.deepEqual(
    rows.map((row) => row[header.indexOf("count")]),
    ["24", "24", "24", "24"],
  );
  for (const row of rows)
    assertNear(Math.hypot(...row.slice(header.indexOf("m1"), header.indexOf("n1"))), 1, 1e-12);
});

test("the cycle is saved as an animation, with progress shown", async () => {
  await page.click(action("export"));
  await page.run(() => {
    const bar = document.getElementById("progress");
    window.progress = new Set();
    new MutationObserver(() => bar.hidden || window.progress.add(bar.value)).observe(bar, {
      attributes: true,
    });
  });
  const gif = new GifReader((await save("gif")).bytes);
  assert.ok((await page.run(() => window.progress.size)) > 90);
  const image = { width: gif.width, data: new Uint8Array(4 * gif.width * gif.height) };
  const twinned = Array.from({ length: gif.numFrames() }, (_, frame) => {
    gif.decodeAndBlitFrameRGBA(frame, image.data);
    return extent(image, INK.majority).count;
  });
  assert.deepEqual([twinned.length, twinned.indexOf(Math.max(...twinned)), gif.loopCount()], [100, 50, 0]);
  for (const frame of [25, 75]) assertNear(twinned[frame], twinned[50] / 2, 0.1);
});
