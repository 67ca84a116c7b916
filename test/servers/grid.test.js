import assert from "node:assert/strict";
import { test } from "node:test";
import { useSite } from "../e2e/demo/site.js";
import { GridPage } from "../e2e/grid/grid-page.js";
import { startRazorApp } from "./razor/app.js";

const site = useSite(startRazorApp);

/** 200 rows as a spreadsheet in that culture shows them. */
function sheetRows(culture, [yes, no]) {
  return Array.from({ length: 200 }, (_, i) => [
    `SKU-${i}`,
    ["Piece", "Box", "Pallet"][i % 3],
    (1000 + i).toLocaleString(culture),
    (i * 10 + 0.25).toLocaleString(culture),
    new Date(2026, 0, 1 + i).toLocaleDateString(culture),
    i % 2 ? yes : no,
  ]);
}

const asModel = ([Sku, Unit, quantity, price, date, Rush]) => ({
  Sku,
  Unit,
  Quantity: Number(quantity),
  Price: Number(price.replace(",", ".")),
  Delivery: date ? `${date}T00:00:00` : null,
  Rush,
});

for (const [culture, words] of Object.entries({ "en-US": ["TRUE", "FALSE"], "de-DE": ["WAHR", "FALSCH"] })) {
  test(`200 pasted rows are fixed, dragged and undone, and bind as shown in ${culture}`, async () => {
    const form = await site.open(`/Culture/Set?name=${culture}&returnUrl=/Grid`);
    const grid = new GridPage(form.page);
    await grid.paste(1, "Sku", sheetRows(culture, words));
    assert.equal(await form.page.$eval("[data-bound-problems]", (box) => box.textContent), "");

    await (await grid.cell(1, "Quantity")).focus();
    await grid.press("ArrowDown", "7", "Enter", "Control+d");
    await grid.drag(0, 3);
    await (await grid.cell(3, "Sku")).focus();
    await grid.press("Alt+Shift+Delete", "Control+z");

    const [screen, total] = [await grid.screen(), await grid.total()];
    const { Lines } = await form.save();
    assert.deepEqual(
      Lines.map(({ Id, ...line }) => line),
      screen.map(asModel),
    );
    assert.deepEqual(
      Lines.slice(0, 5).map(({ Id, Sku, Quantity }) => `${Id} ${Sku} ${Quantity}`),
      ["102 SKU-0 1000", "null SKU-1 7", "null SKU-2 7", "101 PEN-01 12", "null SKU-3 1003"],
    );
    assert.deepEqual(Lines[200], { Id: null, ...asModel(["SKU-199", "Box", "1199", "1990.25", "2026-07-19", true]) });
    const sum = Lines.reduce((sum, line) => sum + line.Quantity * line.Price, 0);
    assert.ok(total.includes(sum.toLocaleString(culture, { minimumFractionDigits: 2 })), total);
  });
}

test("pasted rows come back from a failed post, and can be corrected", async () => {
  const form = await site.open("/Grid");
  const grid = new GridPage(form.page);
  await grid.paste(1, "Sku", [
    ["A", "Box", "0", "2.50"],
    ["B", "Pallet", "3", "1.50"],
  ]);
  const screen = await grid.screen();
  await form.submit();
  assert.deepEqual(await grid.screen(), screen);
  await form.expectAccessible();

  await grid.paste(1, "Quantity", [["2"], ["4"]]);
  assert.deepEqual(
    (await form.save()).Lines.map(({ Quantity }) => Quantity),
    [12, 2, 4],
  );
});
