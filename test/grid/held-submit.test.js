import { expect, waitUntil } from "@open-wc/testing";
import { announced, focusedName, gridFixture, press, skus, type } from "./fixture.js";

/** A paste whose second and third rows have a quantity that is no number. The third row is new. */
async function withRefusedCells(options) {
  const page = await gridFixture({ rows: [{ Qty: 1 }, { Qty: 1 }], blank: { Qty: 1 }, ...options });
  page.paste(0, "Sku", "a\t5\nb\t12 pcs\nc\tmany");
  return { ...page, marked: () => page.names("[aria-invalid=true]") };
}

describe("a refused cell", () => {
  it("is marked, with its text beside it and in its description", async () => {
    const { form, grid, cell, marked } = await withRefusedCells();
    expect(marked()).to.eql(["[1].Qty", "[2].Qty"]);
    const note = document.getElementById(cell(1, "Qty").getAttribute("aria-describedby"));
    expect([note.textContent, note.parentElement]).to.eql(['"12 pcs" is not a number.', cell(1, "Qty").parentElement]);
    expect(getComputedStyle(cell(1, "Qty")).outlineStyle).to.equal("dashed");
    expect(grid.problems).to.eql([
      { row: 2, column: "Quantity", message: '"12 pcs" is not a number.' },
      { row: 3, column: "Quantity", message: '"many" is not a number.' },
    ]);
    await expect(form).to.be.accessible();
  });

  it("holds the submit, which goes to the first such cell on screen", async () => {
    const { list, save } = await withRefusedCells();
    list.moveRow(2, 0);
    expect([save(), focusedName()]).to.eql([false, "Lines[0].Qty"]);
    await waitUntil(() => announced().includes("The form was not sent."));
    expect(save("[formnovalidate]")).to.be.true;
  });

  const releases = {
    "typing, even of the same value": async ({ cell }) => {
      for (const position of [1, 2]) {
        cell(position, "Qty").focus();
        cell(position, "Qty").select();
        await type("1");
      }
    },
    "another paste": ({ paste }) => paste(1, "Qty", "1\n2"),
    "clearing a range": async ({ grid, cell }) => {
      grid.select(cell(1, "Qty"), cell(2, "Qty"));
      await press("Delete");
    },
    undo: ({ grid }) => grid.undo(),
    "removing the rows": ({ list }) => list.batch(() => [list.removeRow(2), list.removeRow(1)]),
    dismissProblems: ({ grid }) => grid.dismissProblems(),
    "the button in the box": ({ grid }) => grid.querySelector("[data-bound-problems] button").click(),
    "a reset": ({ form }) => form.reset(),
  };
  for (const [name, release] of Object.entries(releases)) {
    it(`is released by ${name}`, async () => {
      const page = await withRefusedCells();
      await release(page);
      expect([page.marked(), page.grid.problems, page.shownProblems()]).to.eql([[], [], []]);
      expect(page.grid.querySelector("[data-bound-note], [aria-describedby]")).to.be.null;
      expect(page.save()).to.be.true;
    });
  }

  it("is marked again when its correction or its removal is undone, and when the paste is redone", async () => {
    const { grid, list, cell, marked, save } = await withRefusedCells();
    cell(1, "Qty").focus();
    await type("7");
    list.removeRow(2);
    expect(save()).to.be.true;
    for (const steps of [
      ["undo", "undo"],
      ["undo", "redo"],
    ]) {
      for (const step of steps) grid[step]();
      expect([marked(), grid.problems.length, save()]).to.eql([["[1].Qty", "[2].Qty"], 2, false]);
    }
  });

  it("does not hold in a soft-deleted row", async () => {
    const { list, save } = await withRefusedCells({ list: 'delete-field="Gone"' });
    const saved = list.rows[1];
    list.batch(() => [list.removeRow(2), list.removeRow(1)]);
    expect(save()).to.be.true;
    list.restoreRow(saved);
    expect(save()).to.be.false;
  });

  it("stays marked through a later paste elsewhere, and when a validator finds its default valid", async () => {
    const { cell, paste, marked, shownProblems } = await withRefusedCells();
    paste(0, "Sku", "x\t6");
    cell(1, "Qty").setAttribute("aria-invalid", "false");
    await waitUntil(() => marked().length === 2);
    expect(shownProblems()).to.have.length(2);
  });

  it("still holds in a copy of the page, such as Turbo restores", async () => {
    const { form, grid, save } = await withRefusedCells();
    const copy = grid.cloneNode(true);
    grid.replaceWith(copy);
    expect([save(), copy.problems.length]).to.eql([false, 2]);
    copy.querySelector("[data-bound-problems] button").click();
    expect([save(), form.querySelector("[aria-invalid], [data-bound-note]")]).to.eql([true, null]);
  });

  it("may be a checkbox or a group of radio buttons", async () => {
    const { grid, cell, paste, names } = await gridFixture({ columns: ["Gift", "Size"], rows: [{ Gift: true }] });
    paste(0, "Gift", "exempt\thuge");
    expect(names("[aria-invalid=true]")).to.eql(["[0].Gift", "[0].Size", "[0].Size"]);
    cell(0, "Gift").click();
    grid.querySelector("[value=l]").click();
    expect(grid.problems).to.eql([]);
  });

  it("is brought into view through the problems box, whose entries lead to their cells", async () => {
    const { grid, paste } = await gridFixture();
    paste(0, "Sku", `${"a\t1\n".repeat(60)}b\tx`);
    const box = grid.querySelector("[data-bound-problems]");
    expect(box.getBoundingClientRect().bottom).to.be.within(0, innerHeight + 1);
    box.querySelector("a").click();
    expect(focusedName()).to.equal("Lines[60].Qty");
  });
});

describe("a form with too many values", () => {
  it("is held if the page states the limit, which cannot be dismissed", async () => {
    const { grid, list, save } = await gridFixture({ rows: skus("a", "b"), grid: 'value-limit="5"' });
    grid.dismissProblems();
    expect([save(), document.activeElement.textContent]).to.eql([false, grid.problems[0].message]);
    expect(save("[formnovalidate]")).to.be.true;
    list.removeRow(0);
    expect(save()).to.be.true;
  });

  it("is only warned of, in view, under the default limit", async () => {
    const { grid, paste, save } = await gridFixture();
    paste(0, "Sku", "a\t1\n".repeat(512));
    const box = grid.querySelector("[data-bound-problems]");
    expect(box.textContent).to.include("1025 values");
    expect(box.getBoundingClientRect().bottom).to.be.within(0, innerHeight + 1);
    expect(save()).to.be.true;
  });
});
