import { expect, waitUntil } from "@open-wc/testing";
import { announced, copy, gridFixture, press, skus } from "./fixture.js";

const COLUMNS = ["Sku", "Locked", "Qty", "Gift"];
const ROWS = [
  { Sku: "a", Locked: "L1", Qty: 1, Gift: true },
  { Sku: "b", Locked: "L2", Qty: 2 },
  { Sku: "c", Locked: "L3", Qty: 3 },
];

describe("an edit of a range skips read-only cells, is announced, and is one step", () => {
  const edits = {
    Delete: [() => press("Delete"), ",L1,,false ,L2,,false", "Cells cleared: 6."],
    cut: [() => copy("cut"), ",L1,,false ,L2,,false", "Cells cut: 6."],
    "Ctrl+D": [() => press("Control+d"), "a,L1,1,true a,L2,1,true", "Cells filled: 3."],
    "one pasted value": [({ paste }) => paste(1, "Gift", "1"), "1,L1,1,true 1,L2,1,true", "Rows pasted: 2."],
    "a pasted block": [({ paste }) => paste(1, "Gift", "x\ny"), "x,L1,1,true y,L2,2,false", "Rows pasted: 2."],
  };
  for (const [name, [edit, expected, announcement]] of Object.entries(edits)) {
    it(name, async () => {
      const page = await gridFixture({ columns: COLUMNS, rows: ROWS });
      const before = page.posted();
      page.grid.select(page.cell(1, "Gift"), page.cell(0, "Sku"));
      await edit(page);
      expect(page.table().join(" ")).to.equal(`${expected} c,L3,3,false`);
      expect(page.grid.problems).to.eql([]);
      await waitUntil(() => announced().includes(announcement));
      expect([page.grid.undo(), page.posted(), page.grid.undo()]).to.eql([true, before, false]);
    });
  }

  it("a select keeps its choice if it has no such option", async () => {
    const { grid, cell, column } = await gridFixture({ columns: ["Unit"], rows: [{ Unit: "1" }, { Unit: "0" }] });
    cell(1, "Unit").options[1].remove();
    grid.select(cell(0, "Unit"), cell(1, "Unit"));
    await press("Control+d", "Delete");
    expect(column("Unit")).to.eql(["1", "0"]);
  });
});

describe("copying a range", () => {
  it("writes text and a table, in which text stays text and a number has its value", async () => {
    const rows = [{ Sku: "=1+1", Qty: "-1.5", Unit: "1", Note: "<b>\n&amp;" }];
    const { grid, cell } = await gridFixture({ columns: Object.keys(rows[0]), rows, grid: 'culture="de-DE"' });
    grid.select(cell(0, "Sku"), cell(0, "Note"));
    const { text, html } = copy();
    expect(text).to.equal('\'=1+1\t-1,5\tBox\t"<b>\n&"\r\n');

    const cells = [...new DOMParser().parseFromString(html, "text/html").querySelectorAll("td")];
    expect(cells.map((one) => one.textContent)).to.eql(["=1+1", "-1,5", "Box", "<b>&"]);
    expect(cells[0].getAttribute("style")).to.include("mso-number-format:'\\@'");
    expect(cells[1].getAttribute("sdval")).to.equal("-1.5");
  });

  for (const formats of [["text", "html"], ["text"]]) {
    it(`pastes back unchanged from its ${formats.join(" and ")}`, async () => {
      const columns = ["Sku", "Note", "Qty", "At", "Unit", "Tags", "Size", "Gift"];
      const options = { columns, rows: [], grid: 'culture="de-DE"' };
      const [source, target] = [await gridFixture(options), await gridFixture({ ...options, rows: [{}] })];
      const others = { Qty: "1.234", At: "2025-03-04T09:30", Unit: "1", Tags: ["r", "b"], Size: "l", Gift: true };
      for (const text of ["=1+1", "'=1", " a ", '"', '"q" x', "a\tb", "007", "-5"]) {
        source.list.addRow({ Sku: text, Note: `${text}\n\n${text}`, ...others });
      }
      source.grid.select(source.cell(0, "Sku"), source.cell(7, "Gift"));
      const copied = copy();
      target.paste(0, "Sku", ...formats.map((format) => copied[format]));
      expect([target.table(), target.grid.problems]).to.eql([source.table(), []]);
    });
  }

  it("pastes back into the same columns, although one of them is read-only", async () => {
    const { grid, cell, paste, table } = await gridFixture({ columns: COLUMNS.slice(0, 3), rows: ROWS });
    grid.select(cell(0, "Sku"), cell(0, "Locked"));
    const { text, html } = copy();
    paste(2, "Sku", text, html);
    expect(table()[2]).to.eql(["a", "L3", "3"]);
  });

  it("is left to the browser inside one field, and when the focus is elsewhere", async () => {
    const { form, grid, cell } = await gridFixture({ rows: skus("a", "b") });
    cell(0, "Sku").focus();
    expect(copy()).to.eql({});
    grid.select(cell(0, "Sku"), cell(1, "Sku"));
    form.querySelector("form > button").focus();
    expect(copy("cut")).to.eql({});
  });
});
