import type { Field } from "../../dom/fields.js";
import { NOTE, ROW } from "../schema.js";

const NOT_LABEL_TEXT = `select, textarea, [data-bound-number], [${NOTE}]`;
const WHITE_SPACE = /\s+/g;

/** The texts that name a field. It searches only the row, as `field.labels` would search the whole page. */
export function labelsOf(field: Field): string[] {
  const labels = [...(field.closest(ROW)?.querySelectorAll("label") ?? [])].filter(
    (label) => label.contains(field) || (field.id && label.htmlFor === field.id),
  );
  const root = field.getRootNode() as Document | ShadowRoot;
  const referenced = (field.getAttribute("aria-labelledby") ?? "")
    .split(" ")
    .map((id) => id && root.getElementById(id));
  return [...[...labels, ...referenced].map(ownText), field.getAttribute("aria-label") ?? ""].filter(Boolean);
}

/** The text of the table's heading above a field. */
export function headingOf(field: Field, row: HTMLElement): string {
  const heading = headingCellOf(field, row);
  return heading?.querySelector("[name]") ? "" : ownText(heading);
}

export function headingCellOf(field: Field, row: HTMLElement): HTMLElement | undefined {
  const cell = field.closest<HTMLTableCellElement>("td, th");
  const table = cell?.closest("table");
  if (!cell || !table || !row.contains(cell)) return undefined;

  const headLines = table.tHead ? [...table.tHead.rows] : [table.rows[0] as HTMLTableRowElement];
  const line = cell.parentElement as HTMLTableRowElement;
  // An item of several lines has a line of headings for each. Otherwise the lowest heading is the column's own.
  const lines = row instanceof HTMLTableSectionElement ? [...row.rows] : [line];
  const slots = bySlot(lines);
  const headings = bySlot(headLines).at(lines[1] ? lines.indexOf(line) : -1);
  return headings?.[slots[lines.indexOf(line)]?.indexOf(cell) ?? -1];
}

/** Lays cells out as the table does, so that one that spans several slots stands in each. */
function bySlot(lines: readonly HTMLTableRowElement[]): HTMLTableCellElement[][] {
  const slots = lines.map((): HTMLTableCellElement[] => []);
  lines.forEach((line, top) => {
    let left = 0;
    for (const cell of line.cells) {
      while (slots[top]?.[left]) left++;
      for (const covered of slots.slice(top, top + cell.rowSpan)) {
        for (let step = 0; step < cell.colSpan; step++) covered[left + step] = cell;
      }
    }
  });
  return slots;
}

/** Without the options of a field inside, and without the row's number. */
function ownText(node: Node | "" | null | undefined): string {
  const collect = (from: Node): string => {
    if (!(from instanceof Element)) return from instanceof Text ? from.data : "";
    return from.matches(NOT_LABEL_TEXT) ? "" : [...from.childNodes].map(collect).join("");
  };
  return node ? collect(node).replace(WHITE_SPACE, " ").trim() : "";
}
