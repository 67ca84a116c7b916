// Sorts out what other code did to a tree. Nearly all of it is an edit. There are two signs of a new load:
// - A morph takes `data-bound-ready` off a list or a row, since no server renders that.
// - A list's content is replaced: all its rows go, together with its template or its add button.
import { groupBy } from "../../collections/index.js";
import { HIDDEN_FIELD, isField, nameOf } from "../../dom/fields.js";
import { closest, matches } from "../../dom/safe.js";
import { hasPrefix } from "../../keys/index.js";
import { fieldsIn } from "../dom/fields.js";
import { closestAncestor, findWithin } from "../dom/query.js";
import { listOf } from "../model/list.js";
import { rowOf } from "../model/row.js";
import { ACTION, AT_LIMIT, BOUNDARY, CONTAINER, DELETED, LIST, MARKER, NUMBER, READY, ROW } from "../schema.js";

export class ForeignChanges {
  /** Whether the tree has to be read again. */
  needsReading = false;
  /** Whether a field was disabled or enabled, or a select's options changed. */
  mayChangePosting = false;
  hasInsertedChoice = false;
  /** The lists, objects and rows that a morph has rewritten. */
  readonly morphed = new Set<HTMLElement>();
  /** The lists that got wholly new content. */
  readonly refilled = new Set<HTMLElement>();
  /** What was inserted into a row or renamed in it, and may carry another row's key. */
  readonly strays = new Set<Element>();
  /** The hidden fields that came or went beside the rows, each with its list. */
  readonly looseFields = new Map<Element, HTMLElement>();
}

const STRUCTURE = `${ROW},${MARKER},[name],template`;
const SETTINGS = ["index", "ids", "template", "item", "src", "delete-field", "order-field"];

/** The fields that came into a row after the row itself. A widget may give one its first name again and again. */
const lateFields = new WeakSet<Element>();

export function classify(records: MutationRecord[]): ForeignChanges {
  const changes = new ForeignChanges();
  for (const record of records) {
    if (record.attributeName) noteAttribute(changes, record.target as HTMLElement, record.attributeName);
    else noteChildren(changes, record);
  }
  const removals = records.filter(({ removedNodes }) => removedNodes.length);
  for (const [list, own] of groupBy(removals, ({ target }) => closest(target as Element, BOUNDARY))) {
    if (list?.localName === LIST && isRefilled(list, own)) changes.refilled.add(list);
  }
  return changes;
}

function noteAttribute(changes: ForeignChanges, element: HTMLElement, attribute: string): void {
  if (attribute === "disabled") changes.mayChangePosting = true;
  if (attribute === READY && !matches(element, `[${READY}]`)) changes.morphed.add(element);
  if (attribute === "name" && isField(element) && hasStrayName(element)) changes.strays.add(element);
  const isSetting = SETTINGS.includes(attribute) && matches(element, CONTAINER);
  changes.needsReading ||= isSetting || ["name", READY, DELETED, AT_LIMIT].includes(attribute);
}

/** Where all the fields of a row were renamed, it is the row that has a new key. */
function hasStrayName(field: Element): boolean {
  const row = rowOf(closest(field, ROW));
  const hasRowPrefix = (other: Element) => !!row && hasPrefix(nameOf(other), row.prefix);
  return !!row && !hasRowPrefix(field) && (lateFields.has(field) || fieldsIn(row.element).some(hasRowPrefix));
}

const elementsIn = (nodes: NodeList) => [...nodes].filter((node) => node instanceof Element);
const holds = (selector: string) => (element: Element) => findWithin(element, selector).length > 0;

function noteChildren(changes: ForeignChanges, { target, addedNodes, removedNodes }: MutationRecord): void {
  const parent = target as Element;
  const added = elementsIn(addedNodes);
  const touched = [...added, ...elementsIn(removedNodes)];
  changes.needsReading ||= touched.some(holds(STRUCTURE)) || matches(parent, `[${NUMBER}]:empty`);
  changes.mayChangePosting ||= parent instanceof HTMLSelectElement;
  changes.hasInsertedChoice ||= added.some(holds("[type=radio]:checked"));

  const holder = closest(parent, BOUNDARY);
  if (holder?.localName === LIST) {
    for (const field of touched.filter((one) => matches(one, HIDDEN_FIELD))) changes.looseFields.set(field, holder);
  }
  if (!rowOf(closest(parent, ROW))) return;
  for (const element of added.filter((one) => !matches(one, ROW))) {
    for (const field of findWithin(element, "input,select,textarea,[name]")) lateFields.add(field);
    changes.strays.add(element);
  }
}

function isRefilled(list: HTMLElement, removals: MutationRecord[]): boolean {
  const holdsFixture = (removed: Element) =>
    !removed.isConnected &&
    findWithin(removed, `template,[${ACTION}=add]`).some((fixture) => !closestAncestor(fixture, ROW));
  const hasLostFixture = removals.flatMap(({ removedNodes }) => elementsIn(removedNodes)).some(holdsFixture);
  return hasLostFixture && !listOf(list).allRows.some(({ element }) => list.contains(element));
}
