// Sorts out what other code did to a tree. Rows that it inserts, removes or moves are edits. A list whose fields and
// markers it rewrites, as a morph does, is a new load.
import { groupBy } from "../../collections/index.js";
import { isField, nameOf } from "../../dom/fields.js";
import { closest, contains, matches } from "../../dom/safe.js";
import { hasPrefix } from "../../keys/index.js";
import { fieldsIn } from "../dom/fields.js";
import { findWithin } from "../dom/query.js";
import { enclosingRows, rowOf } from "../model/row.js";
import { ACTION, AT_LIMIT, CONTAINER, DELETED, FOR, MARKER, NUMBER, READY, ROW, SUSPENDED } from "../schema.js";

export interface ForeignChanges {
  /** Whether the tree has to be read again. */
  needsReading: boolean;
  /** Whether a field was disabled or enabled, or lost its options. */
  mayChangePosting: boolean;
  /** The lists and objects that have to start again from their markup. */
  readonly rewritten: Set<HTMLElement>;
  /** Those of them that got wholly new content. */
  readonly refilled: Set<HTMLElement>;
  /** What was inserted into a row or renamed in it, and may carry another row's key. */
  readonly strays: Set<Element>;
  hasInsertedChoice: boolean;
}

const STRUCTURE = `${ROW},${MARKER},[name],template`;
/** No server renders these, so a morph takes them away. */
const OWN_MARKS = [READY, DELETED, SUSPENDED, AT_LIMIT];
const SETTINGS = ["name", "index", "ids", "template", "item", "src", "delete-field", "order-field"];

/** The fields that came into a row after the row itself. A widget may give one its first name again and again. */
const lateFields = new WeakSet<Element>();

export function classify(records: MutationRecord[]): ForeignChanges {
  const changes: ForeignChanges = {
    needsReading: false,
    mayChangePosting: false,
    rewritten: new Set(),
    refilled: new Set(),
    strays: new Set(),
    hasInsertedChoice: false,
  };
  for (const record of records) {
    if (record.attributeName) noteAttribute(changes, record.target as Element, record.attributeName);
    else noteChildren(changes, record);
  }
  const telling = records.filter(({ attributeName }) => !attributeName || attributeName === "value");
  for (const [container, own] of groupBy(telling, ({ target }) => closest(target as Element, CONTAINER))) {
    if (container && isRefilled(container, own)) changes.refilled.add(container);
    if (container && (changes.refilled.has(container) || showsOtherRecords(own))) changes.rewritten.add(container);
  }
  changes.needsReading ||= changes.rewritten.size > 0;
  return changes;
}

function markRewritten(changes: ForeignChanges, element: Element): void {
  const container = closest(element, CONTAINER);
  if (container) changes.rewritten.add(container);
}

function noteAttribute(changes: ForeignChanges, element: Element, attribute: string): void {
  if (attribute === "disabled") changes.mayChangePosting = true;
  // A button with `data-bound-for` has its marks from another list.
  else if (OWN_MARKS.includes(attribute) && !matches(element, `[${attribute}],[${FOR}]`))
    markRewritten(changes, element);
  else if (attribute === "name" && isField(element)) noteRename(changes, element);
  else if (attribute === "name" || (SETTINGS.includes(attribute) && matches(element, CONTAINER))) {
    changes.needsReading = true;
  }
}

function noteRename(changes: ForeignChanges, field: Element): void {
  changes.needsReading = true;
  const row = rowOf(closest(field, ROW));
  if (!row || !nameOf(field) || hasPrefix(nameOf(field), row.prefix)) return;
  const keepsPrefix = fieldsIn(row.element).some((other) => hasPrefix(nameOf(other), row.prefix));
  if (keepsPrefix || lateFields.has(field)) changes.strays.add(field);
  else markRewritten(changes, field);
}

const elementsIn = (nodes: NodeList) => [...nodes].filter((node) => node instanceof Element);
const holds = (selector: string) => (element: Element) => findWithin(element, selector).length > 0;

function noteChildren(changes: ForeignChanges, { target, addedNodes, removedNodes }: MutationRecord): void {
  const parent = target as Element;
  const added = elementsIn(addedNodes);
  if (removedNodes.length && matches(parent, `[${NUMBER}]`)) markRewritten(changes, parent);
  changes.mayChangePosting ||= parent instanceof HTMLSelectElement;
  changes.needsReading ||= [...added, ...elementsIn(removedNodes)].some(holds(STRUCTURE));
  changes.hasInsertedChoice ||= added.some(holds("[type=radio]:checked"));
  if (!enclosingRows(parent).length) return;
  for (const element of added.filter((one) => !matches(one, ROW))) {
    for (const field of findWithin(element, "input,select,textarea,[name]")) lateFields.add(field);
    changes.strays.add(element);
  }
}

const addsRow = ({ addedNodes }: MutationRecord) => elementsIn(addedNodes).some(holds(ROW));
const removesRow = ({ removedNodes }: MutationRecord) => elementsIn(removedNodes).some(holds(ROW));

/** Its template or its add button went, and others came: the content was replaced, and not just some rows. */
function isRefilled(container: Element, records: MutationRecord[]): boolean {
  const holdsFixture = (element: Element) =>
    findWithin(element, `template,[${ACTION}=add]`).some((fixture) => !element.contains(fixture.closest(ROW)));
  const outsideRows = records.filter(({ target }) => !contains(container, closest(target as Element, ROW)));
  const lost = outsideRows.flatMap(({ removedNodes }) => elementsIn(removedNodes)).filter((one) => !one.isConnected);
  return lost.some(holdsFixture) && outsideRows.some((record) => addsRow(record) || removesRow(record));
}

/**
 * A morph of the rows alone may leave no other trace than new default values. Scripts set those too, but seldom
 * together with hidden values or with the rows themselves.
 */
function showsOtherRecords(records: MutationRecord[]): boolean {
  const inputs = records.flatMap(({ attributeName, target }) =>
    attributeName && target instanceof HTMLInputElement ? target : [],
  );
  const hasNewDefault = inputs.some(({ type }) => !["hidden", "radio", "checkbox"].includes(type));
  if (!hasNewDefault) return false;
  return (
    inputs.some(({ type }) => type === "hidden") || records.some((record) => addsRow(record) || removesRow(record))
  );
}
