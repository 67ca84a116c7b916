import assert from "node:assert/strict";
import { it } from "node:test";
import { GridPage } from "../../../../e2e/grid/grid-page.js";
import { click, messages, submitUnchecked, type } from "./support.js";

const headings = ({ page }) => page.$$eval("thead tr > *", (cells) => cells.map((cell) => cell.textContent));

export function checkGrid(site) {
  it("is drawn from one line of Razor, validates new rows, and saves", async () => {
    const form = await site.open("/Forms/Grid");
    assert.deepEqual(await headings(form), ["Row", "SKU", "Qty", "Price", "Gift", "Actions"]);
    await form.expectAccessible();
    await form.press([], "Add row");
    await form.press([], "Save");
    assert.deepEqual(await messages(form), { "Lines[2].Sku": "The SKU field is required." });

    await type(form, "Lines[2].Sku", "<b>&");
    await click(form, "Remove row 2 of Lines");
    assert.deepEqual((await form.save()).Lines, [
      { Id: 7, Deleted: false, Sku: "PEN", Qty: 2, Price: 1.125, Gift: false },
      { Id: 8, Deleted: true, Sku: "INK", Qty: 1, Price: 0, Gift: true },
      { Id: 0, Deleted: false, Sku: "<b>&", Qty: 1, Price: 0, Gift: false },
    ]);
  });

  it("sorts and undoes with its own buttons", async () => {
    const form = await site.open("/Forms/Grid");
    const grid = new GridPage(form.page);
    await form.press([], "SKU");
    assert.deepEqual(await grid.skus(), ["INK", "PEN"]);
    await form.press([], "Undo");
    assert.deepEqual(await grid.skus(), ["PEN", "INK"]);
  });

  it("takes a paste of more than 1,024 values in the request's culture", async () => {
    const form = await site.open("/Forms/Grid?culture=de-DE");
    const sheet = Array.from({ length: 300 }, (_, at) => [`S${at}`, "3", "2,5"]);
    await new GridPage(form.page).paste(0, "Sku", sheet);
    assert.equal(await form.page.$eval("[data-bound-problems]", (box) => box.textContent), "");
    await submitUnchecked(form);
    const { Lines } = JSON.parse(await form.page.$eval("#saved", (saved) => saved.textContent));
    assert.deepEqual([Lines.length, Lines[299].Sku, Lines[299].Price], [300, "S299", 2.5]);
  });

  it("shows the server's messages in their rows, and keeps a deleted row deleted", async () => {
    const form = await site.open("/Forms/Grid");
    await type(form, "Lines[0].Qty", "");
    await click(form, "Remove row 1 of Lines");
    await type(form, "Lines[1].Price", "much");
    await submitUnchecked(form);
    assert.deepEqual(await messages(form), { "Lines[1].Price": "The value 'much' is not valid for Price." });
    await type(form, "Lines[1].Price", "3");
    assert.deepEqual(
      (await form.save()).Lines.map(({ Id, Deleted }) => [Id, Deleted]),
      [
        [7, true],
        [8, false],
      ],
    );
  });

  it("heads the author's own rows on a Razor Page, and says there that rows are missing", async () => {
    const form = await site.open("/Basket");
    assert.deepEqual(await headings(form), ["Qty", "SKU", ""]);
    await form.submit();
    assert.deepEqual(await messages(form), { Lines: "Lines must have at least 1 row." });
    await form.press([], "Add row");
    await type(form, "Lines[0].Sku", "CAP");
    assert.equal((await form.save())[0].Sku, "CAP");
  });
}
