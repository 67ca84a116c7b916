import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { parseCSharp } from "../../../src/binder/csharp/index.ts";
import { bind } from "../../../src/binder/index.ts";
import { modelSources, modelsFolder } from "../../servers/support/models.js";

const model = parseCSharp(modelSources("core", join(modelsFolder, "package")), "Roster");
const errorsFor = (body) => bind(`Leads=a&Leads=b&${body}`, { model }).errors;

test("a deleted row has no errors, and does not count", () => {
  const deleted = "Shifts[0].Hours=x&Shifts[0].Deleted=true";
  assert.deepEqual(errorsFor(`${deleted}&Shifts[1].Name=a&Shifts[1].Hours=1`), {});
  assert.deepEqual(errorsFor(deleted), { Shifts: ["Shifts must have at least 1 row."] });
});
