import "../../src/xlsx/index.ts";
import { expect } from "@open-wc/testing";
import { gridFixture } from "../grid/fixture.js";
import { minimalWorkbook, savedWorkbook } from "./workbooks.js";

const brief = ({ problems }) => problems.map(({ row, column, message }) => `${row}|${column}|${message}`);

describe("workbooks that LibreOffice wrote", () => {
  for (const file of ["order.xlsx", "order-1904.xlsx"]) {
    it(`${file}: numbers, dates, times, booleans and the results of formulas keep their values`, async () => {
      const columns = ["Sku", "Note", "Qty", "Due", "At", "Time", "Gift"];
      const { grid, table } = await gridFixture({ columns, rows: [] });
      expect(await grid.import(await savedWorkbook(file), { sheet: "types" })).to.eql({ added: 2, problems: [] });
      expect(table()).to.eql([
        ["00501", "one\ntwo", "0.0000001", "1999-12-31", "2026-03-04T13:30", "13:30", true],
        ["AB", "😀", "-1234.5", "2026-07-01", "2026-03-04T00:00:07", "07:00", false],
      ]);
    });
  }

  for (const [culture, mark] of Object.entries({ "en-US": ".", "de-DE": "," })) {
    it(`the first visible sheet is read by the rules for CSV, in ${culture}`, async () => {
      const options = { columns: ["Sku", "Qty", "Price"], rows: [], grid: `culture="${culture}"` };
      const { grid, table, save } = await gridFixture(options);
      const result = await grid.import(await savedWorkbook("order.xlsx"));
      expect(table()).to.eql([
        ["Käse & Łódź", "1200", `1${mark}125`],
        ["INK-7", "3", `0${mark}3`],
        ["CLIP", "", `19${mark}99`],
      ]);
      expect(brief(result).map((line) => line.split("|", 2).join())).to.eql([
        ...["3,Unit", "3,Delivery", "3,Rush"],
        "6,Quantity",
        "7,",
      ]);
      expect(save()).to.be.false;
      expect([grid.undo(), table()]).to.eql([true, []]);
    });
  }

  it("a first sheet without a header is reported, since the rows may be on another", async () => {
    const { grid } = await gridFixture({ columns: ["Note", "Code"], rows: [] });
    const { problems } = await grid.import(await savedWorkbook("order.xlsx"));
    expect(problems.map(({ message }) => message).join()).to.include('Only the sheet "Order" was read');
  });

  it("an error, a date for a number and a number for a date are refused", async () => {
    const { grid } = await gridFixture({ columns: ["Sku", "Qty", "Due"], rows: [] });
    expect(brief(await grid.import(await savedWorkbook("order.xlsx"), { sheet: "Mistakes" }))).to.eql([
      '2|Sku|The formula in this cell has no result: "#N/A".',
      '2|Qty|The formula in this cell has no result: "#DIV/0!".',
      '2|Due|"45720" is not a date.',
      '3|Qty|"2026-03-02" is not a number.',
    ]);
  });
});

describe("workbooks that libraries write", () => {
  it("prefixed tags, inline strings, ISO dates, and cells without an address", async () => {
    const { grid, table } = await gridFixture({ columns: ["Sku", "Qty", "Due"], rows: [] });
    const bytes = minimalWorkbook(`
      <x:row>
        <x:c t="inlineStr"><x:is><x:r><x:t>a &amp; </x:t></x:r><x:r><x:t>&#128512;</x:t></x:r><x:rPh><x:t>no</x:t></x:rPh></x:is></x:c>
        <x:c><x:v>12345678901234567</x:v></x:c>
        <x:c t="d"><x:v>2026-03-04T00:00:00.000Z</x:v></x:c>
      </x:row>
      <x:row r="9"><x:c r="B9"><x:v>0.30000000000000004</x:v></x:c></x:row>`);
    expect(await grid.import(new Blob([bytes]))).to.eql({ added: 2, problems: [] });
    expect(table()).to.eql([
      ["a & 😀", "12345678901234567", "2026-03-04"],
      ["", "0.3", ""],
    ]);
  });

  it("a number chooses the option with that value, also in a culture with decimal commas", async () => {
    const { grid, column } = await gridFixture({ columns: ["Rate"], rows: [], grid: 'culture="de-DE"' });
    await grid.import(new Blob([minimalWorkbook("<row><c><v>0.19</v></c></row>")]));
    expect(column("Rate")).to.eql(["0.19"]);
  });

  it("a formula that was never calculated is refused, and not taken for a blank", async () => {
    const { grid } = await gridFixture({ rows: [] });
    const bytes = minimalWorkbook('<row><c t="str"><f>""</f><v></v></c><c><f>1+1</f><v/></c></row>');
    expect(brief(await grid.import(new Blob([bytes])))).to.eql([
      '1|Quantity|The formula in this cell has no result: "=1+1".',
    ]);
  });
});
