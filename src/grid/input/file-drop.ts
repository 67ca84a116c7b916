import { DROP_TARGET } from "../schema.js";
import type { Sheet } from "../sheet.js";
import { importRows } from "../transfer/import.js";
import { Transfer } from "../transfer/transfer.js";

/** Imports a file that is dropped on the grid. Takes `dragenter`, `dragover`, `dragleave` and `drop`. */
export function handleFileDrag(sheet: Sheet, event: DragEvent): void {
  const { dataTransfer, type } = event;
  // A file field or an upload widget in a row keeps its own drops.
  const isForOthers = event.defaultPrevented || (event.target as Element).matches("input[type=file]");
  const isOurs = !isForOthers && !!dataTransfer?.types.includes("Files");
  const isDisabled = !!sheet.grid.closest("fieldset:disabled");
  const isOver = isOurs && !isDisabled && (type === "dragenter" || type === "dragover");
  sheet.grid.toggleAttribute(DROP_TARGET, isOver);
  if (!isOurs || type === "dragleave") return;

  // Also when disabled, or the browser would leave the page to show the file.
  event.preventDefault();
  if (type !== "drop" || isDisabled) return;
  const [file, second] = dataTransfer?.files ?? [];
  if (second) new Transfer(sheet).refuse("one-file");
  else if (file) importRows(sheet, file, {});
}
