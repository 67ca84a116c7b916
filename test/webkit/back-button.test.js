import assert from "node:assert/strict";
import { test } from "node:test";
import { box, buttons, hidden, input, LIST_SCRIPT, lines } from "../support/markup.js";
import { useWebKit } from "./support/site.js";

const site = useWebKit();
const content = (prefix, id = "") =>
  hidden(`${prefix}.Id`, id) + input(`${prefix}.Sku`, id) + box(`${prefix}.Gift`) + buttons("remove");

/** Removes a, edits and ticks b, and types into a new row. */
async function openAndEdit(mode) {
  const tab = await site.open(lines(["a", "b", "c"], { content, attributes: `index="${mode}"` }), LIST_SCRIPT);
  await site.click("remove");
  await tab.click("[name$=Sku]");
  await tab.type("-edited");
  await tab.click("[type=checkbox]");
  await site.click("add");
  await tab.type("new");
}

async function assertValuesOnOwnRecords() {
  const rows = await site.tab.evaluate(() => document.querySelector("bound-list").value);
  assert.deepEqual(
    rows.map(({ Id }) => Id),
    ["a", "b", "c"],
  );
  for (const { Id, Sku, Gift } of rows) {
    assert.equal(Sku[0], Id);
    assert.ok(!Gift || Id === "b");
  }
}

for (const mode of ["sequential", "keyed"]) {
  test(`Back to a cached page shows the form as it was left (${mode})`, async () => {
    await openAndEdit(mode);
    const saved = await site.save();
    assert.equal(saved.filter((pair) => /=(b-edited|true|new)$/.test(pair)).length, 3);
    assert.equal(await site.back(), "cached");
    assert.deepEqual(await site.posted(), saved);
  });

  test(`Back to a page that has left the cache puts no value on another record (${mode})`, async () => {
    await openAndEdit(mode);
    await site.save();
    assert.equal(await site.backPastTheCache(), "loaded");
    await assertValuesOnOwnRecords();
  });

  test(`a reload puts no value on another record (${mode})`, async () => {
    await openAndEdit(mode);
    assert.equal(await site.reload(), "loaded");
    await assertValuesOnOwnRecords();
  });
}
