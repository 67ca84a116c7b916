// Reads lists and objects from the page, and repairs the markup that would lose data.
import { type Field, nameOf } from "../../dom/fields.js";
import { findAll } from "../../dom/safe.js";
import { joinPath, sameName, shapeOf } from "../../keys/index.js";
import { findInForm } from "../dom/fields.js";
import { closestAncestor, findOwn, referredTo } from "../dom/query.js";
import type { Change } from "../model/change.js";
import { type List, listOf } from "../model/list.js";
import { pathOf } from "../model/paths.js";
import { report } from "../model/report.js";
import { prefixObject } from "../naming/bare-names.js";
import { renderedPrefix } from "../naming/rendered-prefix.js";
import { makeObjectIdsUnique } from "../naming/unique-ids.js";
import { INDEX_FIELD, indexFieldsIn } from "../rows/index-fields.js";
import { CONTAINER, FILLER, INDEX_PROPERTY, LIST, READY, ROW, SCOPE } from "../schema.js";
import { gatherBareHidden } from "./bare-hidden.js";
import { gatherCheckboxFallbacks } from "./checkbox-fallbacks.js";
import { inferMode, renderedMode } from "./infer-mode.js";
import { noteInitialValues } from "./initial-state.js";
import { findProblem } from "./problems.js";
import { readRows } from "./read-rows.js";
import type { FoundRows } from "./row-keys.js";

/** Reads the lists and objects directly inside a row or an object. */
export function readInside(change: Change, parent: Element): void {
  for (const container of findOwn(parent, CONTAINER, `${SCOPE},${LIST}`)) readContainer(change, container);
}

export function readContainer(change: Change, container: HTMLElement): void {
  const { tree } = change;
  const isRead = container.localName === LIST ? readList(change, listOf(container)) : readObject(change, container);
  if (isRead && !tree.loaded.has(container)) {
    tree.loaded.add(container);
    container.setAttribute(READY, "");
    if (container.isConnected) noteInitialValues(tree, container);
  }
}

function readObject(change: Change, object: HTMLElement): boolean {
  gatherFromForm(change, object);
  prefixObject(change, object);
  makeObjectIdsUnique(change, object, pathOf(object));
  readInside(change, object);
  return true;
}

/** False where the list's markup cannot work, and is left as it is. */
function readList(change: Change, list: List): boolean {
  const { element, path } = list;
  list.template = findTemplate(list) ?? list.template ?? change.tree.madeTemplates.get(shapeOf(path));
  const found: FoundRows = new Map(findOwn(element, ROW).map((row) => [row, renderedPrefix(row, path)]));
  const indexFields = findIndexFields(change, list);
  if (!list.isStarted) list.problem = findProblem(list, found, renderedMode(list, found, indexFields));
  if (list.problem) {
    report("error", change.tree, element, list.problem);
    return false;
  }

  change.tree.hasStableLists ||= list.hasStableIds;
  gatherFromForm(change, element);
  if (!list.isStarted) {
    gatherBareHidden(list, found);
    inferMode(change, list, found, indexFields);
  }
  readRows(change, list, found, indexFields);
  list.shownState = undefined;
  removeStrayFillers(list);
  change.readLists.add(list);

  if (element.querySelector(CONTAINER)) {
    for (const row of list.allRows) readInside(change, row.element);
    readInside(change, element);
  }
  return true;
}

function gatherFromForm({ tree }: Change, container: HTMLElement): void {
  const form = container === tree.root && tree.form;
  if (form) gatherCheckboxFallbacks(container, form);
}

function findTemplate({ element }: List): HTMLTemplateElement | undefined {
  const candidates = element.getAttribute("template")
    ? [referredTo(element, "template")]
    : findOwn(element, "template");
  return candidates.find(
    (found): found is HTMLTemplateElement => found instanceof HTMLTemplateElement && !!found.content.querySelector(ROW),
  );
}

/** A copy of a row, or of the whole page, brings the fillers that were in it. */
function removeStrayFillers({ element, allRows }: List): void {
  const fillers = findAll(element, `[${FILLER}]`).filter((filler) => closestAncestor(filler, LIST) === element);
  const known = new Set<Element | undefined>(fillers.length ? allRows.map(({ filler }) => filler) : []);
  for (const filler of fillers) if (!known.has(filler)) filler.remove();
}

/** The list's `.Index` fields, including those near it. Another keyed list of the same name keeps its own. */
function findIndexFields({ tree }: Change, list: List): Field[] {
  const { element, parentRow, path } = list;
  const form = element === tree.root && tree.form;
  const nearby = parentRow ? findOwn<Field>(parentRow.element, INDEX_FIELD) : form ? findInForm(form, INDEX_FIELD) : [];
  const isLoose = (field: Field) => (field.closest(LIST) ?? element).contains(element) && !element.contains(field);
  const loose = nearby.filter((field) => isLoose(field) && sameName(nameOf(field), joinPath(path, INDEX_PROPERTY)));
  return indexFieldsIn(element, list).concat(loose);
}
