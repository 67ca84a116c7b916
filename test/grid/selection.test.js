import { expect, waitUntil } from "@open-wc/testing";
import { resetMouse, sendKeys, sendMouse } from "@web/test-runner-commands";
import { announced, focusedName, gridFixture, press, skus, type } from "./fixture.js";

async function threeRows(options) {
  const page = await gridFixture({ columns: ["Sku", "Qty", "Gift"], rows: skus("aa", "bb", "cc"), ...options });
  return { ...page, selected: () => page.names("[data-bound-selected]").join(" ") };
}

function middleOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

const click = (element) => sendMouse({ type: "click", position: middleOf(element) });

describe("selecting a range", () => {
  afterEach(() => resetMouse());

  it("Shift and the arrows grow and shrink it, and the focus stays where it began", async () => {
    const { cell, selected } = await threeRows();
    cell(0, "Sku").focus();
    await press("Shift+ArrowDown", "Shift+ArrowRight", "Shift+ArrowDown", "Shift+ArrowDown", "Shift+ArrowUp");
    expect([selected(), focusedName()]).to.eql(["[0].Sku [0].Qty [1].Sku [1].Qty", "Lines[0].Sku"]);
    await waitUntil(() => announced().includes("Rows selected: 2. Columns: 2."));
    await press("Shift+ArrowUp", "Shift+ArrowLeft");
    expect(selected()).to.equal("");
  });

  it("Shift and an arrow select text first, and cells from its edge", async () => {
    const { cell, selected } = await threeRows();
    const field = cell(0, "Sku");
    field.focus();
    field.setSelectionRange(1, 1);
    await press("Shift+ArrowRight");
    expect([selected(), field.selectionStart, field.selectionEnd]).to.eql(["", 1, 2]);
    await press("Shift+ArrowRight");
    expect(selected()).to.equal("[0].Sku [0].Qty");
  });

  const chords = {
    "Control+Space": "[0].Qty [1].Qty [2].Qty",
    "Control+Shift+ArrowDown": "[1].Qty [2].Qty",
    "Shift+ArrowDown Shift+Space": "[1].Sku [1].Qty [1].Gift [2].Sku [2].Qty [2].Gift",
    "Shift+ArrowDown Escape": "",
    "Shift+ArrowDown ArrowUp": "",
    "Shift+ArrowDown 7": "",
    "Control+a": "",
    "Control+a Control+a": [0, 1, 2].map((row) => `[${row}].Sku [${row}].Qty [${row}].Gift`).join(" "),
  };
  for (const [keys, expected] of Object.entries(chords)) {
    it(`${keys} selects ${expected || "no cells"}`, async () => {
      const { cell, selected } = await threeRows();
      cell(1, "Qty").focus();
      await press(...keys.split(" "));
      expect(selected()).to.equal(expected);
    });
  }

  it("Shift and a click select up to that cell, and tick no box", async () => {
    const { cell, selected, column } = await threeRows();
    await click(cell(1, "Sku"));
    await sendKeys({ down: "Shift" });
    await click(cell(1, "Gift"));
    await sendKeys({ up: "Shift" });
    expect([selected(), column("Gift")[1]]).to.eql(["[1].Sku [1].Qty [1].Gift", false]);
    await click(cell(1, "Gift"));
    expect([selected(), column("Gift")[1]]).to.eql(["", true]);
  });

  it("dragging selects cells once it leaves the first, and moves no text", async () => {
    const { cell, selected, column } = await threeRows();
    const [x, y] = middleOf(cell(2, "Sku"));
    await sendMouse({ type: "move", position: [x, y] });
    await sendMouse({ type: "down" });
    await sendMouse({ type: "move", position: [x - 20, y] });
    expect(selected()).to.equal("");
    await sendMouse({ type: "move", position: middleOf(cell(1, "Qty")) });
    await sendMouse({ type: "up" });
    expect([selected(), column("Sku")]).to.eql(["[1].Sku [1].Qty [2].Sku [2].Qty", ["aa", "bb", "cc"]]);
  });

  it("a click on a heading selects its column, and the keys then reach it", async () => {
    const { grid, selected, column } = await threeRows();
    await click(grid.querySelectorAll("th")[1]);
    expect(selected()).to.equal("[0].Sku [1].Sku [2].Sku");
    await press("Delete");
    expect(column("Sku")).to.eql(["", "", ""]);
  });

  it("select() takes any two corners, and leaves out what the user does not see", async () => {
    const options = { columns: ["Sku", "Secret", "Qty"], rows: skus("a", "b", "c", "d"), list: 'delete-field="Gone"' };
    const { grid, list, cell, form } = await gridFixture(options);
    list.removeRow(1);
    list.rows[1].style.display = "none";
    grid.select(cell(2, "Sku"), cell(0, "Qty"));
    expect(grid.selection).to.eql([0, 2].map((row) => [cell(row, "Sku"), cell(row, "Qty")]));
    await expect(form).to.be.accessible();
    expect(() => grid.select(form)).to.throw("fields in the grid's own rows");
    grid.select();
    expect(grid.selection).to.eql([]);
  });

  it("ends when rows change or another cell is entered, so that no hidden range is cleared", async () => {
    const { grid, list, cell, selected } = await threeRows();
    grid.select(cell(0, "Sku"), cell(1, "Sku"));
    list.moveRow(0, 2);
    expect(selected()).to.equal("");
    grid.select(cell(0, "Sku"), cell(1, "Sku"));
    cell(2, "Qty").focus();
    await type("5");
    expect([selected(), cell(2, "Qty").value]).to.eql(["", "5"]);
  });

  it("is visible without CSS from the page, and the page's CSS wins", async () => {
    const { form, grid, cell } = await threeRows();
    grid.select(cell(0, "Sku"), cell(1, "Sku"));
    const style = getComputedStyle(cell(1, "Sku"));
    expect(style.outlineStyle).to.equal("solid");
    form.insertAdjacentHTML("beforeend", "<style>[data-bound-selected] { outline-style: dotted }</style>");
    expect(style.outlineStyle).to.equal("dotted");
  });
});
