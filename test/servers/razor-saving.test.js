// The tests share one database, and each leaves invoice 2 as it was.
import assert from "node:assert/strict";
import { test } from "node:test";
import { useSite } from "../e2e/demo/site.js";
import { startRazorApp } from "./razor/app.js";

const site = useSite(startRazorApp);

/** The invoice as a new browser gets it from the database. */
async function stored(id) {
  const { page } = await site.open(`/Invoice/${id}`);
  const lines = await page.$eval("bound-list", (list) => list.value);
  const shares = (line) => line.Allocations.map(({ Id, Percent }) => `#${Id} ${Percent}%`);
  return lines.map((line) => [`#${line.Id} ${line.Description} ${line.Amount}`, ...shares(line)]);
}

const textOf = ({ page }, selector) => page.$eval(selector, (element) => element.textContent.trim());

test("inserts, updates, deletes and order are saved at both levels", async () => {
  const form = await site.open("/Invoice/1");
  await form.fill([0], { Amount: "125.125" });
  await form.press([0, 0], "Remove");
  await form.press([0], "Add row");
  await form.press([0, 2], "Up");
  await form.press([1], "Remove");
  await form.press([], "Add row");
  await form.fill([2], { Description: "Travel", Amount: "80" });
  await form.press([2], "Add row");
  await form.press([2], "Up");
  await form.page.waitForFunction(() => document.querySelector("#total").value === "205.13");
  await form.submit();
  await form.expectMessages(["1: The allocations must add up to 100 percent."]);

  await form.fill([1, 1], { Percent: 60 });
  await form.submit();
  assert.equal(await textOf(form, "main > [role=status]"), "The invoice was saved.");
  const lines = await stored(1);
  assert.deepEqual(
    lines.map((line) => line.map((text) => text.replace(/#[34]\b/, "new"))),
    [
      ["new Travel 80.00", "new 100%"],
      ["#1 Hosting 125.125", "new 60%", "#2 40%"],
    ],
  );
});

for (const [name, invoice, field, id] of [
  ["a line of another invoice", 1, "Invoice.Lines[0].Id", "3"],
  ["an allocation of another invoice", 2, "Invoice.Lines[0].Allocations[0].Id", "2"],
]) {
  test(`the id of ${name} is refused, and nothing is saved`, async () => {
    const before = [await stored(1), await stored(2)];
    const form = await site.open(`/Invoice/${invoice}`);
    await form.fill([0], { Description: "Changed" });
    if (invoice === 2) await form.press([0], "Add row");
    await form.page.$eval(`[name="${field}"]`, (input, value) => input.setAttribute("value", value), id);
    await form.submit();
    assert.match(await textOf(form, "[data-valmsg-summary]"), /not part of this invoice/);
    assert.deepEqual([await stored(1), await stored(2)], before);
  });
}

test("the page is accessible, and offers a draft after a reload", async () => {
  const form = await site.open("/Invoice/2");
  await form.expectAccessible();
  await form.fill([0], { Description: "Card" });
  await form.page.reload();
  await form.page.locator("[data-bound-action=restore-draft]").click();
  await form.page.waitForFunction(() => document.querySelector("[name$=Description]").value === "Card");
});
