import { closest } from "../dom/safe.js";
import type { BoundListElement, BoundRowEvent } from "../list/index.js";
import { Sorter } from "./commands/sort.js";
import { Drag } from "./drag/drag.js";
import { rowChange } from "./history/row-changes.js";
import { handleFileDrag } from "./input/file-drop.js";
import { handleKey } from "./input/keyboard.js";
import { RangeKeys } from "./input/range-keys.js";
import { handleHeadingClick, handleMouseDown } from "./input/range-pointer.js";
import { Toolbar } from "./input/toolbar.js";
import { listenToJQueryChanges } from "./jquery.js";
import { CALCULATED, SELECTED, SORT } from "./schema.js";
import { Sheet } from "./sheet.js";
import type { GridElement } from "./table.js";
import { handleCopy } from "./transfer/copy.js";
import { handlePaste } from "./transfer/paste.js";

export const EDIT_EVENTS = ["input", "change"];
export const CLIPBOARD_EVENTS = ["copy", "cut", "paste"];
export const GRID_EVENTS = [
  ...EDIT_EVENTS,
  ...["keydown", "focusin", "click", "touchstart", "pointerdown", "mousedown"],
  ...["dragenter", "dragover", "dragleave", "drop"],
  ...["bound-add", "bound-remove", "bound-move", "bound-change", "bound-reload"],
];

/** Hands each event to the part that it concerns. */
export class Controller {
  readonly sheet: Sheet;
  readonly drag: Drag;
  readonly toolbar: Toolbar;
  readonly #sorter: Sorter;
  readonly #rangeKeys: RangeKeys;
  #hearsJQuery = false;

  constructor(grid: GridElement, list: BoundListElement, hearEdits: (hear: boolean) => void) {
    this.sheet = new Sheet(grid, list, {
      hearEdits,
      historyChanged: () => this.toolbar.update(),
      cellChanged: (field) => this.#sorter.noteEdit(field),
    });
    this.drag = new Drag(this.sheet);
    this.toolbar = new Toolbar(this.sheet);
    this.#sorter = new Sorter(this.sheet);
    this.#rangeKeys = new RangeKeys(this.sheet);
    this.toolbar.update();

    // No event says that a batch has begun, and the cells that it edits belong in one step with its rows.
    const batch = list.batch.bind(list);
    list.batch = (changes) => this.sheet.history.group(() => batch(changes));
  }

  handleEvent(event: Event): void {
    const { sheet, drag } = this;
    switch (event.type) {
      case "keydown":
        drag.handleKey(event as KeyboardEvent);
        handleKey(sheet, this.#rangeKeys, event as KeyboardEvent);
        break;
      case "focusin":
        this.#handleFocus(event);
        break;
      case "input":
      case "change":
        this.#handleEdit(event);
        break;
      case "click":
        this.#handleClick(event as MouseEvent);
        break;
      case "touchstart":
        drag.preventDefaultOnHandle(event);
        break;
      case "pointerdown":
        drag.handlePointerDown(event as PointerEvent);
        break;
      case "mousedown":
        handleMouseDown(sheet, event as MouseEvent);
        break;
      case "dragenter":
      case "dragover":
      case "dragleave":
      case "drop":
        handleFileDrag(sheet, event as DragEvent);
        break;
      case "copy":
      case "cut":
        handleCopy(sheet, event as ClipboardEvent);
        break;
      case "paste":
        handlePaste(sheet, event as ClipboardEvent);
        break;
      case "reset":
        if (!event.defaultPrevented && event.target === sheet.form) this.#reset();
        break;
      case "bound-reload":
        this.#reset();
        break;
      case "bound-add":
      case "bound-move":
      case "bound-remove":
        if (event.type !== "bound-remove" && event.target === sheet.list) this.#sorter.forget();
        sheet.history.record(rowChange(event as BoundRowEvent), sheet.list);
        break;
      case "bound-change":
        this.#handleRowsChanged();
        break;
    }
  }

  #handleFocus(event: Event): void {
    const { sheet } = this;
    const target = event.target as Element;
    sheet.editor.noteFocus(event);
    this.#rangeKeys.noteFocus();
    // The range stays while the focus is on a button, which may be about to use it.
    if (target.matches(`[name]:not(button, [${SELECTED}])`)) sheet.selection.clear();
    this.#hearsJQuery ||= listenToJQueryChanges(sheet.list, (change) => this.#handleEdit(change));
  }

  #handleEdit(event: Event): void {
    const { sheet } = this;
    if (closest(event.target as Element, `[${CALCULATED}]`)) return;
    sheet.editor.noteEdit(event);
    if (sheet.history.isReplaying) return;
    if (event.isTrusted && event.type === "input") sheet.selection.clear();
    sheet.problems.redraw();
    // A ticked box posts one more value.
    if (event.type === "change") sheet.problems.checkLimitSoon({ reveal: true });
  }

  #handleClick(event: MouseEvent): void {
    this.#rangeKeys.noteClick();
    this.drag.preventDefaultOnHandle(event);
    if (event.defaultPrevented || handleHeadingClick(this.sheet, event)) return;
    this.toolbar.handleClick(event);
    const sortButton = closest(event.target as Element, `[${SORT}]`);
    if (!sortButton) return;
    event.preventDefault();
    this.#sorter.sortBy(sortButton);
  }

  #handleRowsChanged(): void {
    const { sheet } = this;
    this.drag.end();
    sheet.history.closeStep();
    sheet.selection.clear();
    sheet.problems.redraw();
    sheet.problems.checkLimitSoon({ reveal: true });
  }

  #reset(): void {
    this.sheet.reset();
    this.#sorter.forget();
  }
}
