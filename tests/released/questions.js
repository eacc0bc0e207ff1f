// What each release is asked, and how. record.js stores the answers, and released.test.js asks again.

import { action, cycle } from "../support/cases.js";

const VIEWS = `cycle profiles scaling contributions spacings energies summary discrete tilt viscous plate
  inclined alloy model evidence`.split(/\s+/);
const PLOTS = "interfacial elastic microstrain total excess h0 hL force".split(" ");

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
];

const twins = { lambda: 0.6992, alpha: 0.5642 };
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
];

export async function askLink(page, fragment) {
  await page.open(fragment);
  const state = await page.state();
  const [alert, lecture] = [await page.text("#alert"), await page.text("#lecture-text")];
  const fits =
    state.view === "alloy" ? (await page.text("#caption")).match(/\d+ interfaces/)?.[0] : undefined;
  await page.run((selector) => document.querySelector(selector).click(), action("share"));
  const shared = (await page.attribute("#share-link", "value")).split("#")[1];
  return { state, hasAlert: alert !== "", lecture, fits, shared };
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
