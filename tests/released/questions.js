// What each release is asked, and how. record.js stores the answers, and released.test.js asks again.

import { Key } from "selenium-webdriver";
import { action, cycle, field } from "../support/cases.js";

const VIEWS = `cycle profiles scaling contributions spacings energies summary discrete tilt viscous plate
  inclined alloy model evidence fit lattice costs draw laws map`.split(/\s+/);
const PLOTS = "interfacial elastic microstrain total excess h0 hL force".split(" ");
const STEPS = `alloy misfit twins costs draw branching generations scaling growth pinning hysteresis map
  recap`.split(/\s+/);
const MARKS = "lengths phases family halvings zones none".split(" ");
const POINTS = "data=0.5:0.21,1:0.26,2:0.37,5:0.61,10:0.9,19:1.05";

export const LINKS = [
  "",
  ...VIEWS.map((view) => `view=${view}&gamma=3e-4&history=0.01,0.9&L=0.6`),
  ...PLOTS.map((plot) => `plot=${plot}&r=0.21&L=0.4`),
  ...[0, 1, 2, 3, 4, 5, 6, 7, 8].map((step) => `lecture=${step}`),
  "lecture=7&gamma=1e-4&L=0.5",
  "L=0.3&panel=all&lecture=5&r=0.0105&view=cycle",
  "gamma=1%C3%9710%5E-4&amp;Gamma=0,5&L=0.5&Lmax=2um&embed",
  "gamma=10^(-5)",
  "gamma=10⁻³&Gamma=2/3&r=0&L=1.",
  "history=0.2,0.9,0.3&L=0.45",
  "history=0.5",
  "history=0.01,1,0.4,0.8,0.5&L=0.7&log=1&repeat=true&speed=0.25",
  "view=SCALING&Gamma=1.2&embed=on&panel=4&surface=simple",
  "view=viscous&rate=1e-3&history=0.01,1&L=0.2",
  "view=inclined&incline=55&zoom=4",
  "view=discrete&lambda=0.8&alpha=0.9&factor=0.5&surface=simple",
  "view=tilt&lambda=0.55&alpha=1&Gamma=1.2",
  "units=physical&Lmax=5mm&mu=25GPa&g2=0.05&gamma=4e-6&theme=dark&projector=on",
  "view=alloy&alloy=NiTi&lattice=monoclinic&a0=3.015&a=2.889&b=4.12&c=4.622&beta=96.8",
  "view=alloy&lattice=tetragonal&a0=5.82&a=5.94&c=5.59",
  "view=alloy&lattice=tensor&U11=1.06&U22=0.92&U33=1.02&U13=0.01",
  "view=alloy&a0=5.8216&a=5.3424&b=4.2244&c=4.3896",
  "ghost.gamma=1e-4&ghost.L=0.5&ghost.Lmax=200um",
  "gamma=5&Gamma=2&view=x&gama=1&history=0.5,oops&L=0.4",
  "v=7&r=1&r=0.5",
  ...STEPS.flatMap((step) => [`step=${step}`, `step=${step}&answer=on`]),
  "step=pinning&gamma=1e-4&own=off",
  "step=nowhere&L=0.5",
  ...MARKS.map((marks) => `marks=${marks}&panel=1,3&controls=L,play,buttons,readouts`),
  "panel=1,2&controls=none&speed=4&theme=light",
  "panel=2,3&controls=all&speed=2&play=off",
  "view=lattice&fraction=0.6&period=0.1&panel=2",
  "view=costs&h=0.05&reveal=on&speed=0.5",
  "view=draw&sketch=0.1,0.09,0.08,0.06,0.04,0.02&relax=12&reveal=off",
  `view=fit&${POINTS}`,
  `view=fit&${POINTS}&measured=across&extent=fitted`,
  "view=fit&data=omitted-300",
  "view=alloy&alloy=CuAlNi-5mm&twinStress=3e7&twinStrain=0.04",
  "view=alloy&lattice=tensor&U11=1.05&U22=0.93&U33=1.03&U23=0.01&U13=0.02&U12=0.005",
  ...[1, 2, 3].flatMap((rank) => [
    `view=alloy&lattice=cell&a0=3.015&a=4.622&b=2.889&c=4.12&cellGamma=96.8&correspondence=${rank}`,
    `view=alloy&lattice=cell&a0=5.836&a=4.43&b=5.33&c=12.79&cellBeta=95.68&correspondence=${rank}`,
  ]),
  "view=alloy&lattice=cell&a0=3.014&a=4.633&b=2.893&c=4.134&cellAlpha=96.96",
  "ghost=on",
  "ghost.Gamma=1&ghost.r=0.1&ghost.history=0.01,1&ghost.L=0.4&ghost.rate=0.01&ghost.incline=10",
  "ghost.mu=3e10&ghost.lambda=0.6&ghost.alpha=0.8&ghost.g2=0.05&ghost.factor=1",
];

const twins = { lambda: 0.6992, alpha: 0.5642 };
const spacings = { distance: [0.5, 1, 2, 5, 10, 19], spacing: [0.21, 0.26, 0.37, 0.61, 0.9, 1.05] };
export const CALLS = [
  ["solveStatic", { gamma: 1e-3, Gamma: 0.35 }],
  ["solveStatic", { gamma: 1e-8, Gamma: 10 }],
  ["solveStatic", { gamma: 1, Gamma: 0.01 }],
  ["solveStatic", { gamma: 1e-4, Gamma: 1.2, orientation: twins }],
  ["solvePath", { gamma: 1e-3, Gamma: 0.35, r: 0.0105, lengths: cycle(4) }],
  ["solvePath", { gamma: 1e-4, Gamma: 0.35, r: 0.21, lengths: [0.01, 1, 0.4, 0.7] }],
  ["solvePath", { gamma: 1e-2, Gamma: 1.2, r: 0, lengths: [0.5, 0.5, 0.2] }],
  ["solveDiscrete", { gamma: 1e-5, Gamma: 1.2, ...twins, surface: "full" }],
  ["solveDiscrete", { gamma: 0.1426, Gamma: 1.2, ...twins, surface: "simple" }],
  ["habitPlanes", { stretch: [0, 1, 2].map((i) => [1.02, 1.02, 0.96].map((u, j) => (i === j ? u : 0))) }],
  ["solveStatic", { gamma: 1e-3 }],
  ["solveStatic", { gama: 1e-3, Gamma: 1 }],
  ["solvePath", { gamma: 1e-3, Gamma: 1, r: 0.01, lengths: [1, 2] }],
  ["solveDiscrete", { gamma: 1e-3, Gamma: 1, ...twins, surface: "ful" }],
  ["habitPlanes", { stretch: [[1, 0, 0]] }],
  ["profileEnergy", { gamma: 1e-3, Gamma: 0.35, x: [0, 0.6, 0.9, 1], h: [0.1, 0.08, 0.04, 0.02] }],
  ["profileEnergy", { gamma: 1e-3, Gamma: 1, x: [0, 1], h: [1, 0] }],
  ["findCorrespondences", { a0: 3.015, lengths: [2.889, 4.12, 4.622], angles: [90, 96.8, 90] }],
  ["findCorrespondences", { a0: 5.836, lengths: [4.43, 5.33, 12.79], angles: [90, 95.68, 90] }],
  ["findCorrespondences", { a0: 5.825, lengths: [5.92, 5.92, 5.566], angles: [90, 90, 90] }],
  ["findCorrespondences", { a0: 3, lengths: [3, 3, 3], angles: [10, 20, 170] }],
  ["fitSpacings", { ...spacings, length: 20 }],
  ["fitSpacings", spacings],
  ["fitSpacings", { distance: [8, 10, 13, 16, 19], spacing: [0.9, 0.85, 1.1, 0.95, 1.05], length: 20 }],
  ["fitSpacings", { distance: [1, 2], spacing: [1] }],
];

export async function askLink(page, fragment) {
  await page.open(fragment);
  const state = await page.state();
  const [alert, lecture] = [await page.text("#alert"), await page.text("#lecture-text")];
  const fits =
    state.view === "alloy" ? (await page.text("#caption")).match(/\d+ interfaces/)?.[0] : undefined;
  await page.run((selector) => document.querySelector(selector).click(), action("share"));
  await page.settle();
  const shared = (await page.attribute("#share-link", "value")).split("#")[1];
  return { state, hasAlert: alert !== "", lecture, fits, shared };
}

/** Its last lines would mean more in a later format. */
const LECTURE = `# Twins & *needles*

## Größe {#size}

First *words*, at $5 and $6.

[figure](#gamma=1e-4&L=0.5)

## Why?

1. Because h_{L} is small.
2. See [a larger one](#gamma=1e-5) and [the paper](https://example.org/paper).

[figure](https://example.org/twins/#v=1&view=scaling&Gamma=1.2)

> It saves energy.
>
> [figure](#panel=1)

## No link

Note: the class sees this line.

<!-- But not this one. -->

---

| a | b |
|---|---|
| 1 | 2 |

![A micrograph](twins.png) <b>bold</b> H<sub>2</sub>O

::: notes
And this.
:::
`;

/** Makes a lecture on the page. Gives its saved file, the browser's storage, and what each click shows. */
export async function askLecture(page) {
  await page.open();
  await page.load("lecture", { "earlier.md": "## An earlier draft\n" });
  await page.load("lecture", { "talk.md": LECTURE });
  await page.type(field("Gamma"), "0.7");
  await page.click(action("add-step"));
  const file = (await page.download(() => page.click("#save-lecture"))).bytes.toString();
  const storage = await page.run(() => ({ ...localStorage }));
  await page.click(action("start-own"));
  const clicks = [];
  for (let isLast = false; !isLast; await page.press(Key.PAGE_DOWN)) {
    clicks.push({ address: String(await page.link()), words: await page.text("#lecture-text") });
    isLast = (await page.attribute("#next", "aria-disabled")) === "true";
  }
  return { file, storage, clicks };
}

/** Profiles are kept as their ends, since the mesh is not part of the promise. */
export function askCall(page, [method, argument]) {
  return page
    .run(
      (method, argument) => {
        const ends = (key, value) => (key === "x" || key === "h" ? [value[0], value.at(-1)] : value);
        try {
          return JSON.stringify(window.twinBranching[method](argument), ends);
        } catch (error) {
          return JSON.stringify({ refusal: error.message });
        }
      },
      method,
      argument,
    )
    .then(JSON.parse);
}
