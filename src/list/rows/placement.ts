import { removeItem } from "../../collections/index.js";
import { findFirst } from "../../dom/safe.js";
import { type Place, placeBefore, placeOf, put } from "../dom/move.js";
import { findOwn } from "../dom/query.js";
import type { Change } from "../model/change.js";
import type { Row } from "../model/row.js";
import { keptIdsIn } from "../naming/kept-ids.js";
import { ownedOutside, surroundings } from "../naming/outside.js";
import { retireReferences } from "../naming/references.js";
import { ACTION } from "../schema.js";
import { removeFiller } from "./fillers.js";

const PARENTS: Record<string, string> = { tr: "tbody", tbody: "table", li: "ul,ol" };

/** Puts a new or live row at a position among the live rows. What is not a row stays where it is. */
export function placeRow(row: Row, to: number): void {
  const { allRows, liveRows } = row.list;
  const from = row.element.parentNode ? liveRows.indexOf(row) : -1;
  if (from === to) return;
  const neighbour = liveRows[to] ?? allRows.at(-1);
  const goesAfter = !liveRows[to] || (from >= 0 && from < to);
  if (neighbour) put(row.element, goesAfter ? placeOf(neighbour.element) : placeBefore(neighbour.element));
  else put(row.element, placeInEmptyList(row));

  if (from >= 0) unlist(row);
  allRows.splice(allRows.lastIndexOf(neighbour as Row) + Number(goesAfter), 0, row);
  liveRows.splice(to, 0, row);
}

function unlist(row: Row): void {
  removeItem(row.list.allRows, row);
  removeItem(row.list.liveRows, row);
}

/** Takes a row off the page, with what it owns outside itself. */
export function detachRow(change: Change, row: Row): void {
  const { list, element } = row;
  change.prepareRename();
  leaveList(change, row);
  change.noteDeparture(element);
  unlist(row);
  // A template made from the first row now goes on the page, where a cached copy of the page can still find it.
  if (!list.allRows[0] && list.template && !list.template.parentNode) element.after(list.template);
  list.lastParent = element.parentElement;
  element.remove();
}

/** Cuts a row's ties to the page around its list, whoever has removed it. */
export function leaveList(change: Change, row: Row): void {
  // Asked while the row is still there, so that the ids of its widgets stay reserved.
  keptIdsIn(change, row.list);
  removeFiller(row);
  packOwned(change, row);
  retireReferences(change, row);
  row.forgetContent();
}

/** Moves what a row owns outside itself into it, where it is renamed with the row until that is adopted again. */
function packOwned(change: Change, row: Row): void {
  for (const owned of ownedOutside(change, row)) {
    // A field inside its label has come with the label.
    if (row.element.contains(owned)) continue;
    row.packed.push([owned, placeOf(owned)]);
    row.element.append(owned);
  }
  surroundings(change, row.list).delete(row.key.toLowerCase());
}

/** Where the template stands, if such a row may stand there, else ahead of the buttons. */
function placeInEmptyList({ list: { element, template, lastParent }, element: row }: Row): Place {
  const parents = PARENTS[row.localName];
  if (template && element.contains(template) && template.matches(`:is(${parents ?? "*"})>*`))
    return placeBefore(template);
  const parent = (parents && (findOwn(element, parents)[0] ?? findOwn(element, "table")[0])) || lastParent || element;
  return [parent, findFirst(parent, `:scope>:is([${ACTION}],:has([${ACTION}]))`)];
}
