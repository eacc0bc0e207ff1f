// The built-in lecture, and a lecturer's own.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { Key } from "selenium-webdriver";
import { action } from "./support/cases.js";
import { usePage } from "./support/page.js";

const page = usePage();

const FILE = `# Café talk\n\n## Größe\n\nFirst *words*.\n\n[figure](#gamma=1e-4&L=0.5)\n\n## Second\n\nWhy?\n\n[figure](https://example.org/twins/#v=1&view=scaling)\n\n> Because.\n`;
const words = () => page.text("#lecture-text");
const titles = () =>
  page.run(() => [...document.querySelectorAll("#draft [data-edit=title]")].map((input) => input.value));
const inStep = (name, index) => `#draft [data-action=${name}][data-index="${index}"]`;

test("a file opens however it was saved, and one that is not text is refused", async () => {
  const utf16 = Buffer.from(`\ufeff${FILE.replaceAll("\n", "\r\n")}`, "utf16le");
  const forms = [
    FILE,
    `\ufeff${FILE}`,
    utf16,
    Buffer.from(utf16).swap16(),
    Buffer.from(FILE, "latin1"),
    FILE.replaceAll("\n", "\r"),
  ];
  for (const form of forms) {
    await page.visit("view=laws");
    await page.load("lecture", { "talk.md": form });
    const { gamma, L } = await page.state();
    assert.deepEqual(
      [await words(), gamma, L, await page.text("#alert")],
      ["1/2 Größe First words.", 1e-4, 0.5, ""],
    );
  }
  await page.load("lecture", { "bad.md": Buffer.from("PK\x03\x04\x14\0\0\0") });
  assert.match(await page.text("#alert"), /could not be opened/);
  assert.match(await words(), /^1\/2 Größe/);
});

test("a dropped file opens too", async () => {
  await page.run((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "talk.md"));
    document
      .querySelector("canvas")
      .dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, FILE);
  await page.until(async () => (await words()).startsWith("1/2"));
});

test("a file's text stays text, and nothing is fetched", async () => {
  // Every lecture asks for the math font.
  const count = () => page.site.requests.filter(({ path }) => !path.endsWith(".woff2")).length;
  const requests = count();
  await page.load("lecture", {
    "talk.md": `## <img src=index.html onerror=alert(1)>\n\n<script>alert(1)</script>\n\n![picture](index.html) [run](javascript:alert(1))\n`,
  });
  assert.match(
    await words(),
    /^1\/1 .*“index.html” is missing.*<script>alert\(1\)<\/script> run.*“index.html” is missing/,
  );
  await page.click(action("edit-lecture"));
  assert.deepEqual([await page.text(":is(#lecture, #editor) :is(img, script, a)"), count()], ["", requests]);
});

test("what is being typed outlasts a reload, and a second tab follows the first", async () => {
  await page.click(action("add-step"));
  await page.press("Mine", Key.TAB);
  await page.click("#step-body-0");
  await page.run(() => document.activeElement.setSelectionRange(0, 0));
  await page.press("Still typing.", Key.ENTER, Key.ENTER);
  await page.driver.navigate().refresh();
  await page.ready();
  await page.click(action("edit-lecture"));
  assert.match(await page.attribute("#step-body-0", "value"), /^Still typing.\n\n\[figure/);

  const first = await page.driver.getWindowHandle();
  await page.driver.switchTo().newWindow("tab");
  await page.open("view=laws");
  await page.press("a", "Second", Key.TAB);
  await page.driver.close();
  await page.driver.switchTo().window(first);
  await page.until(async () => String(await titles()) === "Mine,Second");
});

test("it is saved as Markdown, and as a one-file copy that opens with it and can be saved again", async () => {
  await page.load("lecture", { "talk.md": `${FILE}\n## </script><!-- " -->\n` });
  await page.click(action("edit-lecture"));
  const markdown = (await page.download(() => page.click("#save-lecture"))).bytes.toString();
  assert.ok(markdown.startsWith(`<!-- twin-branching lecture 2 -->\n\n${FILE}`));
  for (const count of [3, 2]) {
    const { name, bytes } = await page.download(() => page.click("#save-copy"));
    const path = join(page.site.folder, `${count}-${name}`);
    writeFileSync(path, bytes);
    await page.open("", pathToFileURL(path).href);
    assert.deepEqual([await words(), (await page.state()).gamma], [`1/${count} Größe First words.`, 1e-4]);
    await page.click(action("edit-lecture"));
    await page.click(inStep("delete-step", count - 1));
  }
});

test("a button passes its click on to the file input, with no error", async () => {
  await page.run(() =>
    document.querySelector("[data-load=lecture]").addEventListener("click", (event) => {
      window.isAsked = true;
      event.preventDefault();
    }),
  );
  await page.click("[data-browse=lecture]");
  assert.equal(await page.run(() => window.isAsked), true);
  assert.deepEqual(await page.complaints(), []);
});
