// The values of rows that have no place on the page.
import { joinPath } from "../../keys/index.js";
import type { RowEdits } from "../data/draft.js";
import type { Scope } from "../form/scope.js";
import { isBlank } from "../form/values.js";
import type { Skip } from "./plan.js";

export function skipsOfList(scope: Scope, listName: string, rows: RowEdits[], rowsAround: number[] = []): Skip[] {
  return rows.flatMap((row, at) => skipsOfRow(scope, listName, row, [...rowsAround, at + 1]));
}

export function skipsOfRow(scope: Scope, listName: string, row: RowEdits, draftRows: number[]): Skip[] {
  if (row.deleted) return [];
  const entered = [...row.fields].filter(([, { values }]) => row.from !== undefined || !isBlank(values));
  const ofFields = entered.map(([name, { values }]): Skip => {
    return { edit: "value", reason: "missing", scope, name: joinPath(listName, name), values, draftRows };
  });
  const ofLists = [...row.lists].flatMap(([name, rows]) =>
    skipsOfList(scope, joinPath(listName, name), rows, draftRows),
  );
  return [...ofFields, ...ofLists];
}
