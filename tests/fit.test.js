// Fitting measured spacings. All the data here are synthetic.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Key } from "selenium-webdriver";
import { action, assertNear, random } from "./support/cases.js";
import { usePage } from "./support/page.js";
import { coloured } from "./support/pixels.js";

const page = usePage();
const fit = async () => (await page.state()).fit;

/** In µm, for a domain of 20 µm with gamma 2e-3 and Γ̄ 0.5, from the finite elements. */
async function points(noise = 0.02) {
  const [{ x, h }, next] = [await page.call("solveStatic", { gamma: 2e-3, Gamma: 0.5 }), random(5)];
  return x
    .map((place, i) =>
      [20 * (1 - place), 20 * h[i] * Math.exp(noise * (next() - 0.5))].map((value) => +value.toPrecision(5)),
    )
    .slice(1, -1);
}
const table = (rows, header = "distance (µm),spacing (µm)") =>
  `${header}\n${rows.map((row) => row.join(",")).join("\n")}\n`;

const paste = (text) =>
  page.run((text) => {
    const event = new ClipboardEvent("paste", {
      clipboardData: new DataTransfer(),
      bubbles: true,
      cancelable: true,
    });
    event.clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(event);
  }, text);

test("a file gives the API's fit in metres, one click applies it, and the link carries it", async () => {
  const rows = await points();
  const called = await page.call("fitSpacings", {
    distance: rows.map((row) => row[0]),
    spacing: rows.map((row) => row[1]),
    length: 20,
  });
  assert.deepEqual(Object.keys(called).sort(), [
    "Gamma",
    "gamma",
    "intervals",
    "length",
    "materialLength",
    "rms",
  ]);
  assertNear(called.gamma, 2e-3, 0.02);
  assertNear(called.Gamma, 0.5, 0.02);
  const requests = page.site.requests.length;
  await page.load("spacings", { "spacings.csv": table(rows) });
  const shown = await fit();
  assertNear(shown.materialLength, 1e-6 * called.materialLength, 1e-6);
  assertNear(shown.intervals.Gamma[1], called.intervals.Gamma[1], 1e-5);
  assert.equal(page.site.requests.length, requests);
  await page.click("#sheet [data-link^='gamma=']");
  assertNear((await page.state()).gamma, called.gamma, 1e-5);
  assertNear((await page.state()).Gamma, called.Gamma, 1e-5);
  await page.open("", await page.shared());
  assert.deepEqual(await fit(), shown);
  await page.click("[data-choice=measured] [value=across]");
  assertNear((await fit()).materialLength, shown.materialLength / 0.5642 ** 3, 1e-3);
});

test("errors weight the API's fit and the page's alike, and are drawn as bars", async () => {
  const rows = (await points(0.3)).map(([distance, spacing], i) => [distance, spacing, i % 2 ? 0.3 : 0.03]);
  const [distance, spacing, error] = [0, 1, 2].map((i) => rows.map((row) => row[i]));
  const call = (more) => page.call("fitSpacings", { distance, spacing, length: 20, ...more });
  const weighted = await call({ error });
  assert.notEqual(weighted.Gamma, (await call({})).Gamma);
  await assert.rejects(call({ error: error.with(2, 0) }), /error\[2\] must be positive/);
  await page.load("spacings", { "errors.csv": table(rows, "distance (µm),spacing (µm),SD") });
  assertNear((await fit()).Gamma, weighted.Gamma, 1e-5);
  const withBars = coloured(await page.pixels("#canvas-0"));
  await page.click(action("columns"));
  await page.click("#error-column [value='']");
  await page.click(action("use-columns"));
  assert.match(await page.text("#alert"), /does not use “SD”/);
  assert.ok(withBars > coloured(await page.pixels("#canvas-0")) + 500);
});

test("tables are read as people save them, and pasted", async () => {
  const rows = await points();
  const clean = table(rows);
  const forms = [
    clean,
    Buffer.from(clean.replaceAll(",", ";").replaceAll(".", ",").replaceAll("\n", "\r\n"), "latin1"),
    Buffer.from(`\ufeff${clean.replaceAll(",", "\t")}`, "utf16le"),
    table(
      rows.map((row, i) => [i + 1, +(1e3 * row[1]).toFixed(3), row[0]]),
      "Sample 3\n,Twin spacing,Distance\n,nm,um",
    ),
  ];
  const fits = [];
  for (const form of forms) {
    await page.open();
    await page.load("spacings", { "spacings.csv": form });
    fits.push(await fit());
  }
  await page.open("view=fit");
  await paste(clean.replaceAll(",", "\t"));
  for (const other of [...fits, await fit()]) assert.deepEqual(other, fits[0]);
});

test("where the header does not say, it asks", async () => {
  await page.load("spacings", {
    "spacings.csv": table(
      (await points()).map((row) => row.toReversed()),
      "X,Y",
    ),
  });
  assert.equal(await fit(), null);
  await page.click(action("use-columns"));
  assert.notEqual(await page.text("#columns-status"), "");
  await page.click("#distance-column [value='1']");
  await page.click("#spacing-column [value='0']");
  for (const key of ["distance", "spacing"])
    await page.find(`#${key}-unit`).findElement({ xpath: "option[.='µm']" }).click();
  await page.click(action("use-columns"));
  assertNear((await fit()).Gamma, 0.5, 0.02);
});

test("a bad row is named by its line, and limits are refused", async () => {
  const rows = await points();
  await page.load("spacings", { "spacings.csv": table(rows.with(3, [1, "<b>lost</b>"])) });
  assert.match(await page.text("#alert"), /[Ll]ine 5.*<b>lost<\/b>/);
  const before = await fit();
  for (const [content, cause] of [
    [table(Array(100_001).fill([1, 2])), /100,000 rows/],
    ["1,2\n".repeat(5_100_000), /20 MB/],
  ]) {
    await page.load("spacings", { "large.csv": content });
    assert.match(await page.text("#alert"), cause);
    assert.deepEqual(await fit(), before);
  }
});

test("beyond 200 points Share says that they are left out, and so does the link", async () => {
  const rows = await points();
  await page.click("[data-value=fit]");
  await page.load("spacings", {
    "spacings.csv": table(Array.from({ length: 201 }, (_, i) => rows[i % rows.length])),
  });
  const link = await page.shared();
  assert.match(await page.text("#share .caution"), /201 measured points are left out/);
  await page.driver.navigate().back();
  await page.until(async () => (await page.state()).view === "cycle");
  assertNear((await fit()).Gamma, 0.5, 0.02);
  await page.open("", link);
  assert.match(await page.text("#alert"), /201 measured points were too many for a link/);
});

test("typed rows stay in their box until they are taken", async () => {
  await page.open("view=fit");
  const rows = "1 0.3\n2 0.4\n5 0.6\n9 0.7";
  await page.click("#paste");
  await page.press(rows.replaceAll("\n", Key.RETURN), Key.TAB);
  await page.click(action("close"));
  assert.equal(await page.attribute("#paste", "value"), rows);
  await page.click(action("read-typed"));
  assert.match(await page.text("dialog[open] h2"), /Which column/);
});
