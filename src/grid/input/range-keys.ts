import type { Field } from "../../dom/fields.js";
import { cellsOf } from "../cells/cell.js";
import { clearRange, selectColumns } from "../commands/ranges.js";
import type { Corner } from "../selection/selection.js";
import type { Sheet } from "../sheet.js";
import type { Place } from "../table.js";
import { hasOpenPopup, hasText, isAllSelected, type Step, selectionIsAtEdge, sidewaysStep } from "./caret.js";

const MODIFIER_KEYS = ["Shift", "Control", "Alt", "Meta"];
const CLIPBOARD_CHORDS = ["Ctrl+C", "Ctrl+X", "Ctrl+V", "Ctrl+Shift+V", "Ctrl+Insert", "Shift+Insert", "Shift+Delete"];
const SHIFT_ARROW = /^(Ctrl\+)?Shift\+Arrow/;

/** The keys that select a range or act on it. A key that selects text inside the field is left to the field. */
export class RangeKeys {
  readonly #sheet: Sheet;
  /** What the user last did in the focused field. Undefined if it was only just entered. */
  #lastAction: string | undefined;

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
  }

  noteFocus(): void {
    this.#lastAction = undefined;
  }

  noteClick(): void {
    this.#lastAction = "click";
  }

  /** Returns whether it took the key. Other keys end the selection, apart from those of the clipboard. */
  handle({ row, key = "" }: Place, chord: string, event: KeyboardEvent): boolean {
    if (MODIFIER_KEYS.includes(event.key) || hasOpenPopup(event.target as Field)) return false;
    const isTaken = this.#run({ row, key }, chord, event);
    this.#lastAction = chord;
    if (!isTaken && !CLIPBOARD_CHORDS.includes(chord)) this.#sheet.selection.clear();
    return isTaken;
  }

  #run(here: Corner, chord: string, event: KeyboardEvent): boolean {
    const sheet = this.#sheet;
    const { selection } = sheet;
    const range = selection.active;
    const { anchor, head } = range ?? { anchor: here, head: here };
    const keys = () => selection.keysOf(anchor.row);
    const field = event.target as Field;

    if (range && (chord === "Delete" || chord === "Backspace")) {
      clearRange(sheet, range);
      return true;
    }
    if (range && chord === "Escape") {
      // A dialog around the grid stays open.
      event.stopPropagation();
      selection.clear();
      return true;
    }

    if (SHIFT_ARROW.test(chord) && (range || this.#leavesField(field, event))) {
      this.#extend(anchor, head, event);
    } else if (chord === "Ctrl+Space") {
      selectColumns(sheet, anchor.key, head.key);
    } else if (chord === "Shift+Space" && range) {
      selection.select({ row: anchor.row, key: keys()[0] ?? "" }, { row: head.row, key: keys().at(-1) ?? "" });
    } else if (chord === "Ctrl+A" && (range || !hasText(field) || this.#lastAction === chord)) {
      // The first Ctrl+A selects a field's text. Many follow it with Delete, which must not clear the grid.
      selectColumns(sheet, keys()[0] ?? "", keys().at(-1) ?? "");
    } else {
      return false;
    }
    selection.announce();
    return true;
  }

  #leavesField(field: Field, event: KeyboardEvent): boolean {
    const step = stepOf(field, event);
    const wasJustEntered = this.#lastAction === undefined && isAllSelected(field);
    if (!isVertical(event)) return wasJustEntered || selectionIsAtEdge(field, step);
    if (field instanceof HTMLTextAreaElement) return wasJustEntered || selectionIsAtEdge(field, step);
    return field.type !== "select-multiple";
  }

  /** Moves the head by one cell, or to the edge with Ctrl. */
  #extend(anchor: Corner, head: Corner, event: KeyboardEvent): void {
    const { selection, list } = this.#sheet;
    const distance = stepOf(event.target as Field, event) * (event.ctrlKey || event.metaKey ? Infinity : 1);
    const next = isVertical(event)
      ? { ...head, row: stepAlong(selection.shownRows(), head.row, distance) }
      : { ...head, key: stepAlong(selection.keysOf(anchor.row), head.key, distance) };

    if (next.row === anchor.row && next.key === anchor.key) selection.clear();
    else selection.select(anchor, next);
    cellsOf(list, next.row).get(next.key)?.[0].scrollIntoView({ block: "nearest", inline: "nearest" });
  }
}

function isVertical({ key }: KeyboardEvent): boolean {
  return key === "ArrowUp" || key === "ArrowDown";
}

function stepOf(field: Field, event: KeyboardEvent): Step {
  if (!isVertical(event)) return sidewaysStep(field, event.key);
  return event.key === "ArrowUp" ? -1 : 1;
}

function stepAlong<Item>(items: readonly Item[], from: Item, distance: number): Item {
  return items[Math.max(0, Math.min(items.indexOf(from) + distance, items.length - 1))] ?? from;
}
