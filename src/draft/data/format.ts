// Drafts as JSON text. What is read back may be damaged or forged, so every part of it is checked.
import type { Baseline, Changes, Draft, Edits, ErrorPage, FieldEdit, RowEdits } from "./draft.js";

const VERSION = 1;

/** Leaves out what is empty or false, which is most of a row. */
export function toJson(data: object): string {
  return JSON.stringify(data, (name, value: unknown) => {
    if (value instanceof Map) return value.size ? Object.fromEntries(value) : undefined;
    const isEmpty = value === false || (Array.isArray(value) && !value.length && name === "locked");
    return isEmpty ? undefined : value;
  });
}

export const formatDraft = (draft: Draft): string => toJson({ version: VERSION, ...draft });

/** Gives undefined for a draft of a later version, and throws for a damaged one. */
export function parseDraft(json: string): Draft | undefined {
  const data = object(JSON.parse(json));
  if (number(data.version) > VERSION) return undefined;
  const changes = readChanges(data);
  return {
    ...changes,
    key: text(data.key),
    savedAt: number(data.savedAt),
    expiresAt: optional(data.expiresAt, number),
    submitted: data.submitted === true,
    postedTo: optional(data.postedTo, text),
    hadFiles: data.hadFiles === true,
    errorPage: optional(data.errorPage, (page) => readErrorPage(page, changes.baseline)),
  };
}

function readChanges(value: unknown): Changes {
  const data = object(value);
  const baseline = readBaseline(data.baseline);
  return { baseline, edits: readEdits(data.edits, baseline) };
}

function readErrorPage(value: unknown, firstBaseline: Baseline): ErrorPage {
  return { ...readChanges(value), posted: readEdits(object(value).posted, firstBaseline) };
}

function readBaseline(value: unknown): Baseline {
  const data = object(value);
  return {
    fingerprint: text(data.fingerprint),
    fields: map(data.fields, text),
    ids: map(data.ids, text),
    idIsGuessed: data.idIsGuessed === true,
    locked: array(data.locked ?? [], text),
    lists: map(data.lists, (rows) => array(rows, readBaseline)),
    deleted: data.deleted === true,
  };
}

function readEdits(value: unknown, baseline: Baseline | undefined): Edits {
  const data = object(value);
  return {
    fields: map(data.fields, readFieldEdit),
    lists: map(data.lists, (rows, name) => readRows(rows, baseline?.lists.get(name) ?? [])),
  };
}

function readFieldEdit(value: unknown): FieldEdit {
  const data = object(value);
  return { values: array(data.values, text), options: optional(data.options, (options) => array(options, text)) };
}

function readRows(value: unknown, baselines: Baseline[]): RowEdits[] {
  const unused = new Map(baselines.entries());
  return array(value, (row) => {
    const data = object(row);
    const from = optional(data.from, number);
    const baseline = from === undefined ? undefined : baselines[from];
    if (from !== undefined && !unused.delete(from)) damaged();
    return { ...readEdits(data, baseline), from, key: optional(data.key, text), deleted: data.deleted === true };
  });
}

function damaged(): never {
  throw new Error("The draft is damaged.");
}

const text = (value: unknown): string => (typeof value === "string" ? value : damaged());
const number = (value: unknown): number => (typeof value === "number" ? value : damaged());

function object(value: unknown): Record<string, unknown> {
  return value && typeof value === "object" && !Array.isArray(value) ? (value as Record<string, unknown>) : damaged();
}

function array<T>(value: unknown, read: (item: unknown) => T): T[] {
  return Array.isArray(value) ? value.map(read) : damaged();
}

function map<T>(value: unknown, read: (item: unknown, name: string) => T): Map<string, T> {
  return new Map(Object.entries(object(value ?? {})).map(([name, item]) => [name, read(item, name)]));
}

function optional<T>(value: unknown, read: (value: unknown) => T): T | undefined {
  return value === undefined ? undefined : read(value);
}
