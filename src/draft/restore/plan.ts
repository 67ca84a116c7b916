// A plan is worked out from three states: the baseline that a draft was made on (`before`), the draft's edits, and what
// the server has sent this time (`now`). Making one changes nothing on the page.
import type { FieldEdit, RowEdits } from "../data/draft.js";
import type { ListScope, Scope } from "../form/scope.js";

export interface ScopePlan {
  scope: Scope;
  writes: Map<string, FieldEdit>;
  lists: ListPlan[];
}

export interface ListPlan {
  list: ListScope;
  /** The rows on the page and the rows to add, in their final order. */
  order: (Scope | RowEdits)[];
  edit: ScopePlan[];
  remove: Scope[];
  undelete: Scope[];
}

/**
 * - `conflict`: the server has changed the same thing.
 * - `missing`: the record, field or option is gone, or cannot be told from the others.
 * - `refused`: the list's `min` or `max`, or a listener, did not allow it.
 */
export type SkipReason = "conflict" | "missing" | "refused";

/** An edit that cannot be restored. */
export interface Skip {
  edit: "value" | "add" | "remove" | "order";
  reason: SkipReason;
  /** The name of the field or list, relative to `scope`. */
  name: string;
  /** The form or row on the page that the name is in. For a row that is gone, the one around it. */
  scope: Scope;
  values?: string[];
  /** For a row that is not on the page: its number in the draft, after those of such rows around it. */
  draftRows?: number[];
}

export const isOnPage = (row: Scope | RowEdits): row is Scope => "element" in row;
