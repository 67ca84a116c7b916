import assert from "node:assert/strict";
import { test } from "node:test";
import { bind, parseCSharp } from "../../src/binder/index.ts";
import { describe } from "../servers/support/subjects.js";

const bindPage = (name, body, options) => bind(body, { ...options, model: describe("pages", `Handlers.${name}`) });
const codesOf = ({ findings }) => findings.map(({ severity, code }) => `${severity} ${code}`);

test("each field has its path in the page, with a prefix or without", () => {
  const { fields, findings } = bindPage("OrderPage", "Customer=Ann&ship.City=c&index=1", { query: "handler=Remove" });
  assert.deepEqual(
    fields.map(({ path, status }) => path ?? status),
    ["Order.Customer", "Shipping.City", "index", "control"],
  );
  assert.deepEqual(findings, []);
});

/** The page, the body, the finding, a part of its words, and options. */
const mistakes = [
  ["SlipPage", "Input.Title=t&Size=2", "error unknown-field", "Name it Input.Size."],
  ["SlipPage", "Titel=t", "error unknown-field", "Name it Title."],
  ["SlipPage", "Heading=h", "warning excluded-field", "Put [BindProperty] on Heading."],
  ["SlipPage", "Input=x&Title=t", "error prefix-clash", "Rename the property"],
  ["SlipPage", "Title=t", "warning ignored-prefix", "its own prefix", { prefix: "Form" }],
  ["OrderPage", "", "warning excluded-field", "SupportsGet", { method: "get", query: "Order.Id=1" }],
  ["OrderPage", "Id=1", "warning unknown-handler", "asp-page-handler", { query: "handler=Remoove" }],
  ["RowsPage", "Stock[a]=1&[0].Sku=a&[2].Sku=c", "error index-gap", "The list Lines ends at [1]"],
  ["RowsPage", "Stock[a]=1&index=7", "error shadowed-list", "Rename index"],
  ["OrderPage", "Id=1&handler=Remove", "warning unknown-handler", "only from the route and the query"],
];
for (const [page, body, expected, words, options] of mistakes) {
  test(`${body || options.query} is ${expected} on ${page}`, () => {
    const result = bindPage(page, body, options);
    assert.deepEqual(codesOf(result), [expected]);
    const text = `${result.findings[0].message} ${result.findings[0].fix}`;
    assert.ok(text.includes(words), text);
  });
}

const line = "public class Line { public int Qty { get; set; } }";
const page = (members) => parseCSharp([line, `public class P : PageModel { ${members} }`]);

test("a pasted page is the root, unless one model is all that can be invalid", () => {
  const row = "[BindProperty] public Line Row { get; set; }";
  assert.equal(page(`${row} [BindProperty] public string Note { get; set; }`).root.type.name, "P");
  assert.equal(page(`${row} public void OnPost(string code) {}`).root.type.name, "P");
  assert.equal(page(`${row} public void OnPost(int? id) {}`).root.type.name, "Line");
});

test("a parameter does not replace a property of the same name", () => {
  const model = page("[BindProperty] public int id { get; set; } public void OnPost([FromQuery] int id) {}");
  assert.deepEqual(bind("id=1", { model, query: "id=2" }).model, { id: 1, "id (parameter)": 2 });
});

test("a rule that may require a property counts even if nothing is posted for it", () => {
  const { unchecked } = bind("x=1", { model: page("[BindProperty, RequiredIf] public string? A { get; set; }") });
  assert.deepEqual(
    unchecked.map(({ rule }) => rule),
    ["[RequiredIf] on P.A"],
  );
});

test("what the page does not bind raises no note", () => {
  const model = page("[BindProperty] public int A { get; set; } public Report B { get; set; } = Load();");
  assert.deepEqual(bind("A=1", { model }).findings, []);
});

test("a controller's action is the one that is named, or its only one for posts", () => {
  assert.deepEqual(bindPage("CartController", "step=2").model.step, 2);
  assert.equal(bindPage("CartController", "confirmed=true", { route: { action: "clear" } }).model.confirmed, true);
  const model = parseCSharp("class C : Controller { public void A(int a) {} public void B(int b) {} }", "C");
  assert.match(bind("a=1", { model }).unchecked[0].reason, /handler/);
});

test("an override loses a plain [BindProperty], but keeps a source or a name", () => {
  const model = parseCSharp(
    `public abstract class Base : PageModel {
       [BindProperty] public virtual string? Lost { get; set; }
       [BindProperty] public virtual string? Again { get; set; }
       [BindProperty(Name = "n")] public virtual string? Named { get; set; }
       [FromForm] public virtual string? Sourced { get; set; }
     }
     public class Edit : Base {
       public override string? Lost { get; set; } = "old";
       [BindProperty] public override string? Again { get; set; }
       public override string? Named { get; set; }
       public override string? Sourced { get; set; }
     }`,
    "Edit",
  );
  const result = bind("Lost=a&Again=b&n=c&Sourced=d", { model });
  assert.deepEqual(result.model, { Lost: "old", Again: "b", Named: "c", Sourced: "d" });
  assert.deepEqual(codesOf(result), ["warning excluded-field"]);
});
