import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { bind } from "../../src/binder/index.ts";
import { trace } from "../../src/binder/trace.ts";
import { formatPath, parsePath } from "../../src/keys/index.ts";
import { describe } from "../servers/support/subjects.js";

const servers = ["core", "mvc5", "minimal", "qs"];
const unlimited = { valueCount: Infinity, keyLength: Infinity, collectionSize: Infinity, depth: Infinity };
const models = [
  undefined,
  ...["Shop.Order", "Catalogue.PriceList", "Catalogue.Category"].map((type) => describe("core", type)),
];

const pieces = [..."[[]]..==&&%+-01 ", "%5B", "%FF", "%u00", "\0", "\ud800", "ß", "Index", "model", "true", "false"];
const words = ["Lines", "Sku", "Prices", "Depots", "Children", "Key", "Value", "__proto__", "constructor", "prototype"];
const soup = fc
  .array(fc.constantFrom(...pieces, ...words), { maxLength: 30, size: "max" })
  .map((parts) => parts.join(""));

test("any body gives a result and a tree, and pollutes nothing", () => {
  const before = Object.getOwnPropertyNames(Object.prototype);
  const property = fc.property(soup, fc.constantFrom(...servers), fc.constantFrom(...models), (body, server, model) => {
    const { result, tree } = trace(body, { server, model });
    assert.ok(result.fields.every(({ path, reason }) => path !== undefined || reason));
    assert.deepEqual(JSON.parse(JSON.stringify(result.model)), result.model);
    if (result.model !== null) assert.ok(tree());
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
  assert.deepEqual(Object.getOwnPropertyNames(Object.prototype), before);
});

test("any name parses, and parsing what is then written changes nothing more", () => {
  const property = fc.property(soup, (name) => {
    const written = formatPath(parsePath(name));
    assert.equal(formatPath(parsePath(written)), written);
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

test("__proto__ and constructor are ordinary keys", () => {
  const { model } = bind("__proto__.a=1&constructor.prototype.b=2&toString=3");
  assert.equal(JSON.stringify(model), '{"__proto__":{"a":"1"},"constructor":{"prototype":{"b":"2"}},"toString":"3"}');
  assert.equal({}.a, undefined);
});

test("a huge index makes no huge list", () => {
  for (const server of servers) {
    assert.ok(JSON.stringify(bind("a[999999999]=1", { server, limits: unlimited }).model).length < 30);
  }
});

test("input past the binder's own limits is refused by name", () => {
  const failure = (body, options) => bind(body, { limits: unlimited, ...options }).failure.message;
  const listedOften = Array.from({ length: 8 }, (_, depth) =>
    `${"Children[a].".repeat(depth)}Children.Index=a&`.repeat(20),
  );
  for (const server of servers)
    assert.match(failure(`a${"[a]".repeat(50_000)}=1`, { server }), /256 levels of nesting/);
  assert.match(failure("a=1&".repeat(200_001)), /200000 values/);
  assert.match(failure(`${".".repeat(4_000_001)}=1`), /characters in all names/);
  assert.match(failure(listedOften.join(""), { model: models[3] }), /properties and rows/);
});

test("wrong arguments are named", () => {
  assert.throws(() => bind({ a: 1 }), /The body should be/);
  assert.throws(() => bind([["a"]]), /Pair 0 of the form/);
  assert.throws(() => bind("a=1", null), /options should be an object/);
  assert.throws(() => bind("", { model: models[1], validate: { Ordr() {} } }), /names Ordr.* It has Order/);
  assert.throws(() => bind("", { server: "php" }), /"server" should be one of core/);
  assert.throws(() => bind("", { paramter: "x" }), /no option "paramter"/);
  assert.throws(() => bind("", { limits: { depth: 0 } }), /"limits"/);
  assert.throws(() => bind("", { culture: "no such" }), /no such/);
  assert.throws(() => bind("", { model: "class A {}" }), /parseCSharp/);
});

test("a body is decoded as URLSearchParams decodes it", () => {
  const parts = ["%5B", "%5d", "%5D", "%5C", "%255B", "%26", "%3D", "%2B", "+", "5B", "ß", "😀", "%C3%9F", "\ufeff"];
  const text = fc.array(fc.constantFrom(...parts), { minLength: 1 }).map((chosen) => chosen.join(""));
  const property = fc.property(text, text, (name, value) => {
    const body = `${name}=${value}&${value}=${name}`;
    const pairs = bind(body).fields.map((field) => [field.name, field.value]);
    assert.deepEqual(pairs, [...new URLSearchParams(body)]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
