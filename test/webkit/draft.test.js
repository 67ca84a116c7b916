import assert from "node:assert/strict";
import { test } from "node:test";
import { DRAFT_SCRIPTS, draftState, offer, order } from "../support/draft-markup.js";
import { input } from "../support/markup.js";
import { useWebKit } from "./support/site.js";

const site = useWebKit();
const state = () => site.tab.evaluate(draftState);

async function openAndEdit(render = () => order(["a", "b", "c"])) {
  const tab = await site.open(render, DRAFT_SCRIPTS, { "Cache-Control": "no-store" });
  await site.click("remove");
  await tab.click("[name$=Sku]");
  await tab.type("-edited");
  await tab.click("[type=checkbox]");
  await site.click("add");
  await tab.type("new");
  return site.posted();
}

async function assertRestores(expected) {
  assert.equal((await state()).offered, true);
  await site.click("restore-draft");
  assert.deepEqual(await site.posted(), expected);
}

test("a reload offers the edits", async () => {
  const left = await openAndEdit();
  await site.reload();
  await assertRestores(left);
});

test("Back to a cached page has the edits, and offers nothing", async () => {
  const left = await openAndEdit();
  await site.save();
  assert.equal(await site.back(), "cached");
  assert.deepEqual(await site.posted(), left);
  assert.deepEqual(await state(), { offered: false, dirty: true });
});

test('Back to a cached page keeps what was typed in a field with autocomplete="off"', async () => {
  const tab = await site.open(offer() + input("Title", "", 'autocomplete="off"'), DRAFT_SCRIPTS);
  await tab.click("[name=Title]");
  await tab.type("mine");
  await site.save();
  assert.equal(await site.back(), "cached");
  assert.deepEqual(await site.posted(), ["Title=mine"]);
});

test("Back to a page that has left the cache offers the submitted edits", async () => {
  const left = await openAndEdit();
  await site.save();
  assert.equal(await site.backPastTheCache(), "loaded");
  await assertRestores(left);
});

test("what WebKit fills in on Back stays off other records when the server has shifted the rows", async () => {
  let ids = ["a", "b", "c"];
  const tab = await site.open(() => order(ids), DRAFT_SCRIPTS, { "Cache-Control": "no-store" });
  await tab.click("[name$=Sku]", 1);
  await tab.type("-edited");
  await tab.goto(`${site.origin}/saved`);
  ids = ["b", "c", "d"];
  await site.backPastTheCache();
  await site.click("restore-draft");
  const skus = (await site.posted()).filter((pair) => pair.includes("Sku"));
  assert.deepEqual(skus, ["Lines[0].Sku=b-edited", "Lines[1].Sku=c", "Lines[2].Sku=d"]);
});
