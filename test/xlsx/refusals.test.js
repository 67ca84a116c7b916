import "../../src/xlsx/index.ts";
import { expect } from "@open-wc/testing";
import { strToU8, zipSync } from "fflate";
import { gridFixture } from "../grid/fixture.js";
import { minimalWorkbook, savedWorkbook } from "./workbooks.js";

const ROW = "<row><c><v>7777</v></c></row>";
const BOMB_SIZE = 50_000_001;
const bomb = minimalWorkbook(ROW, { extraParts: { "xl/more.xml": new Uint8Array(BOMB_SIZE) }, level: 1 });

function withFalseSizes(zip) {
  const view = new DataView(zip.slice().buffer);
  for (let at = 0; at < zip.length - 4; at++) if (view.getUint32(at, true) === BOMB_SIZE) view.setUint32(at, 9, true);
  return view;
}

function withChangedDigit(zip) {
  zip[new TextDecoder("latin1").decode(zip).indexOf("7777")] = "1".charCodeAt(0);
  return zip;
}

const refusals = {
  "an encrypted workbook": [() => savedWorkbook("encrypted.xlsx"), "is encrypted"],
  "an .xls file": [() => savedWorkbook("order.xls"), "Save it as .xlsx or CSV"],
  "another zip file": [() => zipSync({ "content.xml": strToU8("<a/>") }), "Save it as .xlsx or CSV"],
  "half a workbook": [async () => (await savedWorkbook("order.xlsx")).slice(0, 4000), "is damaged"],
  "a workbook with one wrong byte": [() => withChangedDigit(minimalWorkbook(ROW, { level: 0 })), "is damaged"],
  "broken XML": [() => minimalWorkbook(`${ROW}<row>`), "is damaged"],
  "a workbook that unpacks past the limit": [() => bomb, "50 MB when unpacked"],
  "one that hides its size": [() => withFalseSizes(bomb), "50 MB when unpacked"],
  "too many rows": [() => minimalWorkbook(ROW.repeat(20_001)), "20000 lines"],
  "cells far to the right": [() => minimalWorkbook('<row><c r="XFD1"><v>1</v></c></row>'.repeat(400)), "too large"],
};

describe("a workbook that cannot be read changes nothing, and the cause is named", () => {
  for (const [kind, [make, cause]] of Object.entries(refusals)) {
    it(kind, async () => {
      const { grid, posted, shownProblems } = await gridFixture();
      const before = posted();
      const { added, problems } = await grid.import(new Blob([await make()]));
      expect(problems[0].message).to.include(cause);
      expect([added, posted(), shownProblems()]).to.eql([0, before, [problems[0].message]]);
    });
  }

  it("a sheet that it does not have", async () => {
    const { grid } = await gridFixture();
    const { problems } = await grid.import(await savedWorkbook("order.xlsx"), { sheet: "March" });
    expect(problems[0].message).to.include('no sheet "March". Its sheets are: "Lookup", "Order"');
  });
});
