import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { formOf, pageOf, script, useSite } from "../support/site.js";

const site = useSite();
const WORKBOOK = [...readFileSync(new URL("../xlsx/files/order.xlsx", import.meta.url))];
const POLICY = {
  "Content-Security-Policy": "default-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'",
};

// The names are bare until the list has started.
const FORM = formOf(`
  <bound-grid><bound-list name="Lines">
    <bound-row><input name="Sku"><input name="Quantity" type="number" value="2"></bound-row>
  </bound-list></bound-grid>
  <output data-bound-calc="sum(Lines, Quantity)"></output>`);

const orders = [
  ["calc", "xlsx", "grid", "list"],
  ["list", "grid", "xlsx", "calc", "calc", "xlsx", "grid", "list"],
];

for (const parts of orders) {
  for (const attributes of ["", "defer"]) {
    test(`the scripts work under a strict policy, loaded as ${parts} ${attributes}`, async () => {
      site.page.on("console", (message) => message.type() === "error" && site.errors.push(message.text()));
      const scripts = parts.map((part) => script(`dist/bound-${part}.js`, attributes)).join("");
      const page = await site.open(pageOf(FORM, scripts), POLICY);
      assert.deepEqual(await site.texts("output"), ["2"]);

      await page.$eval("bound-grid", (grid, bytes) => grid.import(new Blob([Uint8Array.from(bytes)])), WORKBOOK);
      assert.deepEqual(await site.texts("output"), ["1205"]);
      assert.equal(await page.$eval("[aria-invalid=true]", (field) => getComputedStyle(field).outlineStyle), "dashed");
    });
  }
}
