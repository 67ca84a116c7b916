import { expect, fixture } from "@open-wc/testing";
import { copy, gridFixture, paste as pasteInto } from "./fixture.js";

// What LibreOffice Calc 7.4 put on the clipboard.
const copied = await (await fetch(new URL("libreoffice-clipboard.json", import.meta.url))).json();

describe("cells from a spreadsheet", () => {
  for (const formats of [["text", "html"], ["text"]]) {
    it(`bare quotes do not join rows, given ${formats.join(" and ")}`, async () => {
      const { paste, table } = await gridFixture({ columns: ["Sku", "Code", "Qty"] });
      paste(0, "Sku", ...formats.map((format) => copied.bareQuotes[format].replace("pipe", "pip")));
      expect(table().join(" ")).to.equal('a,pip,1 b,",2 c,",3');
    });
  }

  it("one cell of two lines stays one cell", async () => {
    const { paste, column } = await gridFixture({ columns: ["Note"], rows: [{}, { Note: "below" }] });
    paste(0, "Note", copied.oneCellOfTwoLines.text, copied.oneCellOfTwoLines.html);
    expect(column("Note")).to.eql(["first\nsecond", "below"]);
  });

  it("quotes, line ends and spaces come from the HTML, since the text has lost them", async () => {
    const { paste, table } = await gridFixture({ columns: ["Sku", "Note", "Price"] });
    paste(0, "Sku", copied.mixed.text, copied.mixed.html);
    expect(table()).to.eql([
      ["Käse & <b> € Łódź", "one\ntwo", "1234.5"],
      ['"Big"', "", "2"],
      ["two  spaces", "=1+1", "3"],
    ]);
  });

  it("one plain cell is left to the browser", async () => {
    const { paste } = await gridFixture();
    expect(paste(0, "Sku", copied.oneCell.text, copied.oneCell.html)).to.be.true;
  });

  it("yes and no choose in the select of a nullable bool, and in no other", async () => {
    const { paste, column, names } = await gridFixture({ columns: ["Paid", "Unit"] });
    paste(0, "Paid", "yes\tyes\nNo\tBox");
    expect([column("Paid"), names("[data-bound-refused]")]).to.eql([["true", "false"], ["[0].Unit"]]);
  });

  it("a calculated field goes back as a number", async () => {
    const { grid, cell } = await gridFixture({ columns: ["Amount"], rows: [{ Amount: "1,234.50" }] });
    grid.select(cell(0, "Amount"));
    expect(copy().html).to.include('x:num="1234.50"');
  });

  it("merged cells keep the columns in line", async () => {
    const { paste, table } = await gridFixture({ columns: ["Sku", "Note", "Qty"] });
    paste(0, "Sku", "a\t\t1\n\t\t2\n", "<table><tr><td colspan=2 rowspan=2>a<td>1<tr><td>2</table>");
    expect(table().join(" ")).to.equal("a,,1 ,,2");
  });

  it("spaces come from the text, where the HTML wraps its lines and has no-break spaces", async () => {
    const { paste, table } = await gridFixture();
    paste(0, "Sku", "a  b c\t1\r\n", "<table><tr><td>a<span>\u00a0 </span>b\r\n  c</td><td>1</td></tr></table>");
    expect(table()).to.eql([["a  b c", "1"]]);
  });

  it("the text wins over HTML that says something else", async () => {
    const { paste, table } = await gridFixture();
    paste(0, "Sku", "a\t1234567\r\n", "<table><tr><td>a</td><td>####</td></tr></table>");
    expect(table()).to.eql([["a", "1234567"]]);
  });

  it("a table pasted into a nested list fills that list, as one step", async () => {
    const grid = await fixture(`
      <bound-grid><bound-list name="L"><bound-row>
        <input name="L[0].A" value="outer">
        <bound-list name="L[0].Parts"><bound-row>
          <input name="L[0].Parts[0].A"><input name="L[0].Parts[0].N" type="number">
        </bound-row></bound-list>
      </bound-row></bound-list></bound-grid>`);
    const values = () => [...grid.querySelectorAll("input")].map(({ value }) => value).join();
    pasteInto(grid.querySelectorAll("input")[1], "p\t1\nq\tx");
    expect([values(), grid.problems.length]).to.eql(["outer,p,1,q,", 1]);
    expect([grid.undo(), values(), grid.problems]).to.eql([true, "outer,,", []]);
  });
});
