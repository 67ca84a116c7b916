import assert from "node:assert/strict";
import { test } from "node:test";
import { box, buttons, hidden, input, lines } from "../support/markup.js";
import { formOf, LIST_SCRIPT, pageOf, useSite } from "../support/site.js";
import { NO_CACHE_SCRIPT, navigateByScript, VISIT_SCRIPT } from "../support/visits.js";

const site = useSite();
const content = (prefix, id = "") =>
  hidden(`${prefix}.Id`, id) +
  input(`${prefix}.Sku`, id, 'autocomplete="on"') +
  hidden("__Invariant", `${prefix}.Sku`) +
  box(`${prefix}.Gift`) +
  buttons("remove", "up");

async function open(mode, isCached) {
  const head = LIST_SCRIPT + VISIT_SCRIPT + (isCached ? "" : NO_CACHE_SCRIPT);
  const form = formOf(lines(["a", "b", "c"], { content, attributes: `index="${mode}" min="2"` }));
  return site.open(pageOf(form, head), isCached ? {} : { "Cache-Control": "no-cache, no-store" });
}

async function edit() {
  await site.click("remove");
  await site.page.$eval("bound-row [id]", (sku) => sku.select());
  await site.page.keyboard.type("b edited");
  await site.page.click("[type=checkbox]");
}

const returnBy = (navigate) => navigateByScript(site.page, navigate);

async function assertValuesOnOwnRecords() {
  const { value, names, invariants } = await site.page.$eval("bound-list", (list) => ({
    value: list.value,
    names: [...list.querySelectorAll("[autocomplete=on]")].map(({ name }) => name),
    invariants: new FormData(list.closest("form")).getAll("__Invariant"),
  }));
  for (const { Id, Sku, Gift } of value) {
    assert.equal(Sku[0], Id);
    assert.ok(!Gift || Id === "b");
  }
  assert.deepEqual(invariants, names);
  const disabled = await site.page.$$eval("[data-bound-action=remove]", (all) => all.map((remove) => remove.disabled));
  assert.deepEqual(disabled, Array(value.length).fill(value.length === 2));
}

for (const mode of ["sequential", "keyed"]) {
  for (const isCached of [true, false]) {
    test(`Back puts no value on another record (${mode}, ${isCached ? "with" : "without"} the back-forward cache)`, async () => {
      const page = await open(mode, isCached);
      await edit();
      assert.equal((await page.$$("[autocomplete=off]")).length, 0);
      await site.save();
      assert.equal(await returnBy("history.back()"), isCached ? "cached" : "loaded");
      await assertValuesOnOwnRecords();
    });
  }

  test(`a reload puts no value on another record (${mode})`, async () => {
    await open(mode, true);
    await edit();
    await returnBy("location.reload()");
    await assertValuesOnOwnRecords();
  });
}
