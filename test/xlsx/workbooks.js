import { strToU8, zipSync } from "fflate";

export const savedWorkbook = async (name) => (await fetch(new URL(`files/${name}`, import.meta.url))).blob();

const relationships = (...links) =>
  `<Relationships>${links.map(([type, target]) => `<Relationship Id="${type}" Type="x/${type}" Target="${target}"/>`).join("")}</Relationships>`;

/** The least that a program has to write: one sheet, with these rows of XML. */
export function minimalWorkbook(rows, { extraParts = {}, level = 6 } = {}) {
  const parts = {
    "_rels/.rels": relationships(["officeDocument", "/xl/workbook.xml"]),
    "xl/_rels/workbook.xml.rels": relationships(["worksheet", "sheets/one.xml"]),
    "xl/workbook.xml": '<x:workbook><x:sheets><x:sheet name="One" r:id="worksheet"/></x:sheets></x:workbook>',
    "xl/sheets/one.xml": `<x:worksheet><x:sheetData>${rows}</x:sheetData></x:worksheet>`,
  };
  const files = Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]));
  return zipSync({ ...files, ...extraParts }, { level });
}
