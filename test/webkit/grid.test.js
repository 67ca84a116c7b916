import assert from "node:assert/strict";
import { test } from "node:test";
import { LIST_SCRIPT, script } from "../support/markup.js";
import { useWebKit } from "./support/site.js";

const site = useWebKit();

const row = (key, sku = "", quantity = "") => `<tr data-bound-row>
  <td><input name="Lines[${key}].Sku" value="${sku}" aria-label="SKU"></td>
  <td><input name="Lines[${key}].Qty" value="${quantity}" type="number" aria-label="Quantity"></td>
</tr>`;

const GRID = `<bound-grid culture="en-US"><bound-list name="Lines"><table>
  <thead><tr><th>SKU</th><th>Quantity</th></tr></thead>
  <tbody>${row(0, "a", 1)}${row(1, "b", 2)}<template>${row("__index__")}</template></tbody>
</table></bound-list></bound-grid>
<textarea id="sheet" aria-label="Cells to copy"></textarea>`;

const open = () => site.open(GRID, LIST_SCRIPT + script("dist/bound-grid.js"));
const focused = () => site.tab.evaluate(() => document.activeElement.name);
const screen = () =>
  site.tab.evaluate(() => document.querySelector("bound-list").value.map(({ Sku, Qty }) => `${Sku} ${Qty}`));

/** Copies and pastes with the keys, through the system's clipboard. */
async function paste(name, text) {
  await site.tab.evaluate((cells) => {
    const sheet = document.getElementById("sheet");
    sheet.value = cells;
    sheet.focus();
    sheet.select();
  }, text);
  await site.tab.press("Control+c");
  await site.tab.click(`[name="${name}"]`);
  await site.tab.press("Control+v");
}

test("arrows and Enter move between cells, and Enter in the last row adds one", async () => {
  const tab = await open();
  await tab.click('[name="Lines[0].Sku"]');
  await tab.press("ArrowDown");
  assert.equal(await focused(), "Lines[1].Sku");
  await tab.press("Enter");
  await tab.type("c");
  await tab.press("ArrowRight");
  assert.equal(await focused(), "Lines[2].Qty");
  await tab.press("ArrowUp");
  assert.equal(await focused(), "Lines[1].Qty");
  assert.deepEqual(await screen(), ["a 1", "b 2", "c "]);
  assert.deepEqual(site.posts, []);
});

test("keys move and remove a row, and undo brings it back", async () => {
  const tab = await open();
  await tab.click('[name="Lines[0].Sku"]');
  await tab.press("Alt+Shift+ArrowDown");
  assert.deepEqual(await screen(), ["b 2", "a 1"]);
  assert.equal(await focused(), "Lines[1].Sku");
  await tab.press("Alt+Shift+Delete");
  assert.deepEqual(await screen(), ["b 2"]);
  await tab.press("Control+z", "Control+z");
  assert.deepEqual(await screen(), ["a 1", "b 2"]);
});

test("pasted cells fill the grid and add rows, as one undo step", async () => {
  const tab = await open();
  await paste("Lines[1].Sku", "ink\t1,200\nclip\t10\n");
  await tab.waitFor(() => document.querySelector("bound-list").rows.length === 3);
  assert.deepEqual(await screen(), ["a 1", "ink 1200", "clip 10"]);
  await tab.press("Control+z");
  assert.deepEqual(await screen(), ["a 1", "b 2"]);
});

test("a paste can start in a number field, and posts", async () => {
  const tab = await open();
  await paste("Lines[0].Qty", "7\n8\n");
  await tab.waitFor(() => document.querySelector("bound-list").value[1].Qty !== "2");
  assert.deepEqual(await site.save(), ["Lines[0].Sku=a", "Lines[0].Qty=7", "Lines[1].Sku=b", "Lines[1].Qty=8"]);
});
