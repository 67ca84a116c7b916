import assert from "node:assert/strict";
import { test } from "node:test";
import { bind, parseCSharp } from "../../src/binder/index.ts";
import { describe } from "../servers/support/subjects.js";

const model = describe("blazor", "Shop.Order");
const bindForm = (body, options) => bind(body, { server: "blazor", model, ...options });

test("numbers are invariant, and _handler is a control field", () => {
  const result = bindForm("_handler=edit&Model.Lines[0].Price=1,5", { culture: "de-DE" });
  assert.equal(result.model.Lines[0].Price, 15);
  assert.equal(result.fields[0].status, "control");
  assert.deepEqual(
    result.findings.map(({ code }) => code),
    ["culture-number"],
  );
});

test("keyed rows and an emptied list are null", () => {
  assert.equal(bindForm("Model.Id=1&Model.Lines.Index=k&Model.Lines[k].Sku=a").model.Lines, null);
  assert.equal(bindForm("Model.Id=1").model.Lines, null);
});

test("the prefix is the property's name, and has no fallback", () => {
  for (const options of [{ prefix: "Input" }, { parameter: "Input" }])
    assert.equal(bindForm("Input.Id=1", options).model.Id, 1);
  const { model: bound, findings } = bindForm("Id=1");
  assert.equal(bound, null);
  assert.match(findings[0].fix, /Name it Model\.Id/);
  assert.deepEqual(bindForm("Model.Tags[0]=a", { model: undefined }).model, { Tags: ["a"] });
});

test("a pasted component gives the root and its name", () => {
  const source = `class Line { public int Qty { get; set; } }
    partial class Edit { [SupplyParameterFromForm(Name = "row")] private Line? Input { get; set; } }`;
  const result = bindForm("row.Qty=2", { model: parseCSharp(source) });
  assert.deepEqual([result.model, result.findings], [{ Qty: 2 }, []]);
});

test("values that an earlier error costs are explained", () => {
  const { fields, findings } = bindForm("Model.Id=x&Model.Lines[0].Sku=a&Model.Lines[0].Qty=x");
  assert.deepEqual(
    fields.map(({ status }) => status),
    ["invalid", "unused", "invalid"],
  );
  assert.deepEqual(
    findings.map(({ code, names }) => [code, names]),
    [["lost-to-error", ["Model.Lines[0].Sku"]]],
  );
});

test("a class with two constructors makes the post fail, and the advice names it", () => {
  const model = parseCSharp(
    `public class Money { public Money() {} public Money(int amount) {} public int Amount { get; set; } }
     public class Offer { public string? Title { get; set; } public Money? Price { get; set; } }`,
    "Offer",
  );
  const { valid, failure, findings } = bind("Model.Title=t", { model, server: "blazor" });
  assert.equal(valid, false);
  assert.equal(failure.message, "No converter registered for type 'Offer'.");
  assert.equal(findings[0].code, "unbindable-type");
  assert.match(findings[0].fix, /cannot create Money/);
});
