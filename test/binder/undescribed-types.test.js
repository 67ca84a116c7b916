import assert from "node:assert/strict";
import { test } from "node:test";
import { bind, parseCSharp } from "../../src/binder/index.ts";

const errorsFor = (member, body = "", server = "core") =>
  bind(body, { server, model: parseCSharp(`class Form { ${member} }`, "Form") }).errors;

for (const type of ["SelectList", "MultiSelectList"]) {
  test(`a ${type} that is not nullable and not posted is required on core`, () => {
    const member = `public ${type} Countries { get; set; } = null!;`;
    assert.deepEqual(errorsFor(member), { Countries: ["The Countries field is required."] });
    assert.deepEqual(errorsFor(member, "", "mvc5"), {});
  });
}

for (const [member, body] of [
  ["public SelectList? A { get; set; }"],
  ["[ValidateNever] public SelectList A { get; set; }"],
  ["public SelectList A { get; set; } = new(Load());"],
  ["public Version A { get; set; }", "A=1.2"],
  ["public MaybeAnEnum A { get; set; }"],
  ["public IFormCollection A { get; set; }"],
  ["[ModelBinder(typeof(UserBinder))] public string A { get; set; }"],
]) {
  test(`${member} is not taken to be missing`, () => assert.deepEqual(errorsFor(member, body), {}));
}

const modelFor = (member, body = "", server = "core") =>
  bind(`B=1&${body}`, { server, model: parseCSharp(`class Form { ${member} public int B { get; set; } }`, "Form") })
    .model;

for (const [member, body] of [
  ["[ModelBinder(typeof(UserBinder))] public string? A { get; set; }"],
  ["[ModelBinder(typeof(UserBinder))] public int A { get; set; } = 4;"],
  ["public (string Path, int Size) A { get; set; }"],
  ["public List<(int, int)> A { get; set; } = new();", "A[0].Item1=3"],
  ["public Dictionary<string, Money> A { get; set; } = new();", "A[net]=3"],
]) {
  test(`${member} is left out of the model, since only the server knows it`, () => {
    for (const server of ["core", "mvc5"]) assert.deepEqual(modelFor(member, body, server), { B: 1 }, server);
  });
}

test("what no binder can fill keeps its initial value", () => {
  assert.deepEqual(modelFor("public SelectList? A { get; set; }"), { A: null, B: 1 });
  assert.deepEqual(modelFor("public List<Money> A { get; set; } = new();"), { A: [], B: 1 });
});
