import type { Cell } from "../cells/cell.js";
import { type Kind, kindOf, numberIn, writeText } from "../cells/cell-text.js";
import { clearRange } from "../commands/ranges.js";
import { formatClipboardLine } from "../formats/delimited-text.js";
import { type CopiedCell, formatHtmlTable } from "../formats/html-table.js";
import { numberReader } from "../formats/numbers.js";
import { CALCULATED } from "../schema.js";
import { cellsIn } from "../selection/selection.js";
import type { Sheet } from "../sheet.js";

const COPIED_TYPES: Partial<Record<Kind, CopiedCell["type"]>> = { text: "text", choice: "text", date: "date" };

/** Takes `copy` and `cut`. Without a range, they are left to the browser. */
export function handleCopy(sheet: Sheet, event: ClipboardEvent): void {
  const range = sheet.selection.active;
  if (!range || event.defaultPrevented || !event.clipboardData) return;
  const { culture } = sheet;
  const readNumber = numberReader(culture, []);

  const copy = (cell: Cell | undefined): CopiedCell => {
    // Browsers do not let a password be copied either.
    if (!cell || cell[0].type === "password") return { text: "", type: "other" };
    const kind = kindOf(cell);
    const isNumber = kind === "number" || cell[0].hasAttribute(CALCULATED);
    const number = isNumber ? numberIn(cell, readNumber) : undefined;
    return { text: writeText(cell, culture), number, type: COPIED_TYPES[kind] ?? "other" };
  };
  const rows = range.cells.map((cells) => cells.map(copy));
  const lines = rows.map((cells) => formatClipboardLine(cells.map(({ text }) => text)));
  event.clipboardData.setData("text/plain", lines.join(""));
  event.clipboardData.setData("text/html", formatHtmlTable(rows));
  event.preventDefault();

  if (event.type === "cut") clearRange(sheet, range, "cut");
  else sheet.announce("copied", { count: cellsIn(range).length });
}
