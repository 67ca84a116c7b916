// The form as it stands on the page. Names are relative to their row, so that renumbering changes nothing here.
import type { Field } from "../../dom/fields.js";
import { lastKey, rowPath, type Segment } from "../../keys/index.js";
import type { BoundListElement } from "../../list/index.js";

/** What holds one value: a field, or the checkboxes or radios of one name. */
export interface Control {
  fields: [Field, ...Field[]];
  /** A private control is never stored. A version, such as `RowVersion`, is compared but never restored. */
  kind: "data" | "private" | "version";
}

/** The form, or one row. */
export interface Scope {
  element: HTMLElement;
  controls: Map<string, Control>;
  lists: Map<string, ListScope>;
  /** The list that a row is in. */
  list?: ListScope;
  /** The prefix of the names in it, such as `Lines[2]`. */
  prefix: string;
  /** What stands in the brackets of that prefix. */
  key: string;
  deleted: boolean;
}

export interface ListScope {
  element: BoundListElement;
  path: string;
  /** Its path relative to the form or row that holds it. */
  name: string;
  indexMode: "sequential" | "keyed" | "none";
  /** The soft-deleted ones too. */
  rows: Scope[];
}

/** Starts the name of a row's field whose name is not below the row's, such as a radio of a group across rows. */
export const SHARED = "/";

/** Tells apart fields of one name. The brackets make it a position, which counts only in an unchanged form. */
export const repeatedName = (name: string, position: number): string => rowPath(name, `#${position}`);
export const isRepeatedName = (name: string): boolean => name.endsWith("]") && lastKey(name).startsWith("#");

const DIGIT = /\d/;

/** Whether a part of a name may be a position, as `[1]` is, and `[red]` is not. */
export const isPosition = ({ bracketed, text }: Segment): boolean => bracketed && DIGIT.test(text);

export const isHidden = ({ fields: [field] }: Control): boolean => field.type === "hidden";
export const isLocked = ({ fields }: Control): boolean =>
  fields.every((field) => field.matches(":disabled,[readonly]"));

/** Every control of a scope and of the rows in it, with its name. */
export function allControls({ controls, lists }: Scope): [string, Control][] {
  return [...controls, ...[...lists.values()].flatMap(({ rows }) => rows.flatMap(allControls))];
}
