import { inheritedAttribute, statedCulture } from "../dom/culture.js";
import { closest, findAll, rootOf } from "../dom/safe.js";
import { guardSubmits } from "../dom/submit-guard.js";
import type { BoundListElement } from "../list/index.js";
import { selectRange } from "./commands/ranges.js";
import { replay } from "./commands/replay.js";
import { CLIPBOARD_EVENTS, Controller, EDIT_EVENTS, GRID_EVENTS } from "./controller.js";
import type { Problem } from "./problems/problem.js";
import { DEFAULT_VALUE_LIMIT, statedValueLimit } from "./problems/value-limit.js";
import type { Corner } from "./selection/selection.js";
import type { Sheet } from "./sheet.js";
import { adoptStyles } from "./styles.js";
import { exportRows } from "./transfer/export.js";
import { type ImportOptions, importRows } from "./transfer/import.js";
import type { ImportResult } from "./transfer/transfer.js";

// Node has no HTMLElement, and importing this module there must not throw.
const Base = globalThis.HTMLElement ?? (Object as never);

/**
 * Makes the `<bound-list>` inside it work like a spreadsheet: keys between cells, ranges, copy and paste, import and
 * export, sorting, dragging, undo and redo.
 *
 * @tagname bound-grid
 * @attr culture - The culture in which the server reads the form. Default: `data-bound-culture`, else `lang`.
 * @attr value-limit - The server's limit on form values. A form over it is not sent. Without it, 1024 gives a warning.
 * @attr export-name - The name of the file that the export button saves.
 */
export class BoundGridElement extends Base {
  #controller: Controller | undefined;
  #connection: AbortController | undefined;

  get culture(): string {
    return this.getAttribute("culture") || statedCulture(this) || inheritedAttribute(this, "lang") || "en";
  }

  set culture(name: string) {
    this.setAttribute("culture", name);
  }

  get valueLimit(): number {
    return statedValueLimit(this) ?? DEFAULT_VALUE_LIMIT;
  }

  set valueLimit(limit: number) {
    this.setAttribute("value-limit", `${limit}`);
  }

  /** The selected range as rows of fields. It is empty if nothing is selected. */
  get selection(): HTMLElement[][] {
    const cells = this.#currentController()?.sheet.selection.range?.cells ?? [];
    return cells.map((row) => row.flatMap((cell) => cell?.[0] ?? []));
  }

  /** The problems that are open. */
  get problems(): Problem[] {
    return this.#currentController()?.sheet.problems.open ?? [];
  }

  /** Selects the range between two fields, and moves the focus into it. Without arguments, it selects nothing. */
  select(fromField?: Element | null, toField = fromField): void {
    const sheet = this.#sheet();
    if (fromField && toField) selectRange(sheet, cornerOf(sheet, fromField), cornerOf(sheet, toField));
    else sheet.selection.clear();
  }

  /** Accepts the marked cells as they are, so that the form can be sent. */
  dismissProblems(): void {
    this.#sheet().problems.dismiss();
  }

  /** Appends the rows of CSV, TSV or a workbook, as one step. Bad input does not reject: it is listed in `problems`. */
  async import(textOrFile: string | Blob, options: ImportOptions = {}): Promise<ImportResult> {
    if (typeof textOrFile !== "string" && !textOrFile?.arrayBuffer) {
      throw new TypeError("<bound-grid>: import takes a string or a File.");
    }
    return importRows(this.#sheet(), textOrFile, options);
  }

  /** The live rows as CSV that `import` reads back. */
  export(): string {
    return exportRows(this.#sheet());
  }

  /** False if there is nothing to undo, or the list refused. */
  undo(): boolean {
    return replay(this.#sheet(), "undo");
  }

  /** False if there is nothing to redo, or the list refused. */
  redo(): boolean {
    return replay(this.#sheet(), "redo");
  }

  connectedCallback(): void {
    const root = rootOf(this);
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    const handle = (event: Event) => this.#currentController()?.handleEvent(event);
    this.#listen(GRID_EVENTS, true);
    for (const type of CLIPBOARD_EVENTS) this.ownerDocument.addEventListener(type, handle, { signal });
    root.addEventListener("reset", handle, { signal });
    guardSubmits(root, BoundGridElement.#mayPost);
    adoptStyles(root, signal);

    this.ownerDocument.addEventListener("DOMContentLoaded", this.#start, { signal });
    customElements.whenDefined("bound-list").then(this.#start);
  }

  disconnectedCallback(): void {
    this.#connection?.abort();
    this.#controller?.drag.end();
  }

  static #mayPost(form: HTMLFormElement, skipsChecks: boolean): boolean {
    if (skipsChecks) return true;
    return findAll(rootOf(form), "bound-grid").every((grid) => {
      const sheet = grid instanceof BoundGridElement ? grid.#currentController()?.sheet : undefined;
      return sheet?.form !== form || sheet.problems.allowsSubmit();
    });
  }

  #listen(types: readonly string[], listening: boolean): void {
    for (const type of types) {
      if (listening) this.addEventListener(type, this.#handleOwn, { passive: false });
      else this.removeEventListener(type, this.#handleOwn);
    }
  }

  /** Runs when the markup is complete. A form may be over the value limit before anyone edits it. */
  readonly #start = (): void => {
    const controller = this.ownerDocument.readyState === "loading" ? undefined : this.#currentController();
    controller?.toolbar.update();
    controller?.sheet.problems.checkLimitSoon({ reveal: false });
  };

  /** A grid that is nested in a row handles its own events. */
  readonly #handleOwn = (event: Event): void => {
    if (closest(event.target as Element, "bound-grid") === this) this.#currentController()?.handleEvent(event);
  };

  /** Looked up on use: the list may be parsed or defined after the grid, or be swapped for another. */
  #currentController(): Controller | undefined {
    if (this.#controller && this.contains(this.#controller.sheet.list)) return this.#controller;
    const list = this.querySelector<BoundListElement>("bound-list:defined");
    this.#controller = list ? new Controller(this, list, (hear) => this.#listen(EDIT_EVENTS, hear)) : undefined;
    return this.#controller;
  }

  #sheet(): Sheet {
    const sheet = this.#currentController()?.sheet;
    if (!sheet) throw new Error("<bound-grid> has no <bound-list>. Put one inside it, and load bound-list.js too.");
    return sheet;
  }
}

function cornerOf(sheet: Sheet, field: Element): Corner {
  const place = sheet.locate(field);
  if (place?.key === undefined) throw new TypeError("<bound-grid>: select takes fields in the grid's own rows.");
  return { row: place.row, key: place.key };
}
