// The built-in lecture, and a lecturer's own.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, test } from "node:test";
import { pathToFileURL } from "node:url";
import { Key } from "selenium-webdriver";
import { action, field, STEPS, VIEWS } from "./support/cases.js";
import { usePage } from "./support/page.js";

const page = usePage();
afterEach(() => page.run(() => localStorage.clear()));

const FILE = `# Café talk\n\n## Größe\n\nFirst *words*.\n\n[figure](#gamma=1e-4&L=0.5)\n\n## Second\n\nWhy?\n\n[figure](https://example.org/twins/#v=1&view=scaling)\n\n> Because.\n`;
const words = () => page.text("#lecture-text");
const titles = () =>
  page.run(() => [...document.querySelectorAll("#draft input")].map((input) => input.value));
const inStep = (name, index) => `#draft [data-action=${name}][data-index="${index}"]`;

test("each step is a slide with few controls, a name to link to, and its answer a click later", async () => {
  await page.click("#start-lecture");
  for (const [index, step] of STEPS.entries()) {
    assert.match(await words(), new RegExp(`^${index + 1}/${STEPS.length} `));
    assert.equal((await page.shared()).split("#")[1], `v=1&step=${step}`);
    assert.ok((await page.run(() => document.querySelectorAll("[data-param]").length)) <= 1, step);
    assert.equal(await page.text("#alert, #warning, #readouts, .answer"), "||");
    if ((await page.text("#next")) === "Answer") {
      assert.match(await words(), /\?$/);
      await page.press(Key.PAGE_DOWN);
      assert.notEqual(await page.text(".answer"), "");
    }
    await page.press(Key.PAGE_DOWN);
  }
  assert.match(await page.text("#status"), /last step/);
});

test("one can drop into the full page with the step's values, and go back", async () => {
  await page.open("step=pinning");
  const state = await page.state();
  await page.click(action("full-page"));
  assert.deepEqual(
    [await page.state(), await page.text("#lecture"), (await page.text(".panel h2")).split("|").length],
    [state, "", 3],
  );
  await page.type(field("gamma"), "1e-2");
  await page.click("#resume");
  assert.deepEqual([await page.state(), (await words()).slice(0, 3)], [state, "10/"]);
});

test("a file opens from every view, however it was saved, and starts", async () => {
  const utf16 = Buffer.from(`\ufeff${FILE.replaceAll("\n", "\r\n")}`, "utf16le");
  const forms = [
    FILE,
    `\ufeff${FILE}`,
    utf16,
    Buffer.from(utf16).swap16(),
    Buffer.from(FILE, "latin1"),
    FILE.replaceAll("\n", "\r"),
  ];
  for (const [index, view] of Object.keys(VIEWS).entries()) {
    await page.open(`view=${view}`);
    await page.load("lecture", { "talk.md": forms[index % forms.length] });
    const { gamma, L } = await page.state();
    assert.deepEqual(
      [await words(), gamma, L, await page.text("#alert")],
      ["1/2 Größe First words.", 1e-4, 0.5, ""],
      view,
    );
  }
  await page.press(Key.PAGE_DOWN);
  assert.deepEqual([(await page.state()).view, await words()], ["scaling", "2/2 Second Why?"]);
  await page.press(Key.PAGE_DOWN);
  assert.equal(await page.text(".answer"), "Because.");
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
  const requests = page.site.requests.length;
  await page.load("lecture", {
    "talk.md": `## <img src=index.html onerror=alert(1)>\n\n<script>alert(1)</script>\n\n![picture](index.html) [run](javascript:alert(1))\n`,
  });
  assert.match(await words(), /^1\/1 <img src=.*<script>alert\(1\)<\/script>picture run$/);
  await page.click(action("edit-lecture"));
  assert.deepEqual(
    [await page.text(":is(#lecture, #editor) :is(img, script, a)"), page.site.requests.length],
    ["", requests],
  );
});

test("a bad step is named and the rest open; a bad file is refused and changes nothing", async () => {
  await page.load("lecture", { "talk.md": FILE.replace("view=scaling", "gamma=7") });
  assert.match(await page.text("#alert"), /step 2, “Second” \(line 9\): gamma: “7” is not from/);
  const refusals = [
    ["no heading", /no steps/],
    ["## a\n".repeat(201), /more than 200 steps/],
    ["a".repeat(600_000), /limit is 500 kB/],
    ["<!-- twin-branching lecture 2 -->\n## a", /version “2”/],
    [Buffer.from("PK\x03\x04\x14\0\0\0"), /could not be opened/],
  ];
  for (const [content, cause] of refusals) {
    await page.load("lecture", { "bad.md": content });
    assert.match(await page.text("#alert"), cause);
    assert.match(await words(), /^1\/2 Größe/);
  }
});

test("steps are added, edited, moved and deleted, with undo, and the draft survives a reload", async () => {
  await page.type(field("gamma"), "1e-4");
  await page.click(action("add-step"));
  await page.type("#step-title-0", "Mine");
  await page.click(action("close"));
  await page.click("[data-value=map]");
  await page.press("a");
  await page.click(inStep("move-up", 1));
  assert.deepEqual(await titles(), ["When friction matters", "Mine"]);
  await page.click(inStep("delete-step", 0));
  await page.click("#undo-edit");
  await page.click("#step-body-1");
  await page.run(() => document.activeElement.setSelectionRange(0, 0));
  await page.press("Still typing.", Key.ENTER, Key.ENTER);
  await page.driver.navigate().refresh();
  await page.ready();
  await page.click(action("edit-lecture"));
  assert.deepEqual(await titles(), ["When friction matters", "Mine"]);
  await page.click(inStep("start-own", 1));
  const { view, gamma } = await page.state();
  assert.deepEqual([await words(), view, gamma], ["2/2 Mine Still typing.", "cycle", 1e-4]);
  assert.equal((await page.link()).get("step"), "mine");
  assert.equal((await page.shared()).split("#")[1], "v=1&gamma=1e-4");
});

test("it is saved as Markdown, and as a one-file copy that opens with it and can be saved again", async () => {
  await page.load("lecture", { "talk.md": `${FILE}\n## </script><!-- " -->\n` });
  await page.click(action("edit-lecture"));
  const markdown = (await page.download(() => page.click("#save-lecture"))).bytes.toString();
  assert.ok(markdown.startsWith(`<!-- twin-branching lecture 1 -->\n\n${FILE}`));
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

test("the user's own settings outlast a reload during the lecture", async () => {
  await page.open("view=fit&gamma=2e-5&mu=25GPa&data=1:0.3,2:0.4,5:0.6,9:0.7");
  const own = await page.shared();
  await page.press("l", Key.PAGE_DOWN);
  await page.link();
  await page.driver.navigate().refresh();
  await page.ready();
  await page.click("#end-lecture");
  assert.equal(await page.shared(), own);
});

test("a draft that a file replaced can be had back after a reload", async () => {
  await page.load("lecture", { "first.md": FILE });
  await page.load("lecture", { "second.md": "## Other\n" });
  await page.open();
  await page.click(action("edit-lecture"));
  assert.deepEqual(await titles(), ["Other"]);
  await page.click("#undo-edit");
  assert.deepEqual(await titles(), ["Größe", "Second"]);
});

test("the editor's link stays unseen when words follow on the next line", async () => {
  await page.load("lecture", {
    "a.md": "## A\n[figure](#L=0.5)\nMy words.\n\n## B\nSee the [figure](#L=0.4)\n",
  });
  assert.equal((await page.text(".words")).trim(), "My words.");
  await page.press(Key.PAGE_DOWN);
  assert.equal(await page.text(".words"), "See the figure");
});

test("the lecture's title can be changed or given, and names its file", async () => {
  for (const file of [FILE, "## Only\n"]) {
    await page.load("lecture", { "a.md": file });
    await page.click(action("edit-lecture"));
    await page.type("#lecture-name", "Week 3");
    const { name, bytes } = await page.download(() => page.click("#save-lecture"));
    assert.equal(name, "week-3.md");
    assert.match(bytes.toString(), /^<!--.*-->\n\n# Week 3\n\n## (Größe|Only)\n/);
  }
});
