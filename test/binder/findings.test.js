import assert from "node:assert/strict";
import { test } from "node:test";
import { bind, parseCSharp } from "../../src/binder/index.ts";
import { describe } from "../servers/support/subjects.js";

const repeated = (count) => Array(count).fill("Tags=a").join("&");

/** The body, the finding as "severity code", the names at fault, a part of the fix, and options. */
const mistakes = [
  ["Lines[0].Sku=a&Lines[2].Sku=c&Lines[3].Sku=d", "error index-gap", "Lines[2].Sku Lines[3].Sku", "Renumber"],
  ["Lines[1].Sku=b", "error index-gap", "Lines[1].Sku", "from 0", { server: "mvc5" }],
  ["Lines[1].Sku=b", "error index-gap", "Lines[1].Sku", "from 0", { server: "minimal" }],
  ["Lines[0].Qty=1&Lines[0].Parts[1].Code=b", "error index-gap", "Lines[0].Parts[1].Code", "from 0"],
  ["Sizes[0]=x&Sizes[1]=2", "error index-gap", "Sizes[1]", "Correct Sizes[0]", { type: "Catalogue.Product" }],
  ["Lines.Index=a&Lines[a].Sku=1&Lines[b].Sku=2", "error unlisted-row", "Lines[b].Sku", 'value="b"'],
  ["Lines[k].Sku=1", "error unlisted-row", "Lines[k].Sku", "Lines.Index"],
  ["Lines.Index=k&Lines[k].Sku=1", "error unlisted-row", "Lines[k].Sku", "from 0", { server: "minimal" }],
  ["Lines.Index=z", "error empty-index", "Lines.Index", "Remove"],
  ["Lines.Index=a&Lines.Index=a&Lines[a].Sku=1", "error duplicate-index", "Lines.Index", "key of its own"],
  ["Lines=&Lines[0].Sku=a", "error shadowed-list", "Lines Lines[0].Sku", "rename the field Lines"],
  ["Billing=x&Billing.City=a", "error shadowed-list", "Billing Billing.City", "Billing", { server: "mvc5" }],
  ["[0].Sku=a", "error shadowed-list", "index [0].Sku", "Rename index", { type: "List<Shop.Line>", query: "index=2" }],
  ["Customer=a&Customer=b", "error duplicate-name", "Customer", "for loop"],
  ["Billing.City=a&Billing[City]=b", "error duplicate-name", "Billing.City Billing[City]", "own name"],
  ["Sku=a", "error unknown-field", "Sku", "Lines[0].Sku"],
  ["line.Sku=a&line.Sku=b", "error unknown-field", "line.Sku", "Lines[0].Sku"],
  ["Lines[0].Lines[0].Sku=a", "error unknown-field", "Lines[0].Lines[0].Sku", "it Lines[0].Sku"],
  ["Billing.Billing.City=a", "error unknown-field", "Billing.Billing.City", "it Billing.City"],
  ["Order.Customer=a", "error unknown-field", "Order.Customer", "it Customer"],
  ["model.Id=1&Customer=a", "error unknown-field", "Customer", "it model.Customer"],
  ["model.Customer=a", "error unknown-field", "model.Customer", "it Customer", { server: "minimal" }],
  ["Lines.[0].Sku=a", "error unknown-field", "Lines.[0].Sku", "it Lines[0].Sku"],
  ["Lines.0.Sku=a", "error unknown-field", "Lines.0.Sku", "it Lines[0].Sku"],
  ["Lines_0__Sku=a", "error unknown-field", "Lines_0__Sku", "it Lines[0].Sku"],
  ["Line[0].Sku=a", "error unknown-field", "Line[0].Sku", "it Lines[0].Sku"],
  ["Lines[0].Qty=1&Lines[0].Pirce=1", "error unknown-field", "Lines[0].Pirce", "Lines[0].Price"],
  ["Lines[0].Qty=1&Lines[0].Colour=1", "warning unknown-field", "Lines[0].Colour", "add the property"],
  ["Billing=3", "warning unknown-field", "Billing", "a property of Billing"],
  ["Receipt=a.txt", "warning unknown-field", "Receipt", "multipart", { type: "Invoices.Claim" }],
  ["returnUrl=/", "info unknown-field", "returnUrl", "ignore"],
  ["Note=a", "error unknown-field", "Note", "{ get; set; }", { type: "Accounts.Registration" }],
  ["Created=2024-01-01", "error unknown-field", "Created", "setter", { type: "Accounts.Registration" }],
  ["Name=a&Model=T", "error prefix-clash", "Model Name", "Rename", { type: "Catalogue.Product" }],
  ["Id=1&Customer=a", "error prefix-clash", "Customer Id", "Rename", { parameter: "customer", server: "mvc5" }],
  ["Id=1&Billing.City=a", "error prefix-clash", "Billing.City Id", "Rename", { parameter: "billing" }],
  ["index=7", "error shadowed-list", "index", "Rename index", { type: "List<int> ids" }],
  ["[a]=1&go=Save", "warning stray-entry", "go", "Prefix", { type: "Dictionary<string, string>" }],
  [
    "Lines[0].Sku=a&Lines[0].Urgent=false&Lines[1].Urgent=false",
    "warning leftover-row",
    "Lines[1].Urgent",
    "hidden input",
  ],
  ["Lines[0].Urgent=false", "warning leftover-row", "Lines[0].Urgent", "hidden input"],
  ["Id=1&Due=", "warning blank-nullable", "Due", ".NET 8", { server: "minimal" }],
  ["Id=1", "warning ignored-prefix", "", "Remove", { server: "minimal", prefix: "Form" }],
  ["Id=1", "warning ignored-prefix", "", "Remove", { server: "qs", prefix: "Form" }],
  ["Gift=on", "error checkbox-value", "Gift", 'value="true"'],
  ["Tags=a&Tags=false&Tags=false", "warning checkbox-value", "Tags", "without hidden"],
  ["Gift=false&Gift=true", "error checkbox-order", "Gift", "after the checkbox"],
  ["Lines[0].Price=1.5", "error culture-number", "Lines[0].Price", "__Invariant", { culture: "de-DE" }],
  ["Lines[0].Price=1,5", "error culture-number", "Lines[0].Price", "en-US", { server: "mvc5" }],
  ["Lines[0].Qty=1&__Invariant=Lines[1].Qty", "warning stale-invariant", "__Invariant", "Rename"],
  [repeated(1000), "warning value-limit", "", "Raise"],
  [repeated(1025), "error value-limit", "", "ValueCountLimit"],
  ["Lines[0.Sku=a", "error malformed-name", "Lines[0.Sku", "Close"],
  ["Lines[0.Sku=a", "error malformed-name", "Lines[0.Sku", "Close", { server: "minimal" }],
  ["Lines[0].Sku=a", "error malformed-name", "Lines[0].Sku", "Lines[0][Sku]", { server: "qs" }],
  ["Lines.Index=1&Lines.Index=0&Lines[0].Qty=1&Lines[1].Qty=2", "warning redisplay-risk", "Lines.Index", "Renumber"],
  ["Customer=<b>", "error request-refused", "Customer", "[AllowHtml]", { server: "mvc5" }],
  ["Priority=1&Id=2", "info excluded-field", "Id", "attribute", { type: "Invoices.Ticket" }],
  ["Empty=a", "error unbindable-type", "Empty", "new List", { type: "Catalogue.Awkward" }],
  ["Labels[5]=a", "error dictionary-key", "Labels[5]", ".Key", { type: "Catalogue.PriceList", server: "mvc5" }],
  [
    "Prices[0].Key=a&Prices[0].Value=1&Prices[1].Key=a&Prices[1].Value=2",
    "error dictionary-key",
    "Prices[0].Key Prices[0].Value",
    "each key once",
    { type: "Catalogue.PriceList", server: "mvc5" },
  ],
  [
    "Fixed.City=c&Names[0]=a&Names[1]=a",
    "warning unvalidated-value",
    "Names[1]",
    "same item twice",
    { type: "Catalogue.Awkward" },
  ],
];

for (const [body, expected, names, fix, { type = "Shop.Order", ...options } = {}] of mistakes) {
  test(`${body.slice(0, 60)} is ${expected} on ${options.server ?? "core"}`, () => {
    const { findings } = bind(body, { ...options, model: describe("core", type) });
    assert.deepEqual(
      findings.map(({ severity, code }) => `${severity} ${code}`),
      [expected],
    );
    assert.equal(findings[0].names.join(" "), names);
    assert.ok(findings[0].fix.includes(fix), findings[0].fix);
  });
}

const model = describe("core", "Shop.Order");

test("a correct form raises no error or warning on any server", () => {
  const body =
    "Id=1&__Invariant=Id&Customer=Ann&Gift=true&Delivery.City=Oslo&Tags=a&Tags=b&Lines[0].Sku=a&Lines[0].Price=1.50&" +
    "Lines[1].Sku=b&save=Save&returnUrl=/&__RequestVerificationToken=x&Gift=false&Lines[0].Urgent=false";
  for (const server of ["core", "mvc5", "minimal"]) {
    for (const given of [model, undefined]) {
      const { findings } = bind(body, { server, model: given, query: "handler=save&id=1", route: { action: "Edit" } });
      assert.deepEqual(
        findings.filter(({ severity }) => severity !== "info"),
        [],
      );
    }
  }
});

test("a mistake in every row is one finding, and the worst comes first", () => {
  const { findings } = bind("save=1&Lines[0].Urgent=on&Lines[1].Urgent=on", { model });
  assert.deepEqual(
    findings.map(({ code, names }) => [code, names.length]),
    [
      ["checkbox-value", 2],
      ["unknown-field", 1],
    ],
  );
});

test("rows that are all just checkboxes are no leftovers", () => {
  assert.deepEqual(bind("Lines[0].Urgent=true&Lines[0].Urgent=false&Lines[1].Urgent=false", { model }).findings, []);
});

test("ignored names and prefixes raise nothing", () => {
  assert.deepEqual(bind("Sku=1&Filter.Text=a", { model, ignore: ["sku", "Filter"] }).findings, []);
});

test("what the model cannot know is said", () => {
  const unknown = parseCSharp("class A { public Money Price { get; set; } }", "A");
  const { findings, fields, valid } = bind("Price=1", { model: unknown });
  assert.deepEqual(
    new Set(findings.map(({ severity, code }) => `${severity} ${code}`)),
    new Set(["info unknown-type"]),
  );
  assert.match(fields[0].reason, /Money/);
  assert.ok(valid);
});
