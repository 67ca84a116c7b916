import assert from "node:assert/strict";
import { test } from "node:test";
import { script } from "../support/markup.js";
import { useWebKit } from "./support/site.js";

const site = useWebKit();

const row = (key, sku = "", quantity = "") => `<tr data-bound-row>
  <td><input name="Lines[${key}].Rush" type="checkbox" value="true" aria-label="Rush"></td>
  <td><input name="Lines[${key}].Sku" value="${sku}" aria-label="SKU"></td>
  <td><input name="Lines[${key}].Qty" value="${quantity}" type="number" aria-label="Quantity"></td>
</tr>`;

const GRID = `<bound-grid culture="en-US"><bound-list name="Lines"><table>
  <tbody>${row(0, "=1+1", 1)}${row(1, "b", 2)}${row(2)}<template>${row("__index__")}</template></tbody>
</table></bound-list></bound-grid>
<output data-bound-calc="sum(Lines, Qty * 1000.005)" data-bound-format="N2"></output>`;

const SCRIPTS = ["list", "grid", "calc"].map((part) => script(`dist/bound-${part}.js`)).join("");

for (const start of ["Sku", "Rush"]) {
  test(`a range that starts in ${start} is copied and pasted, and the total follows`, async () => {
    const tab = await site.open(GRID, SCRIPTS);
    const focus = (name) => tab.evaluate((found) => document.getElementsByName(found)[0].focus(), name);
    await focus(`Lines[0].${start}`);
    await tab.press("Shift+ArrowDown", "Shift+ArrowRight", "Shift+ArrowRight", "Control+c");
    await focus(`Lines[2].${start}`);
    await tab.press("Control+v");
    await tab.waitFor(() => document.querySelector("bound-list").rows.length === 4);
    const skus = await tab.evaluate(() => document.querySelector("bound-list").value.map(({ Sku }) => Sku));
    assert.deepEqual(skus, ["=1+1", "b", "=1+1", "b"]);
    assert.equal(await tab.evaluate(() => document.querySelector("output").value), "6,000.03");
  });
}
