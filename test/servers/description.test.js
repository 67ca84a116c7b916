import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { parseCSharp } from "../../src/binder/csharp/index.ts";
import { readDescription } from "../../src/binder/model/index.ts";
import { compiledSources, describeCompiled } from "./description/describe.js";

const sources = compiledSources();
const roots = ["int?", "string[]", "List<Shop.Line>", "Dictionary<Guid, Shop.Part[]>", "Generics.Page<Shop.Line>"];

/** The two word their notes differently, since they lack different things. */
function withoutWording(description) {
  const notes = description.notes.map((note) => `${note.code} ${note.class} ${note.member}`);
  return { ...description, notes: [...new Set(notes)].sort() };
}

// The helper reads accessors' IL, which differs between the two.
for (const configuration of ["Debug", "Release"]) {
  const compiled = await describeCompiled(configuration, roots);
  const property = (type, name) =>
    JSON.parse(compiled.get(`RunTime.${type}`)).classes[type].properties.find((each) => each.name === name);

  describe(`ModelDescription.Json in a ${configuration} build`, () => {
    for (const [name, json] of compiled) {
      if (name.startsWith("RunTime.")) continue;
      it(`describes ${name} as parseCSharp does`, () => {
        assert.deepEqual(withoutWording(parseCSharp(sources, name)), withoutWording(readDescription(json)));
      });
    }

    it("knows what only running the code can tell", () => {
      assert.deepEqual(property("Timesheet", "Hours").initial, [8, 8, 8]);
      assert.equal(property("Timesheet", "Owner").displayName, "Inhaber");
      assert.equal(property("Timesheet", "Owner").validators[0].message, "{0} fehlt.");
    });

    it("survives a constructor that throws, and objects that hold each other", () => {
      assert.equal(property("Guarded", "Size").initialUnknown, true);
      assert.deepEqual(property("Parent", "Child").initial, { Owner: {} });
    });

    it("writes JSON that cannot end a script element", () => {
      assert.match(property("Timesheet", "Remark").initial, /<\/script>/);
      assert.doesNotMatch(compiled.get("RunTime.Timesheet"), /</);
    });
  });
}
