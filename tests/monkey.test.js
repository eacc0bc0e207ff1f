// Seeded random use with real events. SEED picks another run, and MOVES a longer one.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Key } from "selenium-webdriver";
import { random } from "./support/cases.js";
import { BROWSER } from "./support/launch.js";
import { usePage } from "./support/page.js";

const page = usePage();
const next = random(Number(process.env.SEED ?? 20251));
const COUNT = Number(process.env.MOVES ?? 200);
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
    probe.clearRect(0, 0, 96, 96);
    probe.drawImage(canvas, 0, 0, 96, 96);
    return new Set(new Uint32Array(probe.getImageData(0, 0, 96, 96).data.buffer)).size < 4;
  };
  const canvases = [...document.querySelectorAll("canvas")];
  const words = [
    document.body.innerText,
    ...canvases.map((canvas) => canvas.ariaLabel),
    ...[...document.querySelectorAll("input")].map((input) => input.value),
  ];
  const { L, playing } = window.twinBranching.state();
  const shown = document.getElementById("range-L")?.valueAsNumber;
  // The slider rounds to its step.
  const isStale = !playing && Math.abs(shown - L) > 0.003;
  return {
    view: document.documentElement.dataset.view,
    found: [
      ...(isStale ? [`the page shows L = ${shown}, not ${L}`] : []),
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

let checks = 0;

/** Moves that are not edits. The model's own random moves try the others. */
async function leavesTheCaseAlone() {
  const before = await page.state();
  if (before.playing || (await page.run(() => document.querySelector("dialog[open]") !== null))) return;
  await pick([
    () => page.resize(...pick(SIZES)),
    () => page.run(() => scrollBy(0, 200)),
    async () =>
      BROWSER === "chromium" &&
      (await page.run(() => document.querySelector("canvas") && !document.querySelector(".handle"))) &&
      page.swipe("canvas", [0.5, 0.6], [12, -60]),
  ])();
  assert.deepEqual(await page.state(), before);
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

test("a blank canvas is found, even after one that is painted", async () => {
  await page.run(() => document.getElementById("canvas-1").getContext("2d").clearRect(0, 0, 1e4, 1e4));
  assert.deepEqual((await page.run(faults)).found, ["canvas-1 is blank at 1280×720"]);
});

test("state() draws nothing, so a missed frame shows", async () => {
  await page.run(() => (window.requestAnimationFrame = () => 0));
  await page.driver.actions().sendKeys("s").perform();
  assert.deepEqual((await page.run(faults)).found, ["the page shows L = 1, not 0.95"]);
});

test("random clicks, drags, keys and resizes leave no error, stale or blank plot or NaN", async () => {
  // A click may land on what covers its target. A new tab or the print dialog would stop the driver.
  await page.run(() => {
    addEventListener("click", (event) => event.target.closest("a[target]") && event.preventDefault(), true);
    window.print = () => setTimeout(() => dispatchEvent(new Event("afterprint")));
  });
  const visited = new Set();
  for (let count = 1; count <= COUNT; count++) {
    await pick(MOVES)();
    await page.settle();
    const { view, found } = await page.run(faults);
    if (found.length > 0) assert.fail(`after move ${count}, ${found} at #${await page.link()}`);
    visited.add(view);
  }
  assert.ok(checks > COUNT / 100 && visited.size > 8, `${checks} checks in ${visited.size} views`);
});
