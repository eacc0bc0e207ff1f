// Seeded random use. SEED picks another run.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Key } from "selenium-webdriver";
import { random, VIEWS } from "./support/cases.js";
import { BROWSER } from "./support/launch.js";
import { usePage } from "./support/page.js";

const page = usePage();
const next = random(Number(process.env.SEED ?? 20251));
const pick = (items) => items[Math.floor(next() * items.length)];

const KEYS = [
  ..."ksrguetlfa+-?123456 ",
  Key.ESCAPE,
  Key.TAB,
  Key.PAGE_DOWN,
  Key.PAGE_UP,
  Key.ARROW_LEFT,
  Key.ARROW_RIGHT,
  Key.HOME,
  Key.END,
];
const TEXTS = ["0", "1", "1e-8", "0,5", "-1", "1e999", "5 mm", "abc", "0.999", "10", "0.01", "3 MPa"];
const SIZES = [
  [1280, 720],
  [1024, 768],
  [390, 844],
  [844, 390],
  [1600, 900],
  [600, 600],
];

/** A box that a pointer can reach, of an element that matches. */
function reachable(selector, share) {
  const candidates = [
    ...(document.querySelector("dialog[open]") ?? document).querySelectorAll(selector),
  ].filter((element) => element.offsetWidth > 1);
  const element = candidates[Math.floor(share * candidates.length)];
  element?.scrollIntoView({ block: "center", inline: "center" });
  const box = element?.getBoundingClientRect();
  return (
    box && {
      left: Math.max(box.left, 0),
      right: Math.min(box.right, innerWidth - 1),
      y: Math.max(0, Math.min(box.top + box.height / 2, innerHeight - 1)),
    }
  );
}

function faults() {
  const probe = Object.assign(document.createElement("canvas"), { width: 96, height: 96 }).getContext("2d", {
    willReadFrequently: true,
  });
  const isBlank = (canvas) => {
    probe.drawImage(canvas, 0, 0, 96, 96);
    return new Set(new Uint32Array(probe.getImageData(0, 0, 96, 96).data.buffer)).size < 4;
  };
  const canvases = [...document.querySelectorAll("canvas")];
  const words = [
    document.body.innerText,
    ...canvases.map((canvas) => canvas.ariaLabel),
    ...[...document.querySelectorAll("input")].map((input) => input.value),
  ];
  return {
    view: document.documentElement.dataset.view,
    found: [
      ...canvases.filter(isBlank).map((canvas) => `${canvas.id} is blank at ${innerWidth}×${innerHeight}`),
      ...(words.join("\n").match(/.*(NaN|\binf\b|Infinity|undefined|No result|internal error).*/g) ?? []),
    ],
  };
}

async function drag(selector, stops) {
  const box = await page.run(reachable, selector, next());
  if (!box) return;
  const place = (share) => ({
    x: Math.floor(box.left + share * (box.right - box.left)),
    y: Math.floor(box.y),
    duration: 0,
  });
  const actions = page.driver
    .actions()
    .move(place(stops ? next() : 0.5))
    .press();
  for (let i = 0; i < stops; i++) actions.move(place(pick([0, 1, next(), next()])));
  await actions.release().perform();
}

// Downloads and full screen have their own tests, and would leave the driver behind.
const BUTTONS =
  "button:not([data-action^=save], [data-action$=handout], [data-action=projector], [data-browse]), [type=checkbox], summary, .term";
const click = () => drag(BUTTONS, 0);
const slide = () => drag("[type=range], canvas, .handle, [data-action=close]", 3);
const key = () => page.driver.actions().sendKeys(pick(KEYS)).perform();

/** The keys of Share's link that are numbers of the case. */
async function numbers() {
  const link = await page.run(() => {
    document.querySelector("[data-action=share]").click();
    document.querySelector("#share [data-action=close]").click();
    return document.getElementById("share-link").value;
  });
  const pairs = [...new URLSearchParams(link.split("#")[1])];
  return pairs.filter(([key]) => !["view", "panel", "marks", "controls"].includes(key));
}

const choose = (selector) => page.run((selector) => document.querySelector(selector).click(), selector);
let checks = 0;

/** Moves that are not edits. In a lecture the case is the step's, and not the user's. */
async function leavesTheCaseAlone() {
  if (await page.run(() => document.querySelector("dialog[open], [data-lecture]") !== null)) return;
  const [before, { view }] = [await numbers(), await page.state()];
  const isEdited = before.some(([key]) => /^(history|L|Gamma|mu|a0)$/.test(key));
  if (!isEdited) return;
  const elsewhere = [
    ...Object.keys(VIEWS).map((name) => `[data-value=${name}]`),
    ..."2345678".split("").map((number) => `[data-figure="${number}"]`),
  ];
  const back = await page.run(
    (view) => (document.querySelector(`[data-value=${view}]`) ? `[data-value=${view}]` : '[data-figure="3"]'),
    view,
  );
  await pick([
    () => page.resize(...pick(SIZES)),
    () => page.run(() => scrollBy(0, 200)),
    async () =>
      BROWSER === "chromium" &&
      (await page.run(() => document.querySelector("canvas") && !document.querySelector(".handle"))) &&
      page.swipe("canvas", [0.5, 0.6], [12, -60]),
    async () => (
      await choose(`[data-action=${pick(["help", "export", "glossary", "edit-lecture"])}]`),
      page.press(Key.ESCAPE)
    ),
    async () => (
      await page.run((selectors) => document.querySelector(selectors)?.click(), pick(elsewhere)),
      await page.settle(),
      choose(back)
    ),
  ])();
  await page.settle();
  assert.deepEqual(await numbers(), before);
  checks++;
}

const MOVES = [
  ...[click, click, click, click, slide, slide, slide, key, key, key],
  async () => {
    await drag("nav summary, [data-action=close]", 0);
    await drag("nav [data-value], [data-figure], [data-action=close]", 0);
  },
  leavesTheCaseAlone,
  () => page.resize(...pick(SIZES)),
  async () => {
    const options = await page.run(() =>
      document.querySelector("dialog[open]")
        ? []
        : [...document.querySelectorAll("option:not([hidden])")].filter(
            (option) => option.parentElement.offsetWidth,
          ),
    );
    const option = pick(options);
    await page.run((option) => option?.parentElement.scrollIntoView({ block: "center" }), option ?? null);
    // One that lies under an open menu is out of a user's reach too.
    await option?.click().catch((error) => assert.equal(error.name, "ElementClickInterceptedError", error));
  },
  async () => {
    await drag("[data-field]", 0);
    await page.run(() => document.activeElement.select?.());
    if (await page.run(() => document.activeElement.matches("[data-field]")))
      await page.press(pick(TEXTS), Key.ENTER, Key.TAB);
  },
];

test("2,000 random clicks, drags, keys and resizes leave no error, blank plot or NaN, and only edits edit", async () => {
  // A click may land on what covers its target. A new tab or the print dialog would stop the driver.
  await page.run(() => {
    addEventListener("click", (event) => event.target.closest("a[target]") && event.preventDefault(), true);
    window.print = () => setTimeout(() => dispatchEvent(new Event("afterprint")));
  });
  const visited = new Set();
  for (let count = 1; count <= 2000; count++) {
    await pick(MOVES)();
    await page.settle();
    const { view, found } = await page.run(faults);
    if (found.length > 0) assert.fail(`after move ${count}, ${found} at #${await page.link()}`);
    visited.add(view);
  }
  assert.ok(checks > 20, `${checks}`);
  assert.deepEqual([...visited].sort(), Object.keys(VIEWS).sort());
});
