// Loops over the DOM, which are far quicker here than a call at a time from the wasm.

/**
 * Updates markup in place. Replacing it would lose the focus, a half-typed value or a click under way.
 * @param {Element} element
 * @param {string} html
 */
function patch(element, html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  patchChildren(element, template.content);
}

/** @param {Node} node */
const identity = (node) => `${node.nodeName} ${node instanceof Element ? node.id : ""}`;

/**
 * @param {Element} parent
 * @param {Node} model
 */
function patchChildren(parent, model) {
  let next = parent.firstChild;
  for (const wanted of [...model.childNodes]) {
    let match = next;
    // An element with an id is worth looking for among the later ones.
    while (match && wanted instanceof Element && wanted.id && identity(match) !== identity(wanted)) {
      match = match.nextSibling;
    }
    if (match && identity(match) === identity(wanted)) {
      while (next && next !== match) next = removed(next);
      next = match.nextSibling;
      patchNode(match, wanted);
    } else {
      parent.insertBefore(wanted, next);
      if (next && !(next instanceof Element && next.id)) next = removed(next);
    }
  }
  while (next) next = removed(next);
}

/**
 * Returns the node after it.
 * @param {ChildNode} node
 */
function removed(node) {
  const next = node.nextSibling;
  node.remove();
  return next;
}

/**
 * @param {Node} node
 * @param {Node} wanted
 */
function patchNode(node, wanted) {
  if (!(node instanceof Element && wanted instanceof Element)) {
    if (node.nodeValue !== wanted.nodeValue) node.nodeValue = wanted.nodeValue;
    return;
  }
  // A canvas's attributes come with its painting, and a menu's state from the user.
  if (node instanceof HTMLCanvasElement) return;
  // A lecture's picture gets its data from web/pictures.js.
  const kept =
    node.getAttribute("data-picture") === (wanted.getAttribute("data-picture") ?? "") ? "src" : "open";
  for (const name of node.getAttributeNames()) {
    if (!wanted.hasAttribute(name) && name !== kept) node.removeAttribute(name);
  }
  for (const { name, value } of wanted.attributes) {
    if (node.getAttribute(name) !== value) node.setAttribute(name, value);
  }
  if (!node.hasAttribute("data-slot")) patchChildren(node, wanted);
  followMarkup(node);
}

/**
 * Once the user has touched a control, it stops following its attributes by itself.
 * @param {Element} control
 */
function followMarkup(control) {
  if (control instanceof HTMLSelectElement) {
    control.selectedIndex = [...control.options].findIndex((option) => option.defaultSelected);
  } else if (control instanceof HTMLInputElement && control.type === "checkbox") {
    control.checked = control.defaultChecked;
  } else if (control instanceof HTMLTextAreaElement || control instanceof HTMLInputElement) {
    const hasText = control instanceof HTMLTextAreaElement || control.hasAttribute("value");
    if (hasText && control.value !== control.defaultValue) control.value = control.defaultValue;
  }
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Float64Array} coordinates Each corner's x and y.
 */
function trace(context, coordinates) {
  context.beginPath();
  // On an empty path the first line only sets the start.
  for (let i = 0; i < coordinates.length; i += 2) context.lineTo(coordinates[i], coordinates[i + 1]);
}

/**
 * Many small paths fill faster than one large one.
 * @param {CanvasRenderingContext2D} context
 * @param {Float64Array} coordinates Those of each polygon in turn.
 * @param {Uint32Array} corners How many each polygon has.
 */
function fillEach(context, coordinates, corners) {
  let i = 0;
  for (const count of corners) {
    context.beginPath();
    for (const end = i + 2 * count; i < end; i += 2) context.lineTo(coordinates[i], coordinates[i + 1]);
    context.fill();
  }
}

/**
 * Colours recur from frame to frame, and the browser need not parse a string that it has seen.
 * @type {Map<number, string>}
 */
const colours = new Map();

/** @param {number} rgba A byte each, with red as the highest. */
function css(rgba) {
  const known = colours.get(rgba);
  if (known) return known;
  if (colours.size > 1000) colours.clear();
  const colour = `#${rgba.toString(16).padStart(8, "0")}`;
  colours.set(rgba, colour);
  return colour;
}

/** @type {(context: CanvasRenderingContext2D, rgba: number) => void} */
const setFill = (context, rgba) => void (context.fillStyle = css(rgba));
/** @type {(context: CanvasRenderingContext2D, rgba: number) => void} */
const setStroke = (context, rgba) => void (context.strokeStyle = css(rgba));
/** @type {(gradient: CanvasGradient, offset: number, rgba: number) => void} */
const addStop = (gradient, offset, rgba) => gradient.addColorStop(offset, css(rgba));

/** A raster's pixels pass through this, since only an image can be drawn at another size. */
const easel = document.createElement("canvas");

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Uint8Array<ArrayBuffer>} pixels Red, green, blue and opacity, a row after another.
 * @param {number} columns
 * @param {Float64Array} area Its left, top, width and height.
 */
function stretch(context, pixels, columns, [left, top, width, height]) {
  const image = new ImageData(
    new Uint8ClampedArray(pixels.buffer, pixels.byteOffset, pixels.length),
    columns,
  );
  [easel.width, easel.height] = [image.width, image.height];
  easel.getContext("2d")?.putImageData(image, 0, 0);
  context.drawImage(easel, left, top, width, height);
}

Object.defineProperty(window, "twinBranchingDom", {
  value: { addStop, fillEach, patch, setFill, setStroke, stretch, trace },
});
