// Runs before the wasm, and reports whatever keeps it from running.

/** @param {string} text */
function tellUser(text) {
  const alert = document.getElementById("alert");
  if (alert) alert.textContent = text;
  document.getElementById("boot")?.remove();
}

/** @param {string} url */
async function compile(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${url}`);
  // Bytes, since streaming needs a media type that not every host sends.
  return WebAssembly.compile(await response.arrayBuffer());
}

/**
 * @param {string} scriptUrl
 * @param {string} wasmUrl
 */
async function start(scriptUrl, wasmUrl) {
  const root = document.documentElement;
  const isOneFile = wasmUrl.startsWith("data:");
  root.toggleAttribute("data-one-file", isOneFile);
  root.dataset.theme = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const parsed = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));
  try {
    if (typeof WebAssembly !== "object") {
      throw new Error("this browser has WebAssembly turned off, or is too old for it");
    }
    if (location.protocol === "file:" && !isOneFile) {
      throw new Error("index.html needs a web server, so open twin-branching.html instead");
    }
    const [module, glue] = await Promise.all([compile(wasmUrl), import(scriptUrl), parsed]);
    await glue.default({ module_or_path: module });
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    await parsed;
    tellUser(`WebAssembly could not start, so nothing can be solved or drawn: ${cause}.`);
  }
}

/** @param {Float64Array} values A view of the wasm's memory. */
function copyNumbers(values) {
  const copy = new Array(values.length);
  for (let i = 0; i < values.length; i++) copy[i] = values[i];
  return copy;
}

addEventListener("error", (event) => {
  if (typeof WebAssembly === "object" && event.error instanceof WebAssembly.RuntimeError) {
    tellUser("The page has stopped on an internal error. Reload it: the address holds your settings.");
  }
});

Object.defineProperty(window, "twinBranchingBoot", { value: { start, copyNumbers } });
