import { rootOf } from "../../dom/safe.js";
import { cellsOf } from "../cells/cell.js";
import { columnsOf } from "../cells/columns.js";
import { headingCellOf } from "../cells/labels.js";
import { selectColumns, selectRange } from "../commands/ranges.js";
import { scrollAtEdge } from "../drag/edge-scroll.js";
import { SORT } from "../schema.js";
import type { Corner } from "../selection/selection.js";
import type { Sheet } from "../sheet.js";

const CONTROL = "a, button, input, select, textarea, label";
// In pixels: less than the height of a row.
const SEARCH_STEP = 16;

/** Starts a range at a mouse press: at once with Shift, or when the pointer is dragged to another cell. */
export function handleMouseDown(sheet: Sheet, event: MouseEvent): void {
  const target = event.target as Element;
  if (event.button !== 0 || event.defaultPrevented || target.closest("a, button")) return;
  const pressed = cornerAt(sheet, target);
  if (!pressed) return;

  const anchor = sheet.selection.active?.anchor ?? cornerAt(sheet, sheet.focused);
  if (event.shiftKey && anchor && !isSameCell(anchor, pressed)) {
    // The focus stays on the anchor, and the pressed field is not opened or ticked.
    event.preventDefault();
    preventNextClick();
    selectRange(sheet, anchor, pressed);
    sheet.selection.announce();
  } else {
    sheet.selection.clear();
    followDrag(sheet, pressed);
  }
}

/** A click on a heading selects its column. On a sort button it takes Ctrl or Shift. Returns whether it did. */
export function handleHeadingClick(sheet: Sheet, event: MouseEvent): boolean {
  const target = event.target as Element;
  const heading = target.closest("th");
  const control = target.closest(CONTROL);
  const hasModifier = event.shiftKey || event.ctrlKey || event.metaKey;
  const [row] = heading ? sheet.list.rows : [];
  if (!row || (control && !(hasModifier && control.hasAttribute(SORT)))) return false;

  const under = columnsOf(sheet.list, row).filter(({ sample }) => headingCellOf(sample, row) === heading);
  const [first, last] = [under[0], under.at(-1)];
  if (!first || !last) return false;
  event.preventDefault();
  const start = event.shiftKey ? sheet.selection.range?.anchor.key : undefined;
  selectColumns(sheet, start ?? first.key, last.key);
  sheet.selection.announce();
  return true;
}

function followDrag(sheet: Sheet, anchor: Corner): void {
  const listeners = new AbortController();
  const options = { signal: listeners.signal, capture: true };
  let head = anchor;
  let pointer: MouseEvent | undefined;

  const pointAt = (event: MouseEvent) => {
    const next = cornerNear(sheet, event, head);
    if (!next || isSameCell(next, head)) return;
    head = next;
    if (isSameCell(head, anchor)) sheet.selection.clear();
    else selectRange(sheet, anchor, head);
  };
  const scrollWhileAtEdge = () => {
    if (listeners.signal.aborted) return;
    if (pointer && sheet.selection.range) {
      scrollAtEdge(anchor.row, pointer.clientY);
      pointAt(pointer);
    }
    requestAnimationFrame(scrollWhileAtEdge);
  };
  const move = (event: MouseEvent) => {
    // The list of an open select takes the release, which the page then never hears of.
    if (!event.buttons) return listeners.abort();
    if (!pointer) requestAnimationFrame(scrollWhileAtEdge);
    pointer = event;
    pointAt(event);
  };
  const release = () => {
    listeners.abort();
    sheet.selection.announce();
  };
  addEventListener("mousemove", move, options);
  addEventListener("mouseup", release, options);
  // A cell's text is selected when it is entered, and the browser would drag that text into another cell.
  addEventListener("dragstart", (event) => event.preventDefault(), options);
}

/** The cell under the pointer. Above or below the rows that are in view, it is the nearest of those. */
function cornerNear(sheet: Sheet, { clientX, clientY }: MouseEvent, head: Corner): Corner | undefined {
  const step = clientY > head.row.getBoundingClientRect().top ? -SEARCH_STEP : SEARCH_STEP;
  for (let y = Math.max(0, Math.min(clientY, innerHeight - 1)); y >= 0 && y < innerHeight; y += step) {
    const corner = cornerAt(sheet, rootOf(sheet.grid).elementFromPoint(clientX, y), head.key);
    if (corner) return corner;
  }
  return undefined;
}

/** The cell at an element: its own, or the one in its table cell or label, or else the row's cell in `fallbackKey`. */
function cornerAt(sheet: Sheet, element: Element | null, fallbackKey?: string): Corner | undefined {
  const place = element && sheet.grid.contains(element) ? sheet.locate(element) : undefined;
  if (!element || !place) return undefined;
  const holder = element.closest("td, th, label");
  const isInHolder = (field: Element) => holder && place.row.contains(holder) && holder.contains(field);
  const nearby = [...cellsOf(sheet.list, place.row)].find(([, [field]]) => isInHolder(field))?.[0];
  const key = place.key ?? nearby ?? fallbackKey;
  return key === undefined ? undefined : { row: place.row, key };
}

function isSameCell(one: Corner, other: Corner): boolean {
  return one.row === other.row && one.key === other.key;
}

function preventNextClick(): void {
  const listeners = new AbortController();
  const options = { signal: listeners.signal, capture: true, once: true };
  addEventListener("click", (event) => event.preventDefault(), options);
  // A release elsewhere brings no click.
  addEventListener("mouseup", () => setTimeout(() => listeners.abort()), options);
}
