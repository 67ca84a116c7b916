// Brings numbers, texts, order fields and buttons up to date, touching only the rows for which they changed.
import type { Field } from "../../dom/fields.js";
import { setText } from "../dom/attributes.js";
import { findWithin } from "../dom/query.js";
import type { Change } from "../model/change.js";
import type { List } from "../model/list.js";
import type { Row, RowView } from "../model/row.js";
import { fieldsOrHiddenAt } from "../rows/parts.js";
import { INDEX, LABEL, MARKER, NUMBER, ROW, TEXT } from "../schema.js";
import { LIST_BUTTON, showButton, showControls, targetOf } from "./buttons.js";
import { showTexts } from "./texts.js";

/** The facts that decide whether a row's buttons can act, as bits. */
const AT_MIN = 1;
const AT_MAX = 2;
const FIRST = 4;
const LAST = 8;
const DELETED = 16;

export function render(change: Change, list: List): void {
  renderPositions(change, list);
  renderButtons(list);
}

function renderPositions(change: Change, list: List): void {
  const { allRows, liveRows } = list;
  const orderField = list.setting("order-field");
  const isSequential = list.indexMode === "sequential";
  let liveCount = 0;
  allRows.forEach((row, position) => {
    const view = row.view ?? createView(row);
    // A deleted row has no number, but keeps its index.
    const number = liveRows[liveCount] === row ? ++liveCount : 0;
    const index = isSequential ? Number(row.key) : position;
    if (view.number === number && view.index === index) return;
    showPosition(view, number, index);
    if (orderField && number) setValue(fieldsOrHiddenAt(change, row, orderField)[0] as Field, number - 1);
  });
}

export function renderButtons(list: List): void {
  const { length } = list.liveRows;
  const limits = (length <= list.min ? AT_MIN : 0) | (length >= list.max ? AT_MAX : 0);
  for (const row of list.allRows) {
    const { view } = row;
    if (!view) continue;
    const place = (view.number === 1 ? FIRST : 0) | (view.number === length ? LAST : 0);
    const buttonState = limits | (view.number ? place : DELETED);
    if (view.buttonState !== buttonState) for (const button of view.buttons) showButton(button, list, row);
    view.buttonState = buttonState;
  }
  renderControls(list, limits);
}

function renderControls(list: List, limits: number): void {
  const state = `${limits} ${list.liveRows.length > 0}`;
  const hasRestorable = list.restorable.length > 0;
  if (list.shownState !== state || hasRestorable) showControls(list);
  // With rows to restore, the next edit has to look again in any case.
  list.shownState = list.restorable.length ? undefined : state;
}

function createView(row: Row): RowView {
  const { element, list } = row;
  const markers = findWithin(element, MARKER).filter((marker) => marker.closest(ROW) === element);
  const matching = (selector: string) => markers.filter((marker) => marker.matches(selector));
  row.view = {
    positionMarkers: matching(`[${NUMBER}],[${LABEL}],[${INDEX}]`),
    textMarkers: matching(`[${TEXT}]`),
    buttons: matching(LIST_BUTTON).filter((button) => targetOf(button) === list.element),
  };
  showTexts(row);
  return row.view;
}

function showPosition(view: RowView, number: number, index: number): void {
  view.number = number;
  view.index = index;
  for (const marker of view.positionMarkers) {
    const text = number ? `${number}` : "";
    const label = marker.getAttribute(LABEL);
    if (label) marker.setAttribute("aria-label", label.replaceAll("{row}", text));
    if (marker.hasAttribute(NUMBER)) setText(marker, text);
    if (marker.hasAttribute(INDEX)) setValue(marker as Field, index);
  }
}

/** Sets the default too, which is what a reset returns to. */
function setValue(field: Field, value: number): void {
  field.value = `${value}`;
  field.setAttribute("value", field.value);
}
