import { expect } from "@open-wc/testing";
import { gridFixture } from "./fixture.js";

/** A file of one row, whose first cell has these bytes. */
const fileOf = (bytes) => new Blob([Uint8Array.from(bytes, (character) => character.charCodeAt(0)), ",1"]);

const POLISH = "\xa3\xf3d\x9f";
const RUSSIAN = "\xd7\xe0\xe9";

describe("a file that is not Unicode", () => {
  const readable = [
    ["pl-PL", POLISH, "Łódź"],
    ["cs-CZ", "\x8elu\x9dou\xe8k\xfd k\xf9\xf2", "Žluťoučký kůň"],
    ["ru-RU", `${RUSSIAN} Lipton`, "Чай Lipton"],
    ["el-GR", "\xd4\xf3\xdc\xe9", "Τσάι"],
    ["tr-TR", "I\xfe\xfdk", "Işık"],
    ["ja-JP", "\x82\xa8\x92\x83", "お茶"],
    ["de-DE", "Gr\xf6\xdfe 5 \xb5m \xd8 3\xd74 m\xb2 20\xb0C Acme\xae", "Größe 5 µm Ø 3×4 m² 20°C Acme®"],
    ["en-GB", "\xa35 cr\xe8me br\xfbl\xe9e \xe0 l\x92\x9cuf S\xe3o", "£5 crème brûlée à l’œuf São"],
  ];
  for (const [culture, bytes, text] of readable) {
    it(`is read in the code page of ${culture}`, async () => {
      const { grid, column } = await gridFixture({ rows: [], grid: `culture="${culture}"` });
      expect((await grid.import(fileOf(bytes))).problems).to.eql([]);
      expect(column("Sku")).to.eql([text]);
    });
  }

  const doubtful = [
    ["en-US", "Polish", POLISH],
    ["en-US", "Czech", "Dvo\xf8\xe1k"],
    ["en-US", "Russian", RUSSIAN],
    ["en-US", "MacRoman", "M\x9fller"],
    ["de-DE", "MacRoman", "sch\x9an"],
    ["ru-RU", "KOI8-R", "\xf2\xc1\xcd\xcb\xc1"],
    ["ru-RU", "Western", "M\xfcller"],
  ];
  for (const [culture, kind, bytes] of doubtful) {
    it(`is marked and held if it is ${kind} under ${culture}`, async () => {
      const { grid, save } = await gridFixture({ rows: [], grid: `culture="${culture}"` });
      const { problems } = await grid.import(fileOf(bytes));
      expect(problems[0].message).to.include("may have wrong characters");
      expect(save()).to.be.false;
    });
  }

  it("is read in the encoding that the caller names", async () => {
    const { grid, column } = await gridFixture({ rows: [] });
    await grid.import(fileOf("M\x9fller"), { encoding: "macintosh" });
    expect([column("Sku"), grid.problems]).to.eql([["Müller"], []]);
    const error = await grid.import(fileOf("a"), { encoding: "klingon" }).catch((reason) => reason);
    expect(error.message).to.include('"klingon" is not a known encoding');
  });
});

describe("a last row with a total", () => {
  const ITEMS = "Sku,Qty,Price\npen,1200,1270.00\nink,240,2.50\n";
  const importing = async (text, attributes) => {
    const page = await gridFixture({ columns: ["Sku", "Qty", "Price"], rows: [], grid: attributes });
    return { ...page, result: await page.grid.import(text) };
  };

  const totals = [
    [`${ITEMS}Total,1440,1272.50`],
    [`${ITEMS}Grand total:,,"$1,272.50"`],
    [`${ITEMS}Summe,1440,`, 'culture="de-DE"'],
    [`${ITEMS}Jumla,1440,`, 'data-bound-say-total="jumla"'],
    [`${ITEMS}Total,1440,1272.50`.replace(/[^,\n]+/g, '"$&"')],
  ];
  for (const [text, attributes] of totals) {
    it(`is left out and reported: ${text.split("\n").at(-1)}`, async () => {
      const { result, save } = await importing(text, attributes);
      expect([result.added, result.problems.length, result.problems[0].row]).to.eql([2, 1, 4]);
      expect(result.problems[0].message).to.include("it is the total of the rows above");
      expect(save()).to.be.true;
    });
  }

  for (const text of [`${ITEMS}Total,1440,9`, `${ITEMS}pad,1440,1272.50`, "Sku,Qty\npen,5\nTotal,5"]) {
    it(`is an item: ${text.split("\n").at(-1)}`, async () => {
      const { result } = await importing(text);
      expect(result).to.eql({ added: text.split("\n").length - 1, problems: [] });
    });
  }

  it("comes back from the grid's own export", async () => {
    const source = await importing(ITEMS);
    source.list.addRow({ Sku: "Total", Qty: 1440, Price: "1272.50" });
    expect((await importing(source.grid.export())).table()).to.eql(source.table());
    source.list.addRow({ Sku: "pad" });
    expect((await importing(source.grid.export())).result).to.eql({ added: 4, problems: [] });
  });

  it("is found below subtotals, which are marked", async () => {
    const text = `${ITEMS}Subtotal,1440,1272.50\npad,1,2\nnib,2,3\nSubtotal,3,5\nTotal,1443,1277.50`;
    const { result, names, save } = await importing(text);
    expect([result.added, result.problems.map(({ row }) => row)]).to.eql([6, [4, 7, 8]]);
    expect([names("[data-bound-refused]"), save()]).to.eql([["[2].Sku", "[5].Sku"], false]);
  });

  it("is marked if a footer follows it", async () => {
    const { result, save } = await importing(`${ITEMS}Total,1440,1272.50\nThank you`);
    expect(result.problems[0].message).to.include("looks like a total");
    expect(save()).to.be.false;
  });

  it("is left out of a paste too", async () => {
    const { paste, column } = await gridFixture();
    paste(0, "Sku", "pen\t1\nink\t2\nTotal\t3");
    expect(column("Sku")).to.eql(["pen", "ink"]);
  });
});

describe("a row that goes on past the header", () => {
  it("is marked, since a comma has split one of its values", async () => {
    const { grid, names, save } = await gridFixture({ columns: ["Sku", "Price"], rows: [] });
    await grid.import("Sku,Price\npen,2\ndesk,1,234.50\nink,3,");
    expect([names("[data-bound-refused]"), save()]).to.eql([["[1].Sku"], false]);
  });

  it("is only reported if all rows go on", async () => {
    const { grid, save } = await gridFixture({ rows: [] });
    const { problems } = await grid.import("Sku,Qty\npen,2,5\nink,3,");
    expect([problems.length, save()]).to.eql([1, true]);
  });
});

describe("stray characters", () => {
  const files = {
    "a NUL after a cell": new Blob(["a\0,1\nb,2"]),
    "a code fence": "```csv\nSku,Qty\na,1\nb,2\n```\n",
  };
  for (const [kind, file] of Object.entries(files)) {
    it(`${kind} is dropped`, async () => {
      const { grid, table } = await gridFixture({ rows: [] });
      expect([await grid.import(file), table().join(" ")]).to.eql([{ added: 2, problems: [] }, "a,1 b,2"]);
    });
  }

  it("a picture is refused, and a workbook gets a message that names the missing script", async () => {
    const { grid } = await gridFixture();
    const messageFor = async (bytes) => (await grid.import(fileOf(bytes))).problems[0].message;
    expect(await messageFor("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01")).to.include("not readable text");
    expect(await messageFor("PK\x03\x04")).to.include("bound-xlsx.js");
  });
});
