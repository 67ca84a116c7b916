import type { Target, Value } from "./description.js";
import type { RowsRule } from "./validator.js";

export function rowsRuleOf(list: Target | undefined): RowsRule | undefined {
  return list?.validators?.find((rule) => rule.kind === "BoundRows");
}

export function isDeletedRow(row: Value | undefined, { deleteField }: RowsRule): boolean {
  return deleteField !== undefined && typeof row === "object" && row !== null && Reflect.get(row, deleteField) === true;
}
