import { expect } from "@open-wc/testing";
import { focusedName, gridFixture, press, skus, type } from "./fixture.js";

function setByScript(field, value) {
  field.value = value;
  for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
}

describe("undo and redo", () => {
  const operations = {
    "an add button": ({ form }) => form.querySelector("[data-bound-action=add]").click(),
    "a removal": ({ list }) => list.removeRow(1),
    "a move": ({ list }) => list.moveRow(0, 2),
    "a duplicate": ({ list }) => list.duplicateRow(0),
    "a batch": ({ list }) => list.batch(() => [list.removeRow(0), list.addRow({ Sku: "x" }), list.moveRow(2, 0)]),
    "a batch that edits cells and rows": ({ list, cell }) =>
      list.batch(() => {
        setByScript(cell(0, "Sku"), "x");
        setByScript(list.addRow().querySelector("input"), "y");
        list.removeRow(1);
      }),
    "a batch that edits only cells": ({ list, cell }) =>
      list.batch(() => [0, 1].map((position) => setByScript(cell(position, "Sku"), "x"))),
    "setting value": ({ list }) => Object.assign(list, { value: skus("x", "y") }),
    "a paste": ({ paste }) => paste(1, "Sku", "x\tyes\ny\tno\nz\tyes"),
    "an import": ({ grid }) => grid.import("x,yes\ny,no"),
  };
  for (const mode of ['index="sequential"', 'index="keyed"', 'delete-field="Gone"']) {
    for (const [name, operate] of Object.entries(operations)) {
      it(`${name} is one step, with ${mode}`, async () => {
        const page = await gridFixture({ columns: ["Sku", "Gift"], rows: skus("a", "b", "c"), list: mode });
        const { grid, list } = page;
        const state = () => [page.table(), page.column("Id")];
        const [rows, before] = [[...list.rows], state()];
        await operate(page);
        const [after, posted] = [state(), page.posted()];
        expect(after).not.to.eql(before);

        expect([grid.undo(), grid.undo()]).to.eql([true, false]);
        expect(state()).to.eql(before);
        expect([...list.rows]).to.have.ordered.members(rows);
        expect([grid.redo(), grid.redo()]).to.eql([true, false]);
        expect(page.posted()).to.have.members(posted);
      });
    }
  }

  it("takes back one cell's typing at a time, and goes to that cell", async () => {
    const { cell, column } = await gridFixture({ rows: skus("a", "b") });
    cell(0, "Sku").select();
    cell(0, "Sku").focus();
    await type("one");
    await press("Enter");
    await type("two");
    await press("Control+z");
    expect(column("Sku")).to.eql(["one", "b"]);
    await press("Control+z");
    expect([column("Sku"), focusedName()]).to.eql([["a", "b"], "Lines[0].Sku"]);
    await press("Control+y", "Control+Shift+Z");
    expect(column("Sku")).to.eql(["one", "two"]);
  });

  it("covers checkboxes, radio buttons and selects, and fires change", async () => {
    const { form, grid, list, cell, table } = await gridFixture({ columns: ["Gift", "Size", "Unit"] });
    cell(0, "Gift").click();
    list.querySelector("[value=l]").click();
    cell(0, "Unit").value = "1";
    cell(0, "Unit").dispatchEvent(new Event("change", { bubbles: true }));
    const changed = [];
    form.addEventListener("change", ({ target }) => changed.push(target.name.split(".")[1]));
    while (grid.undo());
    expect(table()).to.eql([[false, "s", "0"]]);
    expect(changed).to.eql(["Unit", "Size", "Gift"]);
  });

  it("takes back a word in one change, not letter by letter", async () => {
    const { form, grid, cell } = await gridFixture();
    cell(0, "Sku").focus();
    await type("pen");
    const seen = [];
    form.addEventListener("input", ({ target }) => seen.push(target.value));
    grid.undo();
    grid.redo();
    expect(seen).to.eql(["", "pen"]);
  });

  it("goes back to what a script put in the cell", async () => {
    const { grid, cell } = await gridFixture({ rows: skus("served") });
    cell(0, "Sku").value = "script";
    cell(0, "Sku").focus();
    await type("x");
    grid.undo();
    expect(cell(0, "Sku").value).to.equal("script");
  });

  it("follows a cell through renumbering", async () => {
    const { grid, list, paste, posted } = await gridFixture({ rows: skus("a", "b") });
    const served = posted();
    paste(1, "Sku", "x\t1");
    list.moveRow(1, 0);
    list.removeRow(0);
    while (grid.undo());
    expect(posted()).to.eql(served);
  });

  it("takes none of a step that the list refuses in part", async () => {
    const { grid, list, paste, column } = await gridFixture({ rows: skus("a") });
    paste(0, "Sku", "x\ny\nz");
    const refusal = new AbortController();
    list.addEventListener("bound-before-remove", (event) => event.from === 1 && event.preventDefault(), refusal);
    expect([grid.undo(), column("Sku")]).to.eql([false, ["x", "y", "z"]]);
    refusal.abort();
    expect([grid.undo(), column("Sku")]).to.eql([true, ["a"]]);
  });

  it("drops what could be redone at a new edit, and everything at a reset", async () => {
    const { form, grid, list } = await gridFixture({ rows: skus("a", "b") });
    list.addRow();
    grid.undo();
    list.removeRow(0);
    expect(grid.redo()).to.be.false;
    form.reset();
    await new Promise(requestAnimationFrame);
    expect([grid.undo(), list.rows.length]).to.eql([false, 2]);
  });

  it("goes back to a list that was served with fewer rows than its min", async () => {
    const { grid, list, column } = await gridFixture({ rows: [], list: 'min="2"' });
    await grid.import("a\nb\nc");
    expect([grid.undo(), column("Sku"), list.min]).to.eql([true, [], 2]);
    expect([grid.redo(), column("Sku")]).to.eql([true, ["a", "b", "c"]]);
    expect([list.removeRow(0), list.removeRow(0)]).to.eql([true, false]);
  });

  it("takes back a new value for a list that is at its min and max", async () => {
    const { grid, list, column } = await gridFixture({ rows: skus("a", "b"), list: 'min="2" max="2"' });
    list.value = skus("x", "y");
    expect([grid.undo(), column("Id")]).to.eql([true, ["1", "2"]]);
    expect([grid.redo(), column("Sku")]).to.eql([true, ["x", "y"]]);
  });
});
