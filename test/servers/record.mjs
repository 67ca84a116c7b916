// Writes down some of the real servers' answers, so that `npm test` can hold the binder to them without .NET.
import { writeFileSync } from "node:fs";
import { generatedCases } from "./cases/generated.js";
import { writtenCases } from "./cases/written.js";
import { ask } from "./support/compare.js";

// Long cases would be most of the files, and the live tests have them.
const isShort = ({ body }) => JSON.stringify(body).length < 700;

for (const server of ["core", "pages", "minimal", "blazor", "mvc5"]) {
  const answered = await ask(server, [...writtenCases(server), ...generatedCases(server, 120)].filter(isShort));
  const lines = answered.map((request) => `${JSON.stringify(request)}\n`);
  writeFileSync(new URL(`recorded/${server}.jsonl`, import.meta.url), lines.join(""));
  console.log(`${server}: ${answered.length} answers`);
}
