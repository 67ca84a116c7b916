import assert from "node:assert/strict";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { useDemoSite } from "./demo/site.js";
import { GridPage } from "./grid/grid-page.js";

// The demo server sends a strict CSP that requires Trusted Types, and a breach fails the test.
const site = useDemoSite();

async function open() {
  const form = await site.open("/grid.html");
  return { form, page: form.page, grid: new GridPage(form.page) };
}

test("rows are pasted, fixed by keyboard, dragged and undone, and post as shown", async () => {
  const { form, page, grid } = await open();
  await grid.paste(1, "Sku", [
    ["INK-7", "box", "2", "$1,200.00", "3/4/2026", "no"],
    ["CLIP", "Crate", "10", "0.10", "", "yes"],
  ]);
  assert.match(await page.$eval("[data-bound-problems]", (box) => box.textContent), /Line 2, Unit: "Crate"/);
  await form.expectAccessible();

  await page.click("[data-bound-problems] button");
  await (await grid.cell(1, "Sku")).focus();
  await grid.press("Enter");
  await page.keyboard.type("CLIP-9");
  await grid.drag(2, 0);
  await (await grid.cell(1, "Sku")).focus();
  await grid.press("Alt+Shift+Delete", "Control+z");
  assert.equal(await grid.total(), "$2,455.00");

  const posted = (await form.post()).filter((pair) => /Id|Sku|Price|Delivery=./.test(pair));
  assert.deepEqual(posted, [
    ...["Sku=CLIP-9", "Price=0.10"].map((pair) => `Lines[0].${pair}`),
    ...["Id=101", "Sku=PEN-01", "Price=4.50", "Delivery=2026-03-02"].map((pair) => `Lines[1].${pair}`),
    ...["Id=102", "Sku=INK-7", "Price=1200.00", "Delivery=2026-03-04"].map((pair) => `Lines[2].${pair}`),
  ]);
});

for (const [key, cells, expected] of [
  ["Unit", ["Pallet", "Box"], ["Pallet", "Box"]],
  ["Delivery", ["1/2/2027", "1/3/2027"], ["2027-01-02", "2027-01-03"]],
  ["Rush", ["yes", "no"], [true, false]],
]) {
  test(`a paste can start in ${key}, which has no caret`, async () => {
    const { grid } = await open();
    await grid.paste(
      0,
      key,
      cells.map((cell) => [cell]),
    );
    const at = { Unit: 1, Delivery: 4, Rush: 5 }[key];
    assert.deepEqual(
      (await grid.screen()).map((row) => row[at]),
      expected,
    );
  });
}

test("a finger drags a row", async () => {
  const { page, grid } = await open();
  const [start, end] = [await grid.handlePoint(0), await grid.handlePoint(1)];
  await page.touchscreen.touchStart(start.x, start.y);
  await page.touchscreen.touchMove(start.x, (start.y + end.y) / 2);
  await page.touchscreen.touchMove(end.x, end.y);
  await page.touchscreen.touchEnd();
  assert.deepEqual(await grid.skus(), ["PAD-A5", "PEN-01"]);
});

test("a drag to the window's edge scrolls to the last row", async () => {
  const { page, grid } = await open();
  await page.setViewport({ width: 1100, height: 400 });
  await grid.paste(
    1,
    "Sku",
    Array.from({ length: 30 }, (_, i) => [`S${i}`]),
  );
  const start = await grid.handlePoint(0);
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(start.x, 398, { steps: 4 });
  await page.waitForFunction(() => scrollY + innerHeight >= document.documentElement.scrollHeight - 1);
  await page.mouse.up();
  assert.equal((await grid.skus()).at(-1), "PEN-01");
});

test("a selection that is dragged past the edge of its box scrolls to the last row", async () => {
  const { page, grid } = await open();
  await grid.paste(
    1,
    "Sku",
    Array.from({ length: 20 }, (_, i) => [`S${i}`]),
  );
  const start = await (await grid.cell(0, "Sku")).clickablePoint();
  const total = await (await page.$("#total")).boundingBox();
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(start.x, Math.min(total.y + total.height, 798), { steps: 4 });
  await page.waitForFunction(() => document.querySelector("bound-grid").selection.length === 21);
  await page.mouse.up();
});

test("a file as Excel saves it in Germany is imported, and undone in one step", async (t) => {
  const folder = await mkdtemp(join(tmpdir(), "bound-grid-"));
  t.after(() => rm(folder, { recursive: true, force: true }));
  const file = join(folder, "order.csv");
  await writeFile(file, "Bestellung;;\r\n\r\nSKU;Unit price;Quantity\r\nKäse;2,5;4\r\n", "latin1");

  const { page, grid } = await open();
  await grid.importFile(file);
  await page.waitForSelector("[name='Lines[2].Sku']");
  assert.deepEqual((await grid.screen())[2], ["Käse", "Piece", "4", "2.5", "", false]);
  assert.equal(await grid.total(), "$114.00");
  await page.click("[data-bound-action=undo]");
  assert.equal(await grid.total(), "$104.00");
});

test("a workbook is imported, corrected, sorted and posted, with exact totals and no script of the page's", async () => {
  const { form, page, grid } = await open();
  await grid.importFile(fileURLToPath(new URL("../xlsx/files/order.xlsx", import.meta.url)));
  await page.waitForSelector("[aria-invalid=true]");
  await form.expectAccessible();

  await form.press([], "Post");
  assert.equal(await page.evaluate(() => document.activeElement.name), "Lines[4].Quantity");
  await page.keyboard.type("12");
  assert.equal(await grid.total(), "$1,694.78");

  await page.click("[data-bound-sort=Price]");
  const posted = (await form.post()).filter((pair) => pair.includes("Price"));
  assert.deepEqual(
    posted,
    ["0.3", "1.125", "1.25", "4.50", "19.99"].map((price, at) => `Lines[${at}].Price=${price}`),
  );
});

for (const [start, arrow] of [
  ["Sku", "ArrowRight"],
  ["Unit", "ArrowLeft"],
]) {
  test(`a range that starts in ${start} goes through the browser's clipboard unchanged`, async () => {
    const { page, grid } = await open();
    await grid.paste(0, "Sku", [["=1+1", "Pallet"]]);
    await (await grid.cell(0, start)).focus();
    await grid.press("Shift+ArrowDown", `Shift+${arrow}`);
    assert.equal(await page.$eval("td:has(select) select", (select) => getComputedStyle(select).outlineStyle), "solid");
    await grid.copyTo(1, "Sku");
    assert.deepEqual(
      (await grid.screen()).map(([sku, unit]) => `${sku} ${unit}`),
      ["=1+1 Pallet", "=1+1 Pallet", "PAD-A5 Piece"],
    );
  });
}

test("the export button saves the rows as a file for Excel", async () => {
  const { page } = await open();
  await page.evaluate(() => {
    const createObjectURL = URL.createObjectURL;
    URL.createObjectURL = (file) => {
      globalThis.saved = file;
      return createObjectURL(file);
    };
    HTMLAnchorElement.prototype.click = function () {
      globalThis.savedAs = this.download;
    };
  });
  await page.click("[data-bound-action=export]");
  const [name, text] = await page.evaluate(async () => [
    savedAs,
    new TextDecoder("utf-8", { ignoreBOM: true }).decode(await saved.arrayBuffer()),
  ]);
  assert.equal(name, "order.csv");
  assert.ok(
    text.startsWith("\ufeffSku,Unit,Quantity,Price,Delivery,Rush\r\nPEN-01,Box,12,4.50,2026-03-02,false"),
    text,
  );
});

test("the totals follow a click on Reset", async () => {
  const { form, page, grid } = await open();
  await grid.paste(0, "Quantity", [["1"], ["1"], ["1"]]);
  assert.equal(await grid.total(), "$5.75");
  await form.press([], "Reset");
  await page.waitForFunction(() => document.querySelector("#total").value === "$104.00");
});
