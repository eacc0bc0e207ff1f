// In someone else's slides or course page.

import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Key } from "selenium-webdriver";
import { action, CHROMIUM_ONLY, slider } from "./support/cases.js";
import { usePage } from "./support/page.js";

const page = usePage();

async function enter() {
  await page.driver.switchTo().frame(0);
  await page.ready();
}
const leave = () => page.driver.switchTo().defaultContent();

test("in reveal.js the figure stays and the deck moves on", async () => {
  await page.press("s");
  const frame = await page.shared("embed");
  cpSync(new URL("node_modules/reveal.js/dist", import.meta.url), join(page.site.folder, "reveal"), {
    recursive: true,
  });
  for (const key of [Key.PAGE_DOWN, Key.ARROW_RIGHT]) {
    await page.host(`<link rel="stylesheet" href="reveal/reveal.css"><script src="reveal/reveal.js"></script>
      <div class="reveal"><div class="slides"><section>${frame}</section><section>2</section><section>3</section><section>4</section></div></div>
      <script>Reveal.initialize({ transition: "none" })</script>`);
    await page.until(() => page.run(() => window.Reveal.isReady()));
    const { left, top, width } = await page.box("iframe");
    await enter();
    const before = await page.state();
    await leave();
    await page.driver
      .actions()
      .move({ x: Math.round(left + width / 4), y: Math.round(top + 120) })
      .click()
      .perform();
    assert.equal(await page.run(() => document.activeElement.localName), "iframe");
    for (const slide of [1, 2]) {
      await page.press(key);
      await page.until(() => page.run((slide) => window.Reveal.getIndices().h >= slide, slide));
      assert.equal(await page.run(() => window.Reveal.getIndices().h), slide);
    }
    assert.deepEqual(await page.run(() => frames[0].twinBranching.state()), before);
  }
});

test("in a course page it fits its column, lets the page scroll, and adds nothing to the history", async () => {
  const frame = await page.shared("embed");
  assert.match(frame, /data-external="1"/);
  for (const width of [800, 360]) {
    await page.host(`<div style="width:${width}px;height:3000px">${frame}</div>`);
    assert.equal((await page.box("iframe")).width, width);
    await enter();
    assert.equal(await page.find("nav").isDisplayed(), false);
    const overflow = await page.run(() => {
      const root = document.documentElement;
      return [
        root.scrollWidth - root.clientWidth,
        innerWidth < 700 ? 0 : root.scrollHeight - root.clientHeight,
      ];
    });
    assert.deepEqual(overflow, [0, 0]);
    assert.ok((await page.box(slider("L"))).right < width);
    await leave();
  }

  await page.host(`<div style="width:800px;height:3000px">${frame.replace("embed=on", "embed=off")}</div>`);
  const entries = await page.run(() => history.length);
  await enter();
  await page.click('[data-figure="5"]');
  await page.click("[data-value=cycle]");
  await leave();
  await page.driver.actions().scroll(200, 230, 0, 100).perform();
  await page.until(() => page.run(() => scrollY + frames[0].scrollY > 0));
  assert.equal(await page.run(() => history.length), entries);
  await enter();
  assert.equal((await page.link()).get("zoom"), null);
  await leave();
});

test("embedded, the wheel zooms with Ctrl", CHROMIUM_ONLY, async () => {
  await page.host(`<div style="width:800px;height:3000px">${await page.shared("embed")}</div>`);
  await enter();
  await leave();
  await page.devTools("Input.dispatchMouseEvent", {
    type: "mouseWheel",
    x: 200,
    y: 130,
    deltaX: 0,
    deltaY: -200,
    modifiers: 2,
  });
  await page.until(() => page.run(() => frames[0].location.hash.includes("zoom=")));
  assert.equal(await page.run(() => scrollY), 0);
});

test("in a sandbox, Close closes and no file is claimed", async () => {
  await page.host(
    '<iframe src="./" width="1200" height="680" sandbox="allow-scripts allow-same-origin"></iframe>',
  );
  await enter();
  await page.click(action("export"));
  await page.click(action("save-svg"));
  assert.match(await page.text("#export-status"), /^The browser was asked to save .* forbids downloads/);
  await page.click(action("close"));
  assert.equal(await page.text("dialog[open]"), "");
  await leave();
  // The browser logs its refusal.
  assert.deepEqual(
    (await page.complaints()).filter((message) => !/sandbox/.test(message)),
    [],
  );
});

test("the one-file copy runs in a sandbox that allows only scripts", async () => {
  await page.host(
    '<iframe src="twin-branching.html" width="1200" height="680" sandbox="allow-scripts"></iframe>',
  );
  await enter();
  await page.click(action("step"));
  assert.equal((await page.state()).L, 0.95);
  await page.click(action("add-step"));
  assert.match(await page.text("#editor-status"), /would not keep the draft/);
  await leave();
});
