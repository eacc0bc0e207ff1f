// The built page in a real browser, with the moves that a user has.

import assert from "node:assert/strict";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, before, beforeEach } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { PNG } from "pngjs";
import { By, Key } from "selenium-webdriver";
import BrowsingContext from "selenium-webdriver/bidi/browsingContext.js";
import { Pointer } from "selenium-webdriver/lib/input.js";
import { BROWSER, launch } from "./launch.js";
import { serve } from "./server.js";

export class Page {
  async start() {
    this.downloads = mkdtempSync(join(tmpdir(), "twin-branching-downloads-"));
    this.site = await serve();
    this.driver = await launch(this.downloads);
    await this.driver.manage().setTimeouts({ script: 900_000 });
    return this;
  }

  async stop() {
    await this.driver?.quit();
    this.site.close();
    rmSync(this.downloads, { recursive: true });
  }

  async resize(width, height, ratio = 1) {
    if (BROWSER === "chromium") {
      await this.devTools("Emulation.setDeviceMetricsOverride", {
        width,
        height,
        deviceScaleFactor: ratio,
        mobile: false,
      });
    } else if (BROWSER === "firefox") {
      const context = await BrowsingContext(this.driver, {
        browsingContextId: await this.driver.getWindowHandle(),
      });
      await context.setViewport(width, height, ratio);
    } else {
      const window = this.driver.manage().window();
      const [outer, inner] = [await window.getRect(), await this.run(() => [innerWidth, innerHeight])];
      await window.setRect({
        width: width + outer.width - inner[0],
        height: height + outer.height - inner[1],
      });
      await sleep(100);
    }
  }

  devTools(command, parameters = {}) {
    return this.driver.sendAndGetDevToolsCommand(command, parameters);
  }

  /** Loads afresh, even where only the fragment differs. */
  async open(fragment = "", url = this.site.url) {
    await this.driver.get("about:blank");
    await this.driver.get(url + (fragment && `#${fragment}`));
    await this.ready();
  }

  /** Types a fragment into the address, which is much quicker than loading the page again. */
  async visit(fragment) {
    await this.run(
      (fragment) =>
        new Promise((resolve) => {
          // With no fragment before it, any fragment is a change.
          history.replaceState(null, "", location.pathname);
          addEventListener("hashchange", () => resolve(null), { once: true });
          location.replace(`#${fragment || "v=1"}`);
        }),
      fragment,
    );
    await this.settle();
  }

  async ready() {
    await this.until(() => this.run(() => "twinBranching" in window));
    await this.run(() => {
      window.complaints = [];
      addEventListener("error", (event) => window.complaints.push(event.message));
      addEventListener("unhandledrejection", (event) => window.complaints.push(String(event.reason)));
    });
    await this.settle();
  }

  /** Waits for the page's own frames to bring it up to date. */
  settle() {
    return this.run(async () => {
      const frame = () => new Promise(requestAnimationFrame);
      do await frame().then(frame);
      while (document.querySelector("[aria-busy=true]"));
    });
  }

  async until(condition) {
    for (let waited = 0; waited < 120_000; waited += 25) {
      const result = await condition();
      if (result) return result;
      await sleep(25);
    }
    assert.fail(`never came true: ${condition}`);
  }

  run(script, ...parameters) {
    return this.driver.executeScript(script, ...parameters);
  }

  async complaints() {
    const logged = BROWSER === "chromium" ? await this.driver.manage().logs().get("browser") : [];
    return [
      ...logged.map((entry) => entry.message),
      ...(await this.run(() => window.complaints?.splice(0) ?? [])),
    ];
  }

  call(method, argument) {
    return this.run((method, argument) => window.twinBranching[method](argument), method, argument ?? null);
  }

  async state() {
    await this.settle();
    return this.call("state");
  }

  find(selector) {
    return this.driver.findElement(By.css(selector));
  }

  async text(selector) {
    await this.settle();
    return this.run(
      (selector) =>
        [...document.querySelectorAll(selector)]
          .map((element) => element.textContent.replaceAll("\n", ""))
          .join("|"),
      selector,
    );
  }

  attribute(selector, name) {
    return this.find(selector).getAttribute(name);
  }

  box(selector) {
    return this.run(
      (selector) => document.querySelector(selector).getBoundingClientRect().toJSON(),
      selector,
    );
  }

  /** Of several matches it takes one that can be seen, and opens its menu first if it has one. */
  async click(selector) {
    const [element, menu] = await this.run((selector) => {
      const matches = [...(document.querySelector("dialog[open]") ?? document).querySelectorAll(selector)];
      const menuOf = (element) => element.closest("details:not([open])")?.firstElementChild;
      const element =
        matches.find((match) => match.offsetWidth) ??
        matches.find((match) => menuOf(match)?.offsetWidth) ??
        matches[0];
      return [element, element && menuOf(element)];
    }, selector);
    assert.ok(element, `nothing matches ${selector}`);
    await menu?.click();
    await element.click();
    await this.settle();
  }

  async press(...keys) {
    await this.driver
      .actions()
      .sendKeys(...keys)
      .perform();
    await this.settle();
  }

  async chord(modifier, key) {
    await this.driver.actions().keyDown(modifier).sendKeys(key).keyUp(modifier).perform();
    await this.settle();
  }

  async type(selector, text) {
    await this.run(
      (selector) => document.querySelector(selector).scrollIntoView({ block: "nearest" }),
      selector,
    );
    await this.find(selector).click();
    await this.run(() => document.activeElement.select());
    await this.press(Key.BACK_SPACE, text, Key.ENTER);
  }

  /** Moves the mouse to a place given as shares of an element's box. */
  async point(selector, across, down = 0.5) {
    const { left, top, width, height } = await this.box(selector);
    await this.driver
      .actions()
      .move({ x: Math.round(left + across * width), y: Math.round(top + down * height), duration: 0 })
      .perform();
    await this.settle();
  }

  /** Drags through shares of an element's width, and returns what was shown at each before moving on. */
  async drag(selector, from, ...stops) {
    const { left, top, width, height } = await this.box(selector);
    const place = (share) => ({
      x: Math.round(left + share * width),
      y: Math.round(top + height / 2),
      duration: 0,
    });
    await this.run(() => {
      window.shown = new Map();
      let x;
      const note = (event) => {
        window.shown.set(x, {
          readout: document.getElementById("readout-1")?.textContent,
          ...window.twinBranching.state(),
        });
        x = Math.round(event.clientX);
      };
      addEventListener("pointermove", note, true);
      addEventListener(
        "pointerup",
        (event) => (note(event), removeEventListener("pointermove", note, true)),
        { capture: true, once: true },
      );
    });
    // In one go, since Chromium's driver forgets a pressed button between calls.
    const actions = this.driver.actions().move(place(from)).press();
    for (const stop of stops) actions.move(place(stop)).pause(300);
    await actions.release().perform();
    return this.run(
      (xs) => xs.map((x) => window.shown.get(x)),
      stops.map((stop) => place(stop).x),
    );
  }

  /** One real event of the mouse, which stays pressed between calls as WebDriver's does not. */
  mouse(type, x, y) {
    return this.devTools("Input.dispatchMouseEvent", {
      type,
      x,
      y,
      button: "left",
      buttons: 1,
      clickCount: 1,
    });
  }

  /** Moves each finger through shares of an element's width. */
  async touch(selector, ...fingers) {
    const { left, top, width, height } = await this.box(selector);
    const actions = this.driver.actions({ async: true });
    for (const [i, shares] of fingers.entries()) {
      const finger = new Pointer(`finger ${i}`, Pointer.Type.TOUCH);
      const [start, ...moves] = shares.map((share) =>
        finger.move({ x: Math.round(left + share * width), y: Math.round(top + height / 2), duration: 50 }),
      );
      actions.insert(finger, start, finger.press(), ...moves, finger.release());
    }
    await actions.perform();
    await this.settle();
  }

  /** A real touch, which the browser may take for scrolling. It starts at shares of an element's box. */
  async swipe(selector, [across, down], [right, below]) {
    const { left, top, width, height } = await this.box(selector);
    const point = (share) => ({
      x: left + across * width + share * right,
      y: top + down * height + share * below,
    });
    await this.devTools("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [point(0)] });
    for (let i = 1; i <= 16; i++)
      await this.devTools("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [point(i / 16)] });
    // At rest, so that it does not fling.
    await sleep(150);
    await this.devTools("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await this.settle();
  }

  /** Gives files, as `{name: content}`, to the input of this kind, and waits until they have had an effect. */
  async load(kind, files) {
    const folder = mkdtempSync(join(this.site.folder, "files-"));
    const paths = Object.entries(files).map(
      ([name, content]) => (writeFileSync(join(folder, name), content), join(folder, name)),
    );
    await this.run(() => {
      const read = (window.readFile ??= Blob.prototype.arrayBuffer);
      window.reading = [];
      Blob.prototype.arrayBuffer = function () {
        window.reading.push(read.call(this));
        return window.reading.at(-1);
      };
    });
    await this.find(`input[type=file][data-load="${kind}"]`).sendKeys(paths.join("\n"));
    await this.settle();
    await this.run(() => Promise.all(window.reading).then(() => null));
    await this.settle();
  }

  /** Writes a page beside ours, and opens it. */
  async host(html) {
    writeFileSync(
      join(this.site.folder, "host.html"),
      `<!doctype html><link rel="icon" href="data:,">${html}`,
    );
    await this.driver.get("about:blank");
    await this.driver.get(`${this.site.url}host.html`);
  }

  /** Share's link, or its code for embedding. */
  async shared(field = "link") {
    await this.click('[data-action="share"]');
    const value = await this.attribute(`#share-${field}`, "value");
    await this.click('[data-action="close"]');
    return value;
  }

  /** Emulates media features until the test ends. */
  async emulate(context, features) {
    const set = (features) => this.devTools("Emulation.setEmulatedMedia", { features });
    context.after(() => set([]));
    await set(Object.entries(features).map(([name, value]) => ({ name, value })));
    // The browser tells the page in its next frame.
    await this.settle();
  }

  /** Spares a test that visits many steps their transitions. */
  async holdStill(context) {
    if (BROWSER === "chromium") await this.emulate(context, { "prefers-reduced-motion": "reduce" });
  }

  /** The address's keys, once the page has had time to write them. */
  async link() {
    await this.settle();
    // The page writes it at once, or else when its wait of half a second is over.
    await this.run(() => new Promise((resolve) => setTimeout(resolve, 550)));
    return new URLSearchParams(await this.run(() => location.hash.slice(1)));
  }

  async pixels(selector) {
    await this.settle();
    const url = await this.run((selector) => document.querySelector(selector).toDataURL(), selector);
    return PNG.sync.read(Buffer.from(url.split(",")[1], "base64"));
  }

  async screenshot() {
    return Buffer.from(await this.driver.takeScreenshot(), "base64");
  }

  /** Does `act`, and returns the name and bytes of the file that it saves. */
  async download(act) {
    if (BROWSER === "webkit") return this.#intercept(act);
    await act();
    const isDone = (name) =>
      /\.(png|svg|csv|gif|html|md)$/.test(name) && readFileSync(join(this.downloads, name)).length > 0;
    const [name] = await this.until(() => {
      const names = readdirSync(this.downloads);
      return names.length === 1 && isDone(names[0]) && names;
    });
    const bytes = readFileSync(join(this.downloads, name));
    rmSync(join(this.downloads, name));
    return { name, bytes };
  }

  // WebKit's test browser would open a dialog that WebDriver cannot answer.
  async #intercept(act) {
    await this.run(() => {
      window.saved = null;
      HTMLAnchorElement.prototype.click = async function () {
        const reader = new FileReader();
        reader.onload = () =>
          (window.saved = [this.download || this.pathname.split("/").pop(), reader.result]);
        reader.readAsDataURL(await (await fetch(this.href)).blob());
      };
      addEventListener("click", (event) => {
        if (!event.target.matches("a[download]")) return;
        event.preventDefault();
        event.target.click();
      });
    });
    await act();
    const [name, url] = await this.until(() => this.run(() => window.saved));
    return { name, bytes: Buffer.from(url.split(",")[1], "base64") };
  }
}

/** One browser for a file of tests. Each starts on the opening view, and must leave the console clean. */
export function usePage() {
  const page = new Page();
  before(() => page.start());
  after(() => page.stop());
  beforeEach(async () => {
    await page.resize(1280, 720);
    await page.open();
  });
  afterEach(async () => {
    const complaints = await page.complaints();
    // A sandboxed frame or a blank page has no storage.
    await page.run(() => (localStorage.clear(), sessionStorage.clear())).catch(() => {});
    assert.deepEqual(complaints, []);
  });
  return page;
}
