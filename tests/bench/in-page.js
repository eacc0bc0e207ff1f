// These functions are sent to the browser as text, so each stands alone.

/** The median of 11 batches of at least 50 ms, in milliseconds a call. */
export function measureCalls(method, argument) {
  const size = 201;
  const [lower, diagonal, upper, right, factor, x] = [-1, 2.5, -1, 1, 0, 0].map((value) =>
    new Float64Array(size).fill(value),
  );
  function yardstick() {
    factor[0] = upper[0] / diagonal[0];
    x[0] = right[0] / diagonal[0];
    for (let i = 1; i < size; i++) {
      const pivot = diagonal[i] - lower[i] * factor[i - 1];
      factor[i] = upper[i] / pivot;
      x[i] = (right[i] - lower[i] * x[i - 1]) / pivot;
    }
    for (let i = size - 2; i >= 0; i--) x[i] -= factor[i] * x[i + 1];
  }
  const work = window.twinBranching[method] ?? yardstick;
  const batch = () => {
    const start = performance.now();
    let calls = 0;
    for (let round = 1; performance.now() - start < 50; round++) {
      for (let i = 0; i < round; i++, calls++) work(argument);
    }
    return (performance.now() - start) / calls;
  };
  return Array.from({ length: 11 }, batch).sort((a, b) => a - b)[5];
}

/** Times each frame up to the end of its painting, and each input up to the frame that shows it. */
export function watchFrames() {
  const timings = (window.timings = {
    drawn: [],
    painted: [],
    frames: [],
    scripts: [],
    responses: [],
    longTasks: 0,
  });
  new PerformanceObserver((list) => (timings.longTasks += list.getEntries().length)).observe({
    type: "longtask",
  });
  const waiting = [];
  // The page's own handlers run between these two, and count towards the frame that they ask for.
  let [handlerStart, handling] = [0, 0];
  for (const type of ["pointermove", "input"]) {
    addEventListener(type, () => (handlerStart = performance.now()), true);
    addEventListener(type, () => (handling += performance.now() - handlerStart));
  }
  addEventListener("input", (event) => waiting.push(event.timeStamp));
  const request = requestAnimationFrame;
  window.requestAnimationFrame = (callback) =>
    request((time) => {
      const start = performance.now();
      callback(time);
      const drawn = performance.now();
      const shown = waiting.splice(0);
      timings.scripts.push(drawn - start + handling);
      // The cheap frames between two inputs would flatter a slider's percentiles.
      if (shown.length) timings.responses.push(timings.scripts.at(-1));
      handling = 0;
      // A task queued from a frame runs once that frame has been painted.
      const painted = () => {
        timings.frames.push(performance.now() - start);
        timings.drawn.push(...shown.map((input) => drawn - input));
        timings.painted.push(...shown.map((input) => performance.now() - input));
      };
      scheduler.postTask(painted, { priority: "user-blocking" });
    });
}

/** Plays with every frame a tenth of a second on the page's clock. */
export async function measureCycles(cycles) {
  const scriptUrl = performance.getEntriesByType("resource").find(({ name }) => name.endsWith(".js")).name;
  const { memory } = await (await import(scriptUrl)).default();
  const play = document.getElementById("play");
  const length = document.getElementById("field-L");
  await new Promise((resolve) => {
    const request = (window.realRequest ??= requestAnimationFrame.bind(window));
    let time = 0;
    window.requestAnimationFrame = (callback) =>
      request(() => {
        const before = length.value;
        callback((time += 100));
        if (length.value === "1" && before !== "1" && --cycles === 0) resolve();
      });
    play.click();
  });
  play.click();
  return { bytes: memory.buffer.byteLength, elements: document.querySelectorAll("*").length };
}

/** Reads a table, fits it and draws the result, which takes the page's next frame. */
export async function measurePaste(text) {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  const start = performance.now();
  document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  do await new Promise(requestAnimationFrame);
  while (document.querySelector("[aria-busy=true]"));
  return performance.now() - start;
}
