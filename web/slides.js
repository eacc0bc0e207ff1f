// What slides need of the browser once their markup is in place: the math font, room and scrolling.

/* global fillPictures */

/** @type {Promise<ArrayBuffer> | undefined} */
let mathFontFile;
/** @type {WeakMap<Document, Promise<unknown>>} */
const mathFonts = new WeakMap();

/** The one-file copy carries the font. Bytes need no exception in a content security policy. */
async function readMathFont() {
  const carried = document.querySelector("meta[name=math-font]")?.getAttribute("content");
  if (carried) return Uint8Array.from(atob(carried), (letter) => letter.charCodeAt(0)).buffer;
  const response = await fetch("math.woff2");
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.arrayBuffer();
}

/**
 * It never fails: the system's font stands in, and the next formula tries again.
 * @param {Document} owner
 */
function loadMathFont(owner) {
  const loading =
    mathFonts.get(owner) ??
    (mathFontFile ??= readMathFont())
      .then((bytes) => new (owner.defaultView?.FontFace ?? FontFace)("Twin Branching Math", bytes).load())
      .then((font) => owner.fonts.add(font))
      .catch(() => {
        mathFontFile = undefined;
        mathFonts.delete(owner);
      });
  mathFonts.set(owner, loading);
  return loading;
}

/**
 * Shrinks what is wider than its column, since a clicker cannot scroll sideways.
 * @param {ParentNode} parent
 */
function fitWidths(parent) {
  const blocks = /** @type {NodeListOf<HTMLElement>} */ (parent.querySelectorAll(".equation, .words table"));
  for (const block of blocks) {
    block.style.removeProperty("font-size");
    const room = (block.matches("table") ? block.parentElement : block)?.clientWidth;
    const parts = [...(block.querySelector(":scope > math")?.children ?? [block])];
    const edges = parts.map((part) => part.getBoundingClientRect());
    const width = Math.max(...edges.map((edge) => edge.right)) - Math.min(...edges.map((edge) => edge.left));
    if (room && width > room) {
      const size = parseFloat(getComputedStyle(block).fontSize);
      block.style.fontSize = `${0.98 * Math.max(0.4, room / width) * size}px`;
    }
  }
}

const slideWords = () => document.querySelector("#lecture .words");

/** A step starts at its top, and the last answer is brought into view: all of it, or else its start. */
function showLastClick() {
  const words = slideWords();
  if (!words) return;
  const last = words.querySelector(":scope > :is(.answer, .continued):last-child");
  const gap = last ? last.getBoundingClientRect().top - words.getBoundingClientRect().top : -Infinity;
  words.scrollTop = Math.max(0, words.scrollTop + gap);
}

/**
 * Call it after changing markup that may hold a step's words or a formula.
 * @param {Element} element
 */
async function settle(element) {
  const arrange = () => {
    fitWidths(element);
    if (element.id === "lecture") showLastClick();
  };
  // Chromium does not look again at the direction of a block whose text has been changed in place.
  for (const block of element.querySelectorAll(".slide [dir]")) {
    block.setAttribute("dir", "ltr");
    block.setAttribute("dir", "auto");
  }
  fillPictures(element);
  arrange();
  // A lecture asks for the font at once, so that its first formula need not wait for the network.
  if (!element.querySelector("math, #lecture-text")) return;
  const owner = element.ownerDocument;
  if ([...owner.fonts].length > 0) return;
  await loadMathFont(owner);
  arrange();
}

/** @param {boolean} isForward */
function hasWordsBeyond(isForward) {
  const words = slideWords();
  if (!words) return false;
  const hidden = isForward ? words.scrollHeight - words.clientHeight - words.scrollTop : words.scrollTop;
  // Less than this is the tail of a letter, and not worth a click.
  return hidden > 0.4 * parseFloat(getComputedStyle(words).fontSize);
}

/** @param {boolean} isForward */
function scrollWords(isForward) {
  const words = slideWords();
  words?.scrollBy(0, (isForward ? 0.85 : -0.85) * words.clientHeight);
}

/** Paper cannot catch up with a font or a picture that comes late. */
async function printWhenReady() {
  const pictures = [...document.querySelectorAll("#handout img")].map((image) =>
    /** @type {HTMLImageElement} */ (image).decode(),
  );
  const font = document.querySelector("#handout math") && loadMathFont(document);
  await Promise.allSettled([font, ...pictures]);
  // Outside the frame, so that the page hears its own `afterprint`.
  setTimeout(() => print());
}

addEventListener("resize", () => fitWidths(document));

Object.defineProperty(window, "twinBranchingSlides", {
  value: { settle, hasWordsBeyond, scrollWords, printWhenReady },
});
