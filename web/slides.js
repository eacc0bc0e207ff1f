// What slides need of the browser once their markup is in place: the math font, and room for equations.

/** @type {Promise<void> | undefined} */
let mathFont;

/** The one-file copy carries the font. Bytes need no exception in a content security policy. */
async function mathFontBytes() {
  const carried = document.querySelector("meta[name=math-font]")?.getAttribute("content");
  if (carried) return Uint8Array.from(atob(carried), (letter) => letter.charCodeAt(0)).buffer;
  const response = await fetch("math.woff2");
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.arrayBuffer();
}

/** It never fails: the system's font stands in, and the next slide tries again. */
function loadMathFont() {
  mathFont ??= mathFontBytes()
    .then((bytes) => new FontFace("Twin Branching Math", bytes).load())
    .then((font) => void document.fonts.add(font))
    .catch(() => (mathFont = undefined));
  return mathFont;
}

/**
 * Shrinks what is wider than its column, since a clicker cannot scroll sideways.
 * @param {ParentNode} parent
 */
function fitWidths(parent) {
  for (const block of parent.querySelectorAll(".equation, .words table")) {
    if (!(block instanceof HTMLElement) || !block.parentElement) continue;
    block.style.removeProperty("font-size");
    const room = block.matches("table") ? block.parentElement.clientWidth : block.clientWidth;
    const parts = [...(block.querySelector(":scope > math")?.children ?? [block])];
    const edges = parts.map((part) => part.getBoundingClientRect());
    const width = Math.max(...edges.map((edge) => edge.right)) - Math.min(...edges.map((edge) => edge.left));
    if (room > 0 && width > room) {
      block.style.fontSize = `${0.98 * Math.max(0.4, room / width) * parseFloat(getComputedStyle(block).fontSize)}px`;
    }
  }
}

/**
 * Call it after changing markup that may hold formulas.
 * @param {Element} element
 */
async function settle(element) {
  fitWidths(element);
  if (!element.querySelector("math")) return;
  await loadMathFont();
  fitWidths(element);
}

addEventListener("DOMContentLoaded", () => {
  for (const region of document.querySelectorAll("#lecture, #sheet")) {
    new MutationObserver(() => {
      if (region.id === "lecture")
        document.documentElement.dataset.step = region.querySelector(".slide")?.classList[1];
      settle(region);
    }).observe(region, { childList: true, subtree: true, characterData: true });
  }
});
addEventListener("resize", () => fitWidths(document));

Object.defineProperty(window, "twinBranchingSlides", { value: { settle } });
