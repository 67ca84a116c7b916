import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { it } from "node:test";
import { parseCSharp } from "../../../src/binder/csharp/index.ts";
import { bind } from "../../../src/binder/index.ts";
import { readDescription } from "../../../src/binder/model/index.ts";

const order = () =>
  parseCSharp(
    `class Order { [StringLength(5)] public string Name { get; set; } public List<DayOfWeek> Days { get; set; } }`,
  );

it("gives back a description, from an object or from its text", () => {
  assert.deepEqual(readDescription(order()), order());
  assert.deepEqual(readDescription(`\uFEFF\n${JSON.stringify(order())}`), order());
});

it("reads version 1 as it was first stored", () => {
  const stored = `{ "version": 1, "root": { "type": { "kind": "class", "name": "A" } }, "enums": {}, "notes": [],
    "classes": { "A": { "constructors": [{ "parameters": [] }],
      "properties": [{ "name": "B", "type": { "kind": "scalar", "name": "int" }, "initial": 2 }] } } }`;
  assert.equal(readDescription(stored).classes.A.properties[0].initial, 2);
});

it("opens a stored version 1 page model unchanged, and binds it as a page", () => {
  const stored = readFileSync(new URL("version-1.json", import.meta.url), "utf8");
  const model = readDescription(stored);
  const result = bind("Input.Title=too+long&Title=x", { model });
  assert.deepEqual(model, JSON.parse(stored));
  assert.equal(model.version, 1);
  assert.deepEqual(result.model, {
    Input: { Title: "too long", Size: 0, Zip: null, Day: "Monday", Marks: [1] },
    Note: "",
    Title: "Edit",
  });
  assert.deepEqual(Object.keys(result.errors), ["Input.Title", "Note"]);
  assert.deepEqual(
    bind("Input.Title=t&Note=n", { model }).unchecked.map(({ rule }) => rule),
    [
      "The handler's parameters on EditModel",
      "[Postcode] on Slip.Zip",
      "[MaxLength] on Slip.Zip",
      "Rules inherited from Entity on Slip",
    ],
  );
});

it("tells a newer version from a damaged description", () => {
  assert.throws(() => readDescription({ version: 3, unheardOf: [] }), /version 3.*Update bound-list/);
});

it("says what it was given, where that is no description", () => {
  assert.throws(() => readDescription("public class Order {}"), /is not JSON.*parseCSharp/s);
  assert.throws(() => readDescription(null), /should be an object/);
  assert.throws(() => readDescription({ Name: "an order itself" }), /version is missing/);
});

const damage = [
  [(name) => delete name.type, /classes\.Order\.properties\[0\]\.type is missing/],
  [(name) => Object.assign(name.type, { name: "String" }), /type\.name should be "string" or .*, not "String"/],
  [(name) => Object.assign(name.type, { kind: "class", name: "constructor" }), /should be a key of "classes"/],
  [(name) => Object.assign(name.type, { kind: "toString" }), /type\.kind should be/],
  [(name) => Object.assign(name, { nonnullable: true }), /nonnullable is not known; the keys here are .*nonNullable/],
  [(name) => Object.assign(name, { nonNullable: "yes" }), /should be true, or left out/],
  [(name) => Object.assign(name.validators[0], { maximum: "5" }), /validators\[0\]\.maximum should be an integer/],
  [(name) => Object.assign(name, { initial: name }), /nested too deeply/],
];
for (const [spoil, message] of damage) {
  it(`refuses a description with ${message}`, () => {
    const description = order();
    spoil(description.classes.Order.properties[0]);
    assert.throws(() => readDescription(description), { name: "TypeError", message });
  });
}
