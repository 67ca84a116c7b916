import assert from "node:assert/strict";
import { test } from "node:test";
import { bind, parseCSharp } from "../../src/binder/index.ts";
import { generatedCases } from "../servers/cases/generated.js";
import { describe } from "../servers/support/subjects.js";

/** A name that is left out leaves a space at the start, two in a row, or one before a full stop. */
const gap = /^\s|\w {2}\w|\b(?:of|for|to|named?) [.,](?:\s|$)|undefined/;
const isNormal = ({ name, value }) => /^[\w[].*[\w\]]$/.test(name) && /^\S(.*\S)?$/.test(value);

for (const server of ["core", "pages", "minimal", "blazor", "mvc5"]) {
  test(`every reason and finding of ${server} is made of whole sentences`, () => {
    let count = 0;
    for (const { type, body, options } of generatedCases(server, 200)) {
      const model = describe(server, type);
      const { fields, findings, failure } = bind(body, {
        ...options,
        model,
        server: server === "pages" ? "core" : server,
      });
      if (failure || !fields.every(isNormal)) continue;
      for (const text of [
        ...fields.flatMap(({ reason }) => reason ?? []),
        ...findings.flatMap(({ message, fix }) => [message, fix]),
      ]) {
        assert.doesNotMatch(text, gap);
        assert.match(text, /\.$/);
        count++;
      }
    }
    assert.ok(count > 100);
  });
}

test("a parameter without a prefix is called by its name", () => {
  const { fields } = bind("Lines[2].Sku=a", { model: parseCSharp("", "string sku") });
  assert.equal(fields[0].reason, "sku has the type string, which takes only a field named sku.");
});

test("a tuple is written as in C#", () => {
  const { notes } = parseCSharp("class A { public (string Path, int? Size) B { get; set; } }");
  assert.match(notes[0].message, /uses \(string Path, int\? Size\),/);
});
