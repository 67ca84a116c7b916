import { replay } from "../commands/replay.js";
import { ACTION } from "../schema.js";
import type { Sheet } from "../sheet.js";
import { exportRows } from "../transfer/export.js";
import { importRows } from "../transfer/import.js";

const FILE_TYPES = ".csv,.tsv,.txt,.xlsx,.xlsm";
// Excel needs it to read a file as UTF-8.
const BYTE_ORDER_MARK = "\ufeff";
// Safari reads the file only after the click has returned.
const DOWNLOAD_LIFETIME_MS = 60_000;

/** The buttons for undo, redo, import and export. */
export class Toolbar {
  readonly #sheet: Sheet;
  /** It is never on the page, where the form would post it. */
  readonly #picker = Object.assign(document.createElement("input"), { type: "file", accept: FILE_TYPES });

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
    this.#picker.addEventListener("change", () => {
      const file = this.#picker.files?.[0];
      // Choosing the same file again must fire `change` too.
      this.#picker.value = "";
      if (file) importRows(sheet, file, {});
    });
  }

  handleClick(event: Event): void {
    const action = (event.target as Element).closest(`[${ACTION}]`)?.getAttribute(ACTION);
    if (action === "undo" || action === "redo") replay(this.#sheet, action);
    else if (action === "import") this.#picker.click();
    else if (action === "export") this.#download();
    else return;
    // A button without a type would submit the form.
    event.preventDefault();
  }

  /** Disables undo and redo while they have nothing to do. */
  update(): void {
    const sheet = this.#sheet;
    const { focused } = sheet;
    const buttons = sheet.findOwn(`[${ACTION}=undo], [${ACTION}=redo]`);
    for (const button of buttons) {
      button.toggleAttribute("disabled", !sheet.history.has(button.getAttribute(ACTION) === "undo" ? "undo" : "redo"));
    }
    // A disabled button drops the focus.
    const hasLostFocus = buttons.some((button) => button === focused && button.hasAttribute("disabled"));
    if (hasLostFocus) buttons.find((button) => !button.hasAttribute("disabled"))?.focus();
  }

  #download(): void {
    const { grid, list } = this.#sheet;
    const file = new Blob([BYTE_ORDER_MARK, exportRows(this.#sheet)], { type: "text/csv" });
    const link = document.createElement("a");
    link.href = URL.createObjectURL(file);
    link.download = grid.getAttribute("export-name") || `${list.name || "rows"}.csv`;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_LIFETIME_MS);
  }
}
