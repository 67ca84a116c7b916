import { expect, waitUntil } from "@open-wc/testing";
import { announced, gridFixture, skus, type } from "./fixture.js";

async function sortable(key, values, attributes) {
  const rows = values.map((value) => ({ [key]: value }));
  const page = await gridFixture({ columns: [key, "Note"], rows, sortable: true, grid: attributes });
  const [button, otherButton] = page.grid.querySelectorAll("[data-bound-sort]");
  const sorts = () => [...page.grid.querySelectorAll("[aria-sort]")].map((th) => `${th.textContent} ${th.ariaSort}`);
  return { ...page, button, otherButton, sorts, order: () => page.column("Id").join("") };
}

describe("sorting", () => {
  // The orders are those of the rows' ids. Equal values keep their order, and blanks come last.
  const columns = [
    ["numbers", "Qty", [10, "", -2, 9.5, 10], "34152", "15432"],
    ["German prices", "Price", ["1.200,5", "abc", "9,75", "", "80"], "35124", "15324", 'culture="de-DE"'],
    ["numbers in a text field", "Sku", ["1.5", "-3", "1.25"], "231", "132"],
    ["dates", "Due", ["2026-01-02", "", "2025-12-31"], "312", "132"],
    ["German text", "Sku", ["z", "ä", "B", "a10", "a9"], "25431", "13452", 'culture="de-DE"'],
    ["Swedish text", "Sku", ["z", "ä", "B"], "312", "213", 'culture="sv-SE"'],
    ["options, by label", "Unit", ["0", "1", "0"], "213", "132"],
    ["checkboxes", "Gift", [true, false, true], "213", "132"],
  ];
  for (const [kind, key, values, up, down, attributes] of columns) {
    it(`orders ${kind} up and then down`, async () => {
      const { button, order } = await sortable(key, values, attributes);
      button.click();
      expect(order()).to.equal(up);
      button.click();
      expect(order()).to.equal(down);
    });
  }

  it("is one step, renumbers the rows, is announced, and does not submit", async () => {
    const { form, grid, button, posted, sorts, submits } = await sortable("Sku", ["c", "a", "b"]);
    const before = posted();
    button.click();
    expect([posted().slice(0, 2), sorts()]).to.eql([["Lines[0].Id=2", "Lines[0].Sku=a"], ["Item code ascending"]]);
    await waitUntil(() => announced().includes("Sorted by Item code, ascending."));
    await expect(form).to.be.accessible();
    expect([grid.undo(), posted(), sorts(), grid.undo(), submits]).to.eql([true, before, [], false, []]);
  });

  it("has aria-sort on one heading, for as long as that order holds", async () => {
    const { list, button, otherButton, cell, sorts } = await sortable("Sku", ["b", "a"]);
    otherButton.click();
    button.click();
    cell(0, "Note").focus();
    await type("x");
    expect(sorts()).to.eql(["Item code ascending"]);
    cell(0, "Sku").focus();
    await type("z");
    expect(sorts()).to.eql([]);
    button.click();
    list.addRow();
    expect(sorts()).to.eql([]);
  });

  it("loses aria-sort on a calculated column at an edit in any column", async () => {
    const { button, cell, sorts } = await sortable("Amount", [2, 1]);
    button.click();
    expect(sorts()).to.eql(["Amount ascending"]);
    cell(0, "Note").focus();
    await type("x");
    expect(sorts()).to.eql([]);
  });

  it("leaves a deleted row deleted", async () => {
    const options = { rows: skus("c", "x", "a"), sortable: true, list: 'delete-field="Gone"' };
    const { grid, list, column, posted } = await gridFixture(options);
    list.removeRow(1);
    grid.querySelector("[data-bound-sort]").click();
    expect([column("Sku"), posted().filter((pair) => pair.endsWith("Gone=true")).length]).to.eql([["a", "c"], 1]);
  });
});
