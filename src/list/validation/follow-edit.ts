import { nameOf } from "../../dom/fields.js";
import { hasValue } from "../dom/fields.js";
import { enclosingRows } from "../model/row.js";
import { treeOf } from "../model/tree.js";
import { noteCheckedRadios } from "../repair/radios.js";
import { checkGapsIn } from "../transaction/transaction.js";
import { showTexts } from "../view/texts.js";
import { formsWithErrors } from "./errors.js";
import { recheck } from "./rules.js";

/**
 * Follows an `input`, `change` or `bound-change` event: texts, fillers and errors all depend on the values.
 */
export function followEdit({ target, type }: Event): void {
  if (!(target instanceof HTMLElement)) return;
  const rows = enclosingRows(target);
  rows.forEach(showTexts);
  if (rows[0] && target instanceof HTMLInputElement && target.type === "radio") {
    const tree = treeOf(rows[0].list.element);
    noteCheckedRadios(tree, tree.root, hasValue("name", nameOf(target)));
  }
  if (type !== "bound-change") checkGapsIn(rows);
  for (const form of formsWithErrors()) recheck(form, target);
}
