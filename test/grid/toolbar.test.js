import { expect, waitUntil } from "@open-wc/testing";
import { gridFixture } from "./fixture.js";

const toolbar = ["undo", "redo"].map((action) => `<button data-bound-action="${action}">${action}</button>`).join("");

/** False if the grid took the event. */
function drag(target, type, ...files) {
  const event = new Event(type, { bubbles: true, cancelable: true });
  return target.dispatchEvent(Object.assign(event, { dataTransfer: { types: files.length ? ["Files"] : [], files } }));
}

describe("the toolbar", () => {
  it("undo and redo are disabled while they have nothing to do, and pass the focus on", async () => {
    const { form, grid, list, submits } = await gridFixture({ toolbar });
    const [undo, redo] = grid.querySelectorAll("bound-grid > button");
    const state = () => [list.rows.length, undo.disabled, redo.disabled];
    expect(state()).to.eql([1, true, true]);
    list.addRow();
    expect(state()).to.eql([2, false, true]);
    undo.focus();
    undo.click();
    expect([...state(), document.activeElement]).to.eql([1, true, false, redo]);
    redo.click();
    expect(state()).to.eql([2, false, true]);
    form.reset();
    expect([undo.disabled, submits]).to.eql([true, []]);
  });

  it("a file without rows leaves redo as it was", async () => {
    const { grid, list } = await gridFixture();
    list.addRow();
    grid.undo();
    await grid.import("Sku,Qty\n");
    expect(grid.redo()).to.be.true;
  });
});

describe("a dropped file", () => {
  const file = new File(["pen,2"], "lines.csv");

  it("is imported", async () => {
    const { grid, cell, table } = await gridFixture();
    expect([drag(cell(0, "Sku"), "dragover", file), grid.hasAttribute("data-bound-drop-target")]).to.eql([false, true]);
    expect([drag(cell(0, "Sku"), "drop", file), grid.hasAttribute("data-bound-drop-target")]).to.eql([false, false]);
    await waitUntil(() => table().length === 2);
    expect(table()[1]).to.eql(["pen", "2"]);
  });

  it("is not taken by a grid in a disabled fieldset", async () => {
    const { form, grid } = await gridFixture();
    form.appendChild(Object.assign(document.createElement("fieldset"), { disabled: true })).append(grid);
    let isRead = false;
    const watched = Object.assign(new Blob(["pen,2"]), {
      arrayBuffer: async () => {
        isRead = true;
      },
    });
    expect([drag(grid, "drop", watched), isRead]).to.eql([false, false]);
  });

  it("is refused along with a second one", async () => {
    const { grid, shownProblems } = await gridFixture();
    drag(grid, "drop", file, file);
    expect(shownProblems()).to.eql(["Nothing was changed: drop one file at a time."]);
  });

  it("is left to a file field, as dragged text is to the browser", async () => {
    const { grid, cell } = await gridFixture({ toolbar: '<input type="file">' });
    expect([drag(grid.firstElementChild, "drop", file), drag(cell(0, "Sku"), "drop")]).to.eql([true, true]);
  });
});
