// ExtEnum and ExtBase stand for types that the app has, and that the preview is not given.
import assert from "node:assert/strict";
import { test } from "node:test";
import { bind, parseCSharp } from "../../src/binder/index.ts";

const OTHERS = `
  class Code { public static bool TryParse(string text, out Code code) => Read(text, out code); }
  class Row : ExtBase { public string? A { get; set; } }`;
const asModel = (members) => parseCSharp(`class Form { ${members} } ${OTHERS}`, "Form");
const asPage = (members) => parseCSharp(`[BindProperties] class Form : PageModel { ${members} } ${OTHERS}`, "Form");
const rulesOf = ({ unchecked }) => unchecked.map(({ rule }) => rule);

function assertNoComplaint(result) {
  assert.deepEqual([result.failure, result.errors], [undefined, {}]);
  assert.deepEqual(
    result.findings.filter(({ severity }) => severity !== "info"),
    [],
  );
}

for (const [member, body] of [
  ["public ExtEnum? X { get; set; }", "X=A"],
  ["public Code? X { get; set; }", "X=a"],
  ["public List<ExtEnum>? X { get; set; }", "X=A&X=B"],
  ["public List<Code>? X { get; set; }", "X=a&X=b"],
  ["public Dictionary<ExtEnum, int>? X { get; set; }", "X[0].Key=A&X[0].Value=1"],
]) {
  test(`${body} into ${member} is left to the server`, () => {
    for (const options of [
      { model: asModel(member) },
      { model: asPage(member) },
      { model: asModel(member), server: "minimal" },
    ]) {
      const result = bind(body, options);
      assertNoComplaint(result);
      assert.deepEqual(result.model, {});
      assert.match(rulesOf(result).join(), /The binder of .* on Form\.X/);
    }
  });
}

test("the rules of a page's property with a binder of its own are listed, posted or not", () => {
  const model = asPage("[ModelBinder(typeof(Mine)), Range(1, 3)] public int X { get; set; }");
  for (const body of ["X=1", ""]) {
    const result = bind(body, { model });
    assertNoComplaint(result);
    assert.deepEqual(result.model, {});
    assert.deepEqual(rulesOf(result).sort(), ["The binder of int on Form.X", "[Range] on Form.X"]);
  }
});

test("a row that posts only what it may inherit is a row, and leaves no gap", () => {
  const model = asModel("[MinLength(2)] public Row[]? X { get; set; }");
  for (const server of ["core", "mvc5", "minimal"]) {
    const result = bind("X[0].Id=1&X[1].A=a", { model, server });
    assertNoComplaint(result);
    assert.deepEqual(result.model.X, [{ A: null }, { A: "a" }]);
    assert.equal(result.fields[0].reason, 'Row declares no property named "Id", but may inherit one.');
  }
});

test("an undeclared type that may be an enum, and a service, are not shown as null", () => {
  const model = asModel("public ExtEnum X { get; set; } [FromServices] public IClock? Clock { get; set; }");
  assert.deepEqual(bind("", { model }).model, {});
});

test("rules on a header are listed and not run", () => {
  const members = `
    [FromHeader(Name = "User-Agent")] public string Agent { get; set; }
    [Compare("Agent")] public string? Again { get; set; }`;
  for (const model of [asModel(members), asPage(members)]) {
    const result = bind("Again=browser", { model });
    assertNoComplaint(result);
    assert.deepEqual(rulesOf(result), ["[Required] on Form.Agent", "[Compare] on Form.Again"]);
  }
});

test("a setter with code is listed once a value is posted for it", () => {
  const model = asModel("string? x; public string? X { get => x; set => x = value?.Trim(); }");
  assert.deepEqual(rulesOf(bind("X=a", { model })), ["Custom code on Form.X"]);
  assert.deepEqual(rulesOf(bind("", { model })), []);
});
