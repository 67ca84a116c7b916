import assert from "node:assert/strict";
import { test } from "node:test";
import { buttons, hidden, input, LIST_SCRIPT, lines } from "../support/markup.js";
import { useWebKit } from "./support/site.js";

const site = useWebKit();
const focused = () => site.tab.evaluate(() => document.activeElement.name || document.activeElement.textContent);

test("rows are removed, added, duplicated and moved, and post in the order on screen", async () => {
  const tab = await site.open(lines(["a", "b", "c"]), LIST_SCRIPT);
  await site.click("remove");
  await site.click("add");
  assert.equal(await focused(), "Lines[2].Sku");
  await tab.type("new");
  await site.click("up", 2);
  await site.click("duplicate");
  assert.deepEqual(await site.save(), ["Lines[0].Sku=b", "Lines[1].Sku=b", "Lines[2].Sku=new", "Lines[3].Sku=c"]);
});

test("a row that is moved by keyboard keeps the focus", async () => {
  const tab = await site.open(lines(["a", "b", "c"]), LIST_SCRIPT);
  await tab.evaluate(() => document.querySelector("[data-bound-action=down]").focus());
  await tab.press("Enter", "Enter");
  assert.deepEqual(await site.posted(), ["Lines[0].Sku=b", "Lines[1].Sku=c", "Lines[2].Sku=a"]);
});

test("radio choices and nested rows follow their row", async () => {
  const radio = (prefix, size, chosen) =>
    `<input type="radio" name="${prefix}.Size" value="${size}" ${size === chosen ? "checked" : ""}>`;
  const content = (prefix, size) =>
    radio(prefix, "S", size) +
    radio(prefix, "L", size) +
    buttons("down") +
    lines(size ? [size] : [], { name: `${prefix}.Parts`, content: (inner, code) => input(`${inner}.Code`, code) });
  await site.open(lines(["S", "L"], { content }), LIST_SCRIPT);
  await site.click("down");
  assert.deepEqual(await site.save(), [
    "Lines[0].Size=L",
    "Lines[0].Parts[0].Code=L",
    "Lines[1].Size=S",
    "Lines[1].Parts[0].Code=S",
  ]);
});

test("a soft-deleted row posts its flag, and its required field does not hold the submit", async () => {
  const content = (prefix, sku) =>
    input(`${prefix}.Sku`, sku, "required") + hidden(`${prefix}.Deleted`, "false") + buttons("remove");
  await site.open(lines([""], { content, attributes: 'delete-field="Deleted"' }), LIST_SCRIPT);
  await site.click("remove");
  assert.deepEqual(await site.save(), ["Lines[0].Sku=", "Lines[0].Deleted=true"]);
});

test("a reset brings back the server's rows", async () => {
  const tab = await site.open(`${lines(["a", "b"])}<button type="reset">Reset</button>`, LIST_SCRIPT);
  await site.click("remove");
  await site.click("add");
  await tab.type("new");
  await tab.click("[type=reset]");
  assert.deepEqual(await site.save(), ["Lines[0].Sku=a", "Lines[1].Sku=b"]);
});
