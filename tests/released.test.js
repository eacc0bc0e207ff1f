// The API still answers as each release did. Links and lectures are replayed natively, in model/tests.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { askCall } from "./released/questions.js";
import { usePage } from "./support/page.js";

const page = usePage();
const FOLDER = new URL("released/", import.meta.url);
/** The solver may choose other steps, within its tolerance. */
const TOLERANCE = 2e-4;

/** An object may have gained keys. */
function assertHolds(now, then, place) {
  if (typeof then === "number") {
    assert.ok(Math.abs(now - then) <= TOLERANCE * Math.abs(then) + 1e-12, `${place}: ${now}, not ${then}`);
  } else if (then && typeof then === "object") {
    if (Array.isArray(then)) assert.equal(now.length, then.length, place);
    for (const key in then) assertHolds(now[key], then[key], `${place}.${key}`);
  } else {
    assert.equal(now, then, place);
  }
}

test("a script can set a field and read Share's link at once", async () => {
  const link = await page.run(() => {
    const field = Object.assign(document.querySelector("[data-field=Gamma]"), { value: "1.2" });
    field.dispatchEvent(new Event("change", { bubbles: true }));
    document.querySelector("[data-action=share]").click();
    return document.getElementById("share-link").value;
  });
  assert.equal(link, `${page.site.url}#v=1&Gamma=1.2`);
});

for (const name of readdirSync(FOLDER).filter((name) => name.endsWith(".jsonl"))) {
  const records = readFileSync(new URL(name, FOLDER), "utf8").trim().split("\n").map(JSON.parse);

  test(`the calls of ${name} get the same answers`, async () => {
    for (const { call, answer } of records.filter((record) => record.call))
      assertHolds(await askCall(page, call), answer, call[0]);
  });

  test(`state() has every key that it had in ${name}`, async () => {
    for (const { link, state } of records.filter(({ link }) => /^(history|view=fit)/.test(link))) {
      await page.visit(link);
      assertHolds(await page.state(), state, link);
    }
  });
}
