// The page still answers as each release did.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { askCall, askLink } from "./released/questions.js";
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

const keysOf = (fragment) => Object.fromEntries(new URLSearchParams(fragment));

for (const name of readdirSync(FOLDER).filter((name) => name.endsWith(".jsonl"))) {
  const records = readFileSync(new URL(name, FOLDER), "utf8").trim().split("\n").map(JSON.parse);
  const links = records.filter((record) => "link" in record);
  const defaults = keysOf(links.find(({ link }) => link === "").shared);
  const ghostDefaults = Object.fromEntries(
    Object.keys(defaults).map((key) => [`ghost.${key}`, defaults[key]]),
  );

  async function assertOpens(fragment, then) {
    const now = await askLink(page, fragment);
    assertHolds(now.state, then.state, fragment);
    assert.equal(now.fits, then.fits, fragment);
    const shared = keysOf(now.shared);
    const leftOut = shared.ghost === "on" ? { ...defaults, ...ghostDefaults } : defaults;
    assertHolds({ ...leftOut, ...shared }, keysOf(then.shared), fragment);
    const title = then.lecture.match(/^\d\/8 \S+ ?[a-z]*/)?.[0] ?? "";
    assert.ok(title ? now.lecture.startsWith(title) : now.lecture === "", `${fragment}: ${now.lecture}`);
    return now;
  }

  test(`links typed for ${name} open as they did`, async () => {
    for (const then of links) assert.equal((await assertOpens(then.link, then)).hasAlert, then.hasAlert);
  });

  test(`links shared by ${name} open whole`, async () => {
    for (const then of links) assert.equal((await assertOpens(then.shared, then)).hasAlert, false);
  });

  test(`the calls of ${name} get the same answers`, async () => {
    for (const { call, answer } of records.filter((record) => record.call))
      assertHolds(await askCall(page, call), answer, call[0]);
  });
}
