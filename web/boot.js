// Runs before the wasm, and reports whatever keeps it from running.

/** @param {string} text */
function tellUser(text) {
  const alert = document.getElementById("alert");
  if (alert) alert.textContent = text;
  document.getElementById("boot")?.remove();
}

/** The one-file copy as it was before the app changed it, since a file cannot fetch itself. */
let ownSource = "";

const parsed = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));

/**
 * @param {Response} response
 * @param {number} size
 */
async function showProgress(response, size) {
  const reader = response.body?.getReader();
  let received = 0;
  for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
    received += part.value.length;
    document.getElementById("loading")?.setAttribute("value", String(received / size));
  }
}

/**
 * Compiles the wasm as it arrives.
 * @param {string} url
 * @param {number} size
 */
async function stream(url, size) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${url}`);
  // The compiler reports a broken download.
  if (size > 0) showProgress(response.clone(), size).catch(() => {});
  // Streaming needs a media type that not every host sends.
  const headers = { "content-type": "application/wasm" };
  const isTyped = response.headers.get("content-type") === headers["content-type"];
  return WebAssembly.compileStreaming(isTyped ? response : new Response(response.body, { headers }));
}

/** @typedef {(options: { module_or_path: WebAssembly.Module }) => Promise<unknown>} Initialise */

/** @param {() => [Promise<WebAssembly.Module>, Promise<Initialise> | Initialise]} fetchParts */
async function run(fetchParts) {
  const root = document.documentElement;
  root.dataset.theme = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  try {
    if (typeof WebAssembly !== "object") {
      throw new Error("this browser has WebAssembly turned off, or is too old for it");
    }
    const [module, initialise] = await Promise.all([...fetchParts(), parsed]);
    await initialise({ module_or_path: module });
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    await parsed;
    tellUser(
      `WebAssembly could not start, so nothing can be solved or drawn: ${cause}. The page needs Chrome 109, Firefox 102, Safari 16.4 or a later one.`,
    );
  }
}

/**
 * @param {string} scriptUrl
 * @param {string} wasmUrl
 * @param {number} wasmSize In bytes, which a compressed response does not state.
 */
function start(scriptUrl, wasmUrl, wasmSize) {
  return run(() => {
    if (location.protocol === "file:") {
      throw new Error("index.html needs a web server, so open twin-branching.html instead");
    }
    return [stream(wasmUrl, wasmSize), import(scriptUrl).then((glue) => glue.default)];
  });
}

/**
 * It fetches nothing, so it runs under any policy that index.html runs under.
 * @param {Initialise} initialise
 * @param {string} wasm In base 64.
 */
function startOneFile(initialise, wasm) {
  ownSource = `<!doctype html>${document.documentElement.outerHTML}`;
  document.documentElement.toggleAttribute("data-one-file", true);
  return run(() => {
    const letters = atob(wasm);
    const bytes = new Uint8Array(letters.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = letters.charCodeAt(i);
    return [WebAssembly.compile(bytes), initialise];
  });
}

async function oneFileCopy() {
  if (ownSource) return ownSource;
  const response = await fetch("twin-branching.html");
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.text();
}

/** @param {Float64Array} values A view of the wasm's memory. */
function copyNumbers(values) {
  const copy = new Array(values.length);
  for (let i = 0; i < values.length; i++) copy[i] = values[i];
  return copy;
}

function reportCrash() {
  document.querySelector("dialog[open]")?.remove();
  tellUser("The page has stopped on an internal error. Reload it: the address holds your settings.");
}

addEventListener("error", (event) => {
  if (typeof WebAssembly === "object" && event.error instanceof WebAssembly.RuntimeError) reportCrash();
});

Object.defineProperty(window, "twinBranchingBoot", {
  value: { start, startOneFile, oneFileCopy, copyNumbers, reportCrash },
});
