import { groupBy } from "../../collections/index.js";
import type { RowEdits } from "../data/draft.js";
import type { Scope } from "../form/scope.js";
import { isOnPage } from "./plan.js";

export const isAscending = (numbers: number[]): boolean => numbers.every((one, at) => one > (numbers[at - 1] ?? -1));

/** Puts the draft's rows in the draft's order, in the places that they have. The other rows stay where they are. */
export function reorder(rows: Scope[], wanted: Scope[]): Scope[] {
  const moving = new Set(wanted);
  let next = 0;
  return rows.map((row) => (moving.has(row) ? (wanted[next++] as Scope) : row));
}

/** Puts each new row before the row that followed it in the draft, or at the end. */
export function insertNewRows(rows: Scope[], drafted: (Scope | RowEdits)[]): (Scope | RowEdits)[] {
  const newRows: { row: RowEdits; follower?: Scope }[] = [];
  let follower: Scope | undefined;
  for (const row of [...drafted].reverse()) {
    if (isOnPage(row)) follower = row;
    else newRows.push({ row, follower });
  }
  const byFollower = groupBy(newRows.reverse(), (one) => one.follower);
  const newBefore = (row?: Scope) => byFollower.get(row)?.map((one) => one.row) ?? [];
  return [...rows.flatMap((row) => [...newBefore(row), row]), ...newBefore(undefined)];
}
