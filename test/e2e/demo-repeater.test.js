import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/run.mjs";
import { usePages } from "../support/pages.js";

const pages = usePages();

async function openForm(markupFile, scripts) {
  const page = await pages.open();
  await page.setContent(`<form>${await readFile(join(root, "test/e2e/demo", markupFile), "utf8")}</form>`);
  for (const script of scripts) await page.addScriptTag({ path: join(root, script) });
  return page;
}

async function addTwoAndRemoveTheFirst(page) {
  for (const name of ["Cook", "Neighbour"]) {
    await (await page.$$("button")).at(-1).click();
    await (await page.$$("input")).at(-1).type(name);
  }
  await page.click("button");
  return page.$eval("form", (form) => [...new FormData(form)].map((pair) => pair.join("=")));
}

test("a form moved from jquery.repeater posts what it did before", async () => {
  const repeater = ["node_modules/jquery/dist/jquery.js", "node_modules/jquery.repeater/jquery.repeater.js"];
  const before = await openForm("repeater-before.html", repeater);
  await before.evaluate(() => void globalThis.jQuery("form").repeater());
  const posted = await addTwoAndRemoveTheFirst(before);
  assert.deepEqual(posted, ["Guests[0][Name]=Cook", "Guests[1][Name]=Neighbour"]);

  const after = await openForm("repeater-after.html", ["dist/bound-list.js"]);
  assert.deepEqual(await addTwoAndRemoveTheFirst(after), posted);
});
