// Stores what the build in dist/ answers: node tests/released/record.js COMMIT

import { writeFileSync } from "node:fs";
import { Page } from "../support/page.js";
import { askCall, askLecture, askLink, CALLS, LINKS } from "./questions.js";

const page = await new Page().start();
const rounded = (_, value) => (typeof value === "number" ? +value.toPrecision(8) : value);
try {
  await page.resize(1280, 720);
  const lines = [];
  for (const link of LINKS) lines.push({ link, ...(await askLink(page, link)) });
  for (const call of CALLS) lines.push({ call, answer: await askCall(page, call) });
  lines.push(await askLecture(page));
  const text = lines.map((line) => JSON.stringify(line, rounded)).join("\n");
  writeFileSync(new URL(`${process.argv[2]}.jsonl`, import.meta.url), `${text}\n`);
} finally {
  await page.stop();
}
