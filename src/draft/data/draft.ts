// What a draft holds. docs/drafts.md describes the stored form of it.

/** The form, or one row, as the server sent it. It holds digests and no values: it is only ever compared. */
export interface Baseline {
  /** A digest of all the server's data in it, nested rows included. */
  fingerprint: string;
  /** By name, relative to the form or row. */
  fields: Map<string, string>;
  /** The record's id under "", and those of the objects in it under their paths, such as `Address`. */
  ids: Map<string, string>;
  /** Whether a row's id may be that of something else, such as `OrderId` in an order's line. */
  idIsGuessed: boolean;
  /** The names of its read-only and disabled fields. */
  locked: string[];
  lists: Map<string, Baseline[]>;
  deleted: boolean;
}

export interface FieldEdit {
  values: string[];
  /** The texts of a select's chosen options, where a script added them. */
  options?: string[];
}

/** What differs from a baseline. A list that differs has all of its rows, in order. */
export interface Edits {
  fields: Map<string, FieldEdit>;
  lists: Map<string, RowEdits[]>;
}

export interface RowEdits extends Edits {
  /** The row's position in the baseline. A new row has none. */
  from?: number;
  /** A new row's key, in a list whose rows keep theirs. */
  key?: string;
  /** Whether it is soft-deleted. */
  deleted: boolean;
}

export interface Changes {
  baseline: Baseline;
  edits: Edits;
}

/** The server's answer to a failed post, and what was edited there. */
export interface ErrorPage extends Changes {
  /** The edits that the post held, against the draft's own baseline. */
  posted: Edits;
}

export interface Draft extends Changes {
  key: string;
  savedAt: number;
  expiresAt?: number;
  /** Whether exactly these edits were submitted, with no answer known. */
  submitted: boolean;
  /** The address that the form last posted to. */
  postedTo?: string;
  hadFiles: boolean;
  errorPage?: ErrorPage;
}

export const noEdits = (): Edits => ({ fields: new Map(), lists: new Map() });
export const hasEdits = ({ fields, lists }: Edits): boolean => fields.size + lists.size > 0;
export const idOf = (baseline: Baseline): string | undefined => baseline.ids.get("");

/** A list's rows as they are when nothing in them was edited. */
export function uneditedRows(rows: Baseline[]): RowEdits[] {
  return rows.map(({ deleted }, from) => ({ ...noEdits(), from, deleted }));
}

/** One text for a field's edit, whichever row it is in. */
export const describeEdit = (name: string, values: string[]): string => JSON.stringify([name, values]);

/** One text for each edited field, and one for the rows of each edited list. */
export function describeEdits({ fields, lists }: Edits): string[] {
  const ofFields = [...fields].map(([name, { values }]) => describeEdit(name, values));
  const ofLists = [...lists].flatMap(([name, rows]) => {
    const order = rows.filter((row) => !row.deleted).map((row) => row.from ?? "new");
    return [`${name}: ${order}`, ...rows.flatMap(describeEdits)];
  });
  return [...ofFields, ...ofLists];
}
