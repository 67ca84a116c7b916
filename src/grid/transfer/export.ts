import { nameOf } from "../../dom/fields.js";
import { rootOf } from "../../dom/safe.js";
import { relativePath, rowPathsIn } from "../../keys/index.js";
import type { BoundListElement } from "../../list/index.js";
import { cellsOf, holdsText, isCellField, isEditable } from "../cells/cell.js";
import { writeText } from "../cells/cell-text.js";
import { columnsOf } from "../cells/columns.js";
import { formatCsvLine } from "../formats/delimited-text.js";
import { numberOrNaN, numberReader } from "../formats/numbers.js";
import { findTotalRows } from "../formats/total-row.js";
import { ROW } from "../schema.js";
import type { Table } from "../table.js";
import { totalWordsOf } from "./block.js";

/** The columns that can be edited in some row or in a new one, and so can be imported again, under their field names. */
export function exportRows(table: Table): string {
  const { list, culture } = table;
  const rows = list.rows.map((row) => ({ row, cells: cellsOf(list, row) }));
  // Saved and new rows may differ in their fields. One row of each shape gives all columns.
  const shapes = new Map(rows.map(({ row, cells }) => [[...cells.keys()].join(), row]));
  const shown = [...shapes.values()].flatMap((row) => columnsOf(list, row));
  const inTemplate = editableInTemplate(list);
  const columns = [...new Map(shown.map((column) => [column.key, column])).values()].filter(
    ({ key }) => inTemplate.includes(key) || rows.some(({ cells }) => cells.get(key)?.some(isEditable)),
  );
  // An empty grid still gives its header, as a file to fill in.
  const header = rows.length ? columns.map(({ names, heading }) => names[0] || heading) : inTemplate;
  if (!header.length) return "";

  const lines = rows.map(({ cells }) =>
    columns.map(({ key }) => {
      const cell = cells.get(key);
      return cell ? writeText(cell, culture) : "";
    }),
  );
  // A spreadsheet that writes decimal commas expects semicolons.
  const delimiter = culture.decimal === "," ? ";" : ",";
  // Quotes tell an import that a row which is called "Total" is an item.
  const hasTotalWord = totalWordsOf(table);
  const readNumber = numberReader(culture, []);
  const numbersOf = (line: string[]) => line.map((text) => numberOrNaN(readNumber(text)));
  const hasTotalRows = findTotalRows(lines, (line) => line.some(hasTotalWord), numbersOf).size > 0;
  const body = lines.map((line) => formatCsvLine(line, delimiter, hasTotalRows ? hasTotalWord : undefined));
  return formatCsvLine(header, delimiter) + body.join("");
}

function editableInTemplate(list: BoundListElement): string[] {
  const own = [...list.querySelectorAll("template")].find((found) => found.closest("bound-list") === list);
  const id = list.getAttribute("template");
  const template = id ? rootOf(list).getElementById(id) : own;
  const row = template instanceof HTMLTemplateElement ? template.content.querySelector(ROW) : null;
  const names = [...(row?.querySelectorAll("[name]") ?? [])]
    .filter(isCellField)
    .filter((field) => field.closest(ROW) === row && isEditable(field) && holdsText([field]))
    .map((field) => nameWithinRow(nameOf(field)));
  return [...new Set(names)].filter(Boolean);
}

function nameWithinRow(name: string): string {
  return relativePath(name, rowPathsIn(name).at(-1) ?? "") ?? name;
}
