import { closest } from "../../dom/safe.js";
import { rowPath } from "../../keys/index.js";
import type { Place } from "../dom/move.js";
import { DELETED, ROW } from "../schema.js";
import type { List } from "./list.js";
import type { KeySlots, Rewrite } from "./rewrite.js";
import { uniqueToken } from "./unique-token.js";

const rows = new WeakMap<Element, Row>();

export const rowOf = (element: Element | null | undefined): Row | undefined => rows.get(element as Element);

export function forgetRow(element: Element): void {
  rows.delete(element);
}

/** The rows that an element is in or is itself, the innermost first. */
export function enclosingRows(element: Element): Row[] {
  const found: Row[] = [];
  for (let row = rowOf(closest(element, ROW)); row; row = row.list.parentRow) found.push(row);
  return found;
}

/** A row's numbers, texts and buttons, with what they last showed: an edit elsewhere need not touch them. */
export interface RowView {
  readonly positionMarkers: HTMLElement[];
  readonly textMarkers: HTMLElement[];
  readonly buttons: HTMLElement[];
  number?: number;
  index?: number;
  buttonState?: number;
}

export class Row {
  /** Stands in for the key where something has to be unique to this row, whatever its position. */
  readonly token = uniqueToken();
  /** The key that the server rendered it with. */
  firstKey?: string;
  view?: RowView;
  /** Where its key stands in its attributes. Dropped whenever something in the row changes. */
  keySlots?: KeySlots;
  /** Whether it posts a value whatever the user does. Dropped along with the slots. */
  alwaysPosts?: boolean;
  /** Whether it posted nothing when that was last checked. */
  postsNothing = false;
  /** Whether it is numbered after the other rows, because it posts nothing and can have no filler. */
  isSkipped = false;
  /** The hidden field that keeps the server from stopping at this row. */
  filler?: HTMLInputElement;
  /** In a list without a template: its markup before any widget changed it, from which a duplicate is made. */
  original?: HTMLElement;
  /** Where it stood among the live rows when it was removed. */
  formerPosition?: number;
  /** What it took along from outside itself when it was removed, and where that stood. */
  packed: [Element, Place][] = [];
  /** The references to it from outside, which were made to lead nowhere when it was removed. */
  retired: Rewrite[] = [];

  constructor(
    readonly element: HTMLElement,
    public list: List,
    /** What its names hold in the brackets after the list's path. */
    public key: string,
  ) {
    rows.set(element, this);
  }

  get prefix(): string {
    return rowPath(this.list.path, this.key);
  }

  get isDeleted(): boolean {
    return this.element.hasAttribute(DELETED);
  }

  /** To be called when an element or attribute in the row has changed. */
  forgetContent(): void {
    this.keySlots = undefined;
    this.alwaysPosts = undefined;
  }
}
