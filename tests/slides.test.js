// What slides need a real browser for: the font, room, pictures, the second window and paper.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, test } from "node:test";
import { pathToFileURL } from "node:url";
import { Key } from "selenium-webdriver";
import { usePage } from "./support/page.js";

const page = usePage();
afterEach(() => page.run(() => localStorage.clear()));

const DRAWING = `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30" onload="top.ran=1"><script>top.ran=1</script><rect width="40" height="30"/></svg>`;
const hasFont = () => page.run(() => [...document.fonts].some((font) => font.status === "loaded"));
const pictureWidth = () => page.run(() => document.querySelector("#lecture img")?.naturalWidth);
const isWithin = (inner, outer) =>
  inner.top >= outer.top - 1 && inner.bottom <= outer.bottom + 1 && inner.right <= outer.right + 1;

test("long words stand beside the figure, and the clicker reaches them all", async () => {
  assert.equal(await hasFont(), false);
  const points = Array.from({ length: 40 }, (_, i) => `- Point ${i}`).join("\n");
  const deepest = `$${"\\sqrt".repeat(195)} a$`;
  const wide = `$$${"a + ".repeat(22)} z$$`;
  await page.load("lecture", {
    "long.md": `## Long\n${wide}\n\n${points}\n\n[figure](#view=costs)\n\n> So.\n\n## دوم\nفاصله $a$\n\n## Deep\n${deepest}`,
  });
  await page.until(hasFont);
  const words = await page.box("#lecture .words");
  assert.ok(words.right <= (await page.box("#panels")).left && words.bottom <= 720);
  assert.ok(isWithin(await page.box("#lecture math > :last-child"), words));
  const seen = new Set();
  while (!(await page.text(".words:not(.room) .answer"))) {
    const boxes = await page.run(() =>
      [...document.querySelectorAll("#lecture li")].map((item) => item.getBoundingClientRect().toJSON()),
    );
    boxes.forEach((box, index) => isWithin(box, words) && seen.add(index));
    await page.press(Key.PAGE_DOWN);
  }
  assert.equal(seen.size, 40);
  assert.ok(isWithin(await page.box(".answer"), words));
  await page.press(Key.PAGE_DOWN);
  assert.equal((await page.box("#page")).width, 0);
  assert.equal((await page.box("#lecture .content")).width, 1280);
  assert.equal(
    await page.run(() => getComputedStyle(document.querySelector("#lecture h2")).direction),
    "rtl",
  );
  assert.equal(await page.text("#alert"), "");
});

test("a pasted picture outlasts a reload, and a one-file page presents it with the notes", async () => {
  await page.load("lecture", {
    "talk.md": "## One\n[figure](#view=costs)\n\n$\\bar\\gamma$\n\nNote: Secret $h$\n\n## Two\nEnd.",
  });
  await page.click("[data-action=edit-lecture]");
  await page.run((drawing) => {
    const [box, clipboardData] = [document.querySelector("#step-body-0"), new DataTransfer()];
    clipboardData.items.add(new File([drawing], "drawing.svg"));
    box.focus();
    box.setSelectionRange(0, 0);
    // Firefox ignores the data that the constructor is given.
    const event = new ClipboardEvent("paste", { bubbles: true, cancelable: true });
    box.dispatchEvent(Object.defineProperty(event, "clipboardData", { value: clipboardData }));
  }, DRAWING);
  await page.until(pictureWidth);
  await page.until(() => page.run(() => document.querySelector("#preview .drawing img")?.naturalWidth));
  const { bytes } = await page.download(() => page.click("[data-action=save-copy-with-notes]"));
  await page.open("step=one");
  assert.equal(await page.until(pictureWidth), 40);

  const copy = join(page.site.folder, "talk.html");
  writeFileSync(copy, bytes);
  await page.open("", pathToFileURL(copy).href);
  await page.until(hasFont);
  assert.equal(await page.until(pictureWidth), 40);
  assert.equal(await page.run(() => window.ran), null);
  const slides = await page.driver.getWindowHandle();
  await page.press("n");
  const other = async () => (await page.driver.getAllWindowHandles()).find((handle) => handle !== slides);
  await page.driver.switchTo().window(await page.until(other));
  try {
    await page.until(hasFont);
    assert.match(await page.text("#elapsed, #speaker"), /^0:\d\d\|1\/2 One.*Secret.*Two.*End\./);
    await page.press(Key.PAGE_DOWN);
    assert.match(await page.text("#speaker .notes"), /^2\/2/);
  } finally {
    await page.driver.close();
    await page.driver.switchTo().window(slides);
  }
  assert.match(await page.text("#lecture-text"), /^2\/2 Two/);
});
