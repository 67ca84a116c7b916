import assert from "node:assert/strict";
import { test } from "node:test";
import { bind, parseCSharp } from "../../src/binder/index.ts";

const classes = `
  public class DayBox { public DayBox(bool open) {} public DayBox(int day) {} public int Day { get; set; } }
  public class Piece { [Required] public string? Name { get; set; } public int Size { get; set; } }
  public class JsonTextAttribute : ValidationAttribute {}
  public class PhoneAttribute : ValidationAttribute {}
  public class AuditedAttribute : Attribute {}`;

const bindTo = (members, body, options) =>
  bind(body, { ...options, model: parseCSharp([classes, `public class A { ${members} }`], "A") });

/** The members of a class, a body, the model, and the rules that are not run. */
const cases = [
  ["public DayBox? Start { get; set; } = new DayBox(true);", "Start.Day=3", { Start: { Day: 3 } }, []],
  [
    "public Piece? Part { get; set; } = Piece.Make();",
    "Part.Size=2",
    { Part: { Size: 2 } },
    ["[Required] on Piece.Name"],
  ],
  ["public Piece? Part { get; set; } = Piece.Make();", "Part.Name=a", { Part: { Name: "a" } }, []],
  [
    "public Piece? Part { get; set; } = new() { Name = Texts.Next() };",
    "Part.Size=2",
    { Part: { Size: 2 } },
    ["[Required] on Piece.Name"],
  ],
  ["public List<int>? Rows { get; } = Load();", "Rows[0]=1", { Rows: [1] }, []],
  ["public int[]? Rows { get; set; } = Load();", "Rows[0]=1", { Rows: [1] }, []],
  ["[Range(1, 9)] public int N { get; set; } = Next();", "x=1", {}, ["[Range] on A.N"]],
  [
    "[Required] public string? B { get; set; } public int C { get; set; } public A() { Fill(); } void Fill() => B = Load();",
    "x=1",
    { C: 0 },
    ["[Required] on A.B"],
  ],
  ["[Required] public string? B { get; set; } public A() { Defaults.Apply(this); }", "x=1", {}, ["[Required] on A.B"]],
  [
    'public string? B { get; set; } = Load(); [Compare("B")] public string? C { get; set; }',
    "C=c",
    { C: "c" },
    ["[Compare] on A.C"],
  ],
  ["[JsonText] public string? B { get; set; }", "B=b", { B: "b" }, ["[JsonText] on A.B"]],
  ["[Phone] public string? B { get; set; }", "B=b", { B: "b" }, ["[Phone] on A.B"]],
  ["[Audited] public string? B { get; set; }", "B=b", { B: "b" }, []],
  ["[StringLength(Limits.B)] public string? B { get; set; }", "B=b", { B: "b" }, ["[StringLength] on A.B"]],
  ["public Money? Price { get; set; }", "Price=1", {}, ["The binder of Money on A.Price"]],
];

for (const server of ["core", "mvc5"]) {
  for (const [members, body, model, unchecked] of cases) {
    test(`${members} with ${body} on ${server}`, () => {
      const result = bindTo(members, body, { server });
      assert.deepEqual([result.failure, result.errors, result.model], [undefined, {}, model]);
      assert.deepEqual(
        result.unchecked.map(({ rule }) => rule),
        unchecked,
      );
      assert.deepEqual(
        result.findings.filter(({ severity }) => severity !== "info"),
        [],
      );
    });
  }
}

const rulesNotRun = (...given) => bindTo(...given).unchecked.map(({ rule }) => rule);

test("an error that does not depend on the unknown is still reported", () => {
  const { errors } = bindTo("public Piece? Part { get; set; } = Piece.Make();", "Part.Name=");
  assert.deepEqual(Object.keys(errors), ["Part.Name"]);
});

test("a custom binder may provide a required value", () => {
  const { errors, unchecked } = bindTo("[BindRequired, ModelBinder(typeof(X))] public int B { get; set; }", "x=1");
  assert.deepEqual([errors, unchecked.length], [{}, 1]);
});

test("an unknown object's rules count, and those of an absent one do not", () => {
  assert.deepEqual(rulesNotRun("public Piece? B { get; set; } = Load();", "x=1"), ["The rules of Piece on A.B"]);
  assert.deepEqual(
    rulesNotRun("public C? B { get; set; } public class C { [Postcode] public int D { get; set; } }", "x=1"),
    [],
  );
});

test("Validate counts until a function stands in for it", () => {
  const model = parseCSharp("class A : IValidatableObject { public int B { get; set; } }");
  assert.deepEqual(
    bind("B=1", { model }).unchecked.map(({ rule }) => rule),
    ["A.Validate"],
  );
  assert.deepEqual(bind("B=1", { model, validate: { A: () => [] } }).unchecked, []);
});

for (const server of ["minimal", "blazor"]) {
  test(`${server} leaves all rules to the app`, () => {
    assert.deepEqual(rulesNotRun("public List<Piece>? B { get; set; }", "x=1", { server }), [
      "[Required] on Piece.Name",
    ]);
  });
}

test("an attribute that derives from [Required] replaces the implied one", () => {
  const resultWith = (base) => {
    const source = `public class NeededAttribute : ${base} {} public class A { [Needed] public string Why { get; set; } }`;
    return bind("", { model: parseCSharp(source, "A") });
  };
  const derived = resultWith("RequiredAttribute");
  assert.deepEqual(derived.errors, {});
  assert.deepEqual(
    derived.unchecked.map(({ rule }) => rule),
    ["[Needed] on A.Why"],
  );
  assert.deepEqual(Object.keys(resultWith("ValidationAttribute").errors), ["Why"]);
});

test("an enum member whose value is not known is not refused", () => {
  const source =
    "[Flags] public enum Role { Guest = 1, Admin = Codes.Admin, Owner } public class A { public Role R { get; set; } }";
  const model = JSON.parse(JSON.stringify(parseCSharp(source, "A")));
  for (const [posted, bound] of [
    ["admin", "Admin"],
    ["Owner", "Owner"],
    ["Guest,Admin", "Guest, Admin"],
    ["1", "Guest"],
    ["8", 8],
  ]) {
    const result = bind([["R", posted]], { model });
    assert.deepEqual([result.model, result.errors], [{ R: bound }, {}]);
  }
  assert.deepEqual(Object.keys(bind("R=Nobody", { model }).errors), ["R"]);
});
