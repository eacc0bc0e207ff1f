// What the page fetches, what it does when that fails, and the one-file copy.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { Key } from "selenium-webdriver";
import { action, assertNear, CHROMIUM_ONLY, slider, STEPS, VIEWS } from "./support/cases.js";
import { BROWSER } from "./support/launch.js";
import { usePage } from "./support/page.js";
import { coloured } from "./support/pixels.js";
import { DIST, TYPES } from "./support/server.js";

const page = usePage();
const fetched = () =>
  page.run(() =>
    performance
      .getEntriesByType("resource")
      .map(({ name }) => name)
      .filter((name) => !name.startsWith("data:")),
  );

async function alertAt(url) {
  await page.driver.get(url);
  const alert = await page.until(() => page.find("[role=alert]").getText());
  // The browser logs the failure too.
  await page.complaints();
  return alert;
}

test("the first load is three files from its own folder, and at most 750 kB gzipped", async () => {
  const files = new Map(page.site.requests.map(({ path, body }) => [path, gzipSync(body).length]));
  const bytes = [...files.values()].reduce((sum, size) => sum + size);
  assert.ok(files.size === 3 && bytes <= 750_000, `${bytes} bytes in ${files.size} files`);
  for (const view of Object.keys(VIEWS)) {
    await page.driver.get(`${page.site.url}#view=${view}`);
    await page.settle();
  }
  // The equations have asked for their font.
  assert.deepEqual(
    (await fetched()).map((url) => url.replace(page.site.url, "").replace(/^twin-[^/]*\./, "app.")).sort(),
    ["app.js", "app.wasm", "math.woff2"],
  );
});

test("the wasm compiles as it streams, whether or not the host knows its media type", async (context) => {
  context.after(() => delete TYPES[".wasm"]);
  for (const type of ["application/wasm", "text/plain"]) {
    TYPES[".wasm"] = type;
    await page.open("L=0.5", `${page.site.url}?${type}`);
    assertNear((await page.state()).h0, 0.06838, 5e-3);
  }
});

test("it says in words when WebAssembly is forbidden or missing", async () => {
  page.site.headers = { "content-security-policy": "script-src 'self' 'unsafe-inline'" };
  assert.match(await alertAt(`${page.site.url}?forbidden`), /^WebAssembly could not start/);
  page.site.headers = {};
  const wasm = join(
    page.site.folder,
    readdirSync(page.site.folder).find((name) => name.endsWith(".wasm")),
  );
  renameSync(wasm, `${wasm}.away`);
  const alert = await alertAt(`${page.site.url}?missing`);
  renameSync(`${wasm}.away`, wasm);
  assert.match(alert, /the server answered 404/);
  assert.match(
    await alertAt(pathToFileURL(join(page.site.folder, "index.html")).href),
    /open twin-branching.html instead/,
  );
});

test("the offered file works in full from file://, and fetches nothing", async () => {
  await page.click(action("share"));
  const { name, bytes } = await page.download(() => page.click("#share a[download]"));
  writeFileSync(join(page.site.folder, "..", name), bytes);
  await page.open("L=0.5", pathToFileURL(join(page.site.folder, "..", name)).href);
  assertNear((await page.state()).h0, 0.06838, 5e-3);
  await page.click("#start-lecture");
  while ((await page.attribute("#next", "aria-disabled")) === "false") {
    await page.press(Key.PAGE_DOWN);
    assert.ok(coloured(await page.pixels("canvas")) > 300);
  }
  assert.match(await page.text("#lecture-text"), new RegExp(`^${STEPS.length}/`));
  await page.click(action("export"));
  assert.match(
    (await page.download(() => page.click(action("save-history")))).bytes.toString(),
    /marks=family/,
  );
  assert.deepEqual(await fetched(), []);
});

test("both files run under the policy that the manual gives", async (context) => {
  const [, policy] = readFileSync(join(DIST, "../docs/sharing.md"), "utf8").match(
    /Content-Security-Policy: (.*)/,
  );
  page.site.headers = { "content-security-policy": policy };
  context.after(() => (page.site.headers = {}));
  for (const name of ["index.html", "twin-branching.html"]) {
    await page.open("L=0.5", page.site.url + name);
    assertNear((await page.state()).h0, 0.06838, 5e-3);
    await page.visit("view=model");
    await page.until(() => page.run(() => [...document.fonts].some((font) => font.status === "loaded")));
    // There the tests read a download with fetch, which the policy forbids.
    if (BROWSER === "webkit") continue;
    await page.click(action("export"));
    assert.ok((await page.download(() => page.click(action("save-png")))).bytes.length > 10_000);
  }
});

test("a slow download shows its progress", CHROMIUM_ONLY, async (context) => {
  const limit = (downloadThroughput) =>
    page.devTools("Network.emulateNetworkConditions", {
      offline: false,
      latency: 0,
      downloadThroughput,
      uploadThroughput: -1,
    });
  const source = `window.shares = []; new MutationObserver(() => shares.push(document.getElementById("loading")?.value))
    .observe(document, { subtree: true, attributeFilter: ["value"] });`;
  const { identifier } = await page.devTools("Page.addScriptToEvaluateOnNewDocument", { source });
  context.after(() =>
    Promise.all([limit(-1), page.devTools("Page.removeScriptToEvaluateOnNewDocument", { identifier })]),
  );
  await page.devTools("Network.enable");
  await limit(4e5);
  await page.open();
  const shares = (await page.run(() => window.shares)).filter((share) => share);
  assert.ok(shares.length > 3 && shares[0] < 0.5 && shares.at(-1) === 1, `${shares}`);
});

test("the file leaves out what a development server adds to the page", () => {
  const [index, copy] = ["index.html", "twin-branching.html"].map((name) => join(page.site.folder, name));
  const [served, built] = [index, copy].map((path) => readFileSync(path, "utf8"));
  writeFileSync(index, served.replace("</body>", "<script>location.reload()</script></body>"));
  rmSync(copy);
  execFileSync("bash", [join(DIST, "../scripts/one-file.sh")], {
    env: { ...process.env, TRUNK_STAGING_DIR: page.site.folder },
  });
  writeFileSync(index, served);
  assert.ok(readFileSync(copy, "utf8") === built);
});

test("it solves and draws at most once a frame, and an idle page does nothing", async () => {
  const framesAfterBurst = await page.run(async (selector) => {
    const request = requestAnimationFrame;
    window.asked = 0;
    window.requestAnimationFrame = (callback) => (window.asked++, request(callback));
    const input = document.querySelector(selector);
    for (let i = 0; i < 50; i++) {
      input.stepDown();
      input.dispatchEvent(new Event("input", { bubbles: true }));
    }
    return window.asked;
  }, slider("gamma"));
  assert.equal(framesAfterBurst, 1);
  assertNear((await page.state()).gamma, 1e-4, 1e-9);
  await page.link();
  // In one script, since WebKit's driver starts each with the page's own setTimeout.
  const work = await page.run(async () => {
    const waited = new Promise((resolve) => setTimeout(resolve, 1200));
    window.asked = 0;
    window.setTimeout = window.setInterval = () => window.asked++;
    new MutationObserver(() => window.asked++).observe(document, {
      subtree: true,
      attributes: true,
      childList: true,
    });
    await waited;
    return [window.asked, document.getAnimations().length];
  });
  assert.deepEqual(work, [0, 0]);
});
