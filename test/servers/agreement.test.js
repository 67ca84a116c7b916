import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { parseCSharp } from "../../src/binder/index.ts";
import { generatedCases } from "./cases/generated.js";
import { writtenCases } from "./cases/written.js";
import { generateCase } from "./generate/cases.js";
import { generateModels } from "./generate/models.js";
import { ask, assertAgreement } from "./support/compare.js";
import { modelSources, modelsFolder } from "./support/models.js";

for (const server of ["core", "pages", "minimal", "blazor", "mvc5"]) {
  test(`${server} agrees on the written cases`, async (context) => {
    assertAgreement(context, server, await ask(server, writtenCases(server)));
  });

  test(`${server} agrees on generated bodies`, async (context) => {
    assertAgreement(context, server, await ask(server, generatedCases(server, 5000)));
  });

  test(`${server} agrees on generated bodies for generated models`, async (context) => {
    const { source, types } = generateModels(1, server, 80);
    const models = mkdtempSync(join(tmpdir(), "bound-list-models-"));
    context.after(() => rmSync(models, { recursive: true }));
    writeFileSync(join(models, "Generated.cs"), source);

    const descriptions = new Map(types.map((type) => [type, parseCSharp(source, type)]));
    const describe = (_, type) => descriptions.get(type);
    const cases = Array.from({ length: 2000 }, (_, seed) => generateCase(seed, server, types, describe));
    assertAgreement(context, server, await ask(server, cases, { models }), { describe });
  });
}

for (const server of ["core", "minimal", "blazor"]) {
  test(`${server} agrees under low limits`, async (context) => {
    // Blazor past its depth is a known difference.
    const limits = { valueCount: 30, keyLength: 40, collectionSize: 2, depth: server === "blazor" ? 64 : 6, errors: 4 };
    assertAgreement(context, server, await ask(server, generatedCases(server, 1000), { limits }), { limits });
  });
}

for (const [server, type] of Object.entries({ core: "Rosters.Roster", pages: "Rosters.RosterPage" })) {
  test(`${server} with the NuGet package agrees on [BoundRows]`, async (context) => {
    const models = join(modelsFolder, "package");
    const description = parseCSharp(modelSources(server, models), type);
    const describe = () => description;
    const cases = Array.from({ length: 500 }, (_, seed) => generateCase(seed, server, [type], describe));
    assertAgreement(context, server, await ask(server, cases, { models, withPackage: true }), { describe });
  });
}
