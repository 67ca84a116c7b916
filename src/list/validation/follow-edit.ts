import { formOf, nameOf } from "../../dom/fields.js";
import { hasValue } from "../dom/fields.js";
import { enclosingRows } from "../model/row.js";
import { treeOf } from "../model/tree.js";
import { noteCheckedRadios } from "../repair/radios.js";
import { CONTAINER } from "../schema.js";
import { checkGapsAt } from "../transaction/transaction.js";
import { showTexts } from "../view/texts.js";
import { recheck } from "./rules.js";

/** Follows an `input`, `change` or `bound-change` event: texts, fillers and errors all depend on the values. */
export function followEdit({ target }: Event): void {
  if (!(target instanceof HTMLElement) || target instanceof HTMLFormElement) return;
  const rows = enclosingRows(target);
  rows.forEach(showTexts);

  const isContainer = target.matches(CONTAINER);
  const tree = rows[0] && !isContainer ? treeOf(rows[0].list.element) : undefined;
  if (tree && target.matches("[type=radio]")) noteCheckedRadios(tree, tree.root, hasValue("name", nameOf(target)));
  if (tree) checkGapsAt(tree, rows);

  const form = isContainer ? treeOf(target).form : formOf(target);
  if (form) recheck(form, target);
}
