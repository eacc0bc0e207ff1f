// The speaker's window. This page writes all of it, so it works from a file and needs no server.

/* global settle */

/** @type {Window | null} */
let speakersWindow = null;

const SPEAKERS_MARKUP = `<div class="row" id="clock-bar">
<output id="elapsed" aria-label="Time so far" aria-live="off"></output>
<button type="button" id="restart">Restart</button>
<time id="clock"></time>
<button type="button" data-key="PageUp">Back</button>
<button type="button" class="primary" data-key="PageDown">Next</button>
</div><main id="speaker"></main>`;

/**
 * Presses a key on the page that the class sees. Tells whether the page had a use for it.
 * @param {KeyboardEventInit} press
 */
function pressOnPage({ key, code, shiftKey, repeat }) {
  const init = { key, code, shiftKey, repeat, bubbles: true, cancelable: true };
  return !document.body.dispatchEvent(new KeyboardEvent("keydown", init));
}

/** @param {Window} view */
function startClock(view) {
  let start = Date.now();
  const tick = () => {
    const seconds = Math.floor((Date.now() - start) / 1000);
    const elapsed = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
    view.document.getElementById("elapsed")?.replaceChildren(elapsed);
    view.document
      .getElementById("clock")
      ?.replaceChildren(new Date().toLocaleTimeString([], { timeStyle: "short" }));
  };
  view.document.getElementById("restart")?.addEventListener("click", () => {
    start = Date.now();
    tick();
  });
  view.setInterval(tick, 500);
  tick();
}

/** Tells whether the browser allowed it. */
function openSpeakersWindow() {
  if (speakersWindow && !speakersWindow.closed) {
    speakersWindow.focus();
    return true;
  }
  const view = (speakersWindow = open("", "_blank", "popup,width=1000,height=640"));
  if (!view) return false;
  // Only writing gives the new document a doctype.
  view.document.write(
    `<!doctype html><html lang="en" id="root" class="speaker"><title>Speaker’s notes</title>`,
  );
  view.document.close();
  view.document.head.append(...[...document.querySelectorAll("style")].map((style) => style.cloneNode(true)));
  view.document.body.innerHTML = SPEAKERS_MARKUP;
  startClock(view);
  view.addEventListener("keydown", (event) => {
    const isOwn = event.ctrlKey || event.metaKey || event.altKey || ["Tab", "Enter"].includes(event.key);
    if (!isOwn && pressOnPage(event)) event.preventDefault();
  });
  view.addEventListener("click", (event) => {
    const control = /** @type {Element} */ (event.target).closest("[data-key], [data-link]");
    const key = control?.getAttribute("data-key");
    if (control) event.preventDefault();
    if (key) pressOnPage({ key });
  });
  return true;
}

/** @param {string} html */
function showNotes(html) {
  const main = speakersWindow?.closed === false && speakersWindow.document.getElementById("speaker");
  if (!main) return;
  main.ownerDocument.documentElement.dataset.theme = document.documentElement.dataset.theme;
  main.innerHTML = html;
  settle(main);
}

// Without this page it would go on showing a step that is no longer there.
addEventListener("pagehide", () => speakersWindow?.close());

Object.defineProperty(window, "twinBranchingSpeaker", {
  value: { open: openSpeakersWindow, show: showNotes },
});
