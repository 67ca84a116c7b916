import assert from "node:assert/strict";
import { test } from "node:test";
import { DRAFT_SCRIPTS, draftState, order } from "../support/draft-markup.js";
import { usePages } from "../support/pages.js";
import { formOf, pageOf, useSite } from "../support/site.js";

const site = useSite();
const pages = usePages();

async function openTab(key) {
  site.routes["/form"] = (_url, response) => {
    response.setHeader("Cache-Control", "no-store");
    return pageOf(formOf(order(["a", "b"], `storage="local" key="${key}"`)), DRAFT_SCRIPTS);
  };
  const tab = await pages.open();
  await tab.goto(`${site.origin}/form`);
  return tab;
}

async function editRow(tab, at) {
  await tab.bringToFront();
  await tab.$eval(`[name="Lines[${at}].Sku"]`, (field) => field.select());
  await tab.keyboard.type("edited");
  await tab.waitForFunction(() => document.querySelector("[dirty]"));
}

/** Gives the SKUs after a restore, or null where nothing is offered. */
function restore(tab) {
  return tab.evaluate(async () => {
    const result = await document.querySelector("bound-draft").restore();
    return result && document.querySelector("bound-list").value.map(({ Sku }) => Sku);
  });
}

test("a closed tab's edits are offered in a new one, and an open tab's are not", async () => {
  const first = await openTab("closed");
  await editRow(first, 0);
  assert.equal(await restore(await openTab("closed")), null);
  await first.close();

  const next = await openTab("closed");
  await next.waitForFunction(async () => !(await navigator.locks.query()).held.length);
  await next.reload();
  await next.waitForSelector("bound-draft:not([hidden])");
  assert.deepEqual(await restore(next), ["edited", "b"]);
});

test("two tabs on one record each get their own edits back", async () => {
  const tabs = [await openTab("two"), await openTab("two")];
  await editRow(tabs[0], 0);
  await editRow(tabs[1], 1);
  for (const tab of tabs) await tab.reload();
  assert.deepEqual(await restore(tabs[0]), ["edited", "b"]);
  assert.deepEqual(await restore(tabs[1]), ["a", "edited"]);
  for (const tab of tabs) assert.deepEqual(await tab.evaluate(draftState), { offered: false, dirty: true });
});

test("a tab stores its draft again when another removes it", async () => {
  const [first, second] = [await openTab("removed"), await openTab("removed")];
  await editRow(first, 0);
  const slot = await first.evaluate(() => Object.keys(localStorage).find((name) => name.includes("removed")));
  await second.bringToFront();
  await second.waitForFunction((name) => name in localStorage, {}, slot);
  await second.evaluate((name) => localStorage.removeItem(name), slot);
  await second.waitForFunction((name) => localStorage.getItem(name)?.includes("edited"), {}, slot);
});
