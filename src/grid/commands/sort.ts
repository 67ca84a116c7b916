import { type Field, nameOf } from "../../dom/fields.js";
import { joinPath, sameName } from "../../keys/index.js";
import type { BoundListElement } from "../../list/index.js";
import { type Cell, cellsOf } from "../cells/cell.js";
import { kindOf, numberIn } from "../cells/cell-text.js";
import { labelsOfChoices } from "../cells/choices.js";
import { valuesOf } from "../cells/values.js";
import type { Culture } from "../formats/culture.js";
import { dateReader } from "../formats/dates.js";
import { numberReader } from "../formats/numbers.js";
import { CALCULATED, SORT } from "../schema.js";
import type { Table } from "../table.js";

type Direction = "ascending" | "descending";
/** Undefined stands for a blank, which comes last in both directions. */
type SortValue = number | string | undefined;

/** Sorts the rows for `data-bound-sort` buttons, and keeps `aria-sort` on the heading while that order holds. */
export class Sorter {
  readonly #table: Table;
  #sorted: { readonly heading: Element; readonly key: string; readonly isCalculated: boolean } | undefined;

  constructor(table: Table) {
    this.#table = table;
  }

  sortBy(button: HTMLElement): void {
    const { list, culture } = this.#table;
    const key = button.getAttribute(SORT) ?? "";
    const heading = button.closest("th, [role=columnheader]") ?? button;
    const direction = heading.getAttribute("aria-sort") === "ascending" ? "descending" : "ascending";

    const { rows } = list;
    const cells = rows.map((row) => findCell(list, row, key));
    if (rows.length && !cells.some(Boolean)) {
      console.error(`<bound-grid>: the rows have no field "${key}". Set ${SORT} to a field's name within its row.`);
      return;
    }
    const isSorted = reorder(list, sortedRows(rows, sortValues(cells, culture), direction, culture));

    for (const other of this.#table.findOwn("[aria-sort]")) other.removeAttribute("aria-sort");
    if (!isSorted) return;
    if (heading !== button) heading.setAttribute("aria-sort", direction);
    this.#sorted = { heading, key, isCalculated: cells.some((cell) => cell?.[0].hasAttribute(CALCULATED)) };
    this.#table.announce(direction, { column: button.textContent?.trim() || key });
  }

  /** An edit in the sorted column may break the order. If that column is calculated, any edit may. */
  noteEdit(field: Element): void {
    if (!this.#sorted) return;
    const { key, isCalculated } = this.#sorted;
    if (isCalculated || nameOf(field).toLowerCase().endsWith(key.toLowerCase())) this.forget();
  }

  forget(): void {
    this.#sorted?.heading.removeAttribute("aria-sort");
    this.#sorted = undefined;
  }
}

/** A hidden field or a named `<output>` is not a cell, but rows can be sorted by one. */
function findCell(list: BoundListElement, row: HTMLElement, key: string): Cell | undefined {
  const cell = [...cellsOf(list, row)].find(([name]) => sameName(name, key))?.[1];
  if (cell) return cell;
  const fullName = joinPath(list.prefixOf(row), key);
  const other = [...row.querySelectorAll<Field>("input, output")].find((one) => sameName(nameOf(one), fullName));
  return other && [other];
}

function sortValues(cells: readonly (Cell | undefined)[], culture: Culture): SortValue[] {
  const readNumber = numberReader(culture, []);
  const readDate = dateReader(culture, []);
  // A text field without `data-val-number` may still be meant for numbers.
  const hasOnlyNumbers = cells.every((cell) => !cell?.[0].value || numberIn(cell, readNumber));
  return cells.map((cell) => {
    if (!cell) return undefined;
    const [field] = cell;
    const kind = kindOf(cell);
    if (kind === "yes-no") return valuesOf(cell).length;
    if (kind === "choice") return labelsOfChoices(cell, valuesOf(cell)).join(", ") || undefined;

    const text = field.value.trim() || undefined;
    if (text && (kind === "number" || hasOnlyNumbers)) {
      const number = numberIn(cell, readNumber);
      return number ? Number(number) : text;
    }
    // MVC 5 renders a date as a text field with this rule.
    const date = text && field.hasAttribute("data-val-date") ? readDate(text) : undefined;
    return typeof date === "string" ? date : text;
  });
}

function sortedRows(rows: readonly HTMLElement[], values: SortValue[], direction: Direction, { locale }: Culture) {
  const collator = new Intl.Collator(locale.toString(), { numeric: true });
  const sign = direction === "ascending" ? 1 : -1;
  const compare = (a: SortValue, b: SortValue): number => {
    if (typeof a === "number" && typeof b === "number") return sign * (a - b);
    if (typeof a === "string" && typeof b === "string") return sign * collator.compare(a, b);
    return rankOf(a) - rankOf(b);
  };
  const entries = rows.map((row, at) => ({ row, value: values[at] }));
  return entries.sort((a, b) => compare(a.value, b.value)).map(({ row }) => row);
}

/** Numbers come first, then other text, then blanks. */
function rankOf(value: SortValue): number {
  return ["number", "string", "undefined"].indexOf(typeof value);
}

/** False if one of the page's listeners refused a move. */
function reorder(list: BoundListElement, order: readonly HTMLElement[]): boolean {
  list.batch(() => {
    order.forEach((row, position) => {
      list.moveRow(row, position);
    });
  });
  return list.rows.every((row, position) => row === order[position]);
}
