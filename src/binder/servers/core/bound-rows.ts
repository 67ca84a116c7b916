/** How the NuGet package changes the binding of a list that has `[BoundRows]`. */
import { rowsRuleOf } from "../../model/rows-rule.js";
import { bindModel } from "../../walk/bind-model.js";
import type { BindingContext } from "../../walk/binding-context.js";
import type { RowBinder } from "../../walk/rows.js";
import type { Walk } from "../../walk/walk.js";

/** A row that is posted as deleted is bound without its errors. */
export function rowBinderFor({ shapes }: Walk, { target, type }: BindingContext): RowBinder | undefined {
  const deleteField = rowsRuleOf(target)?.deleteField;
  if (deleteField === undefined || type.kind !== "collection" || type.element.kind !== "class") return undefined;
  const flag = shapes.of(type.element).members.find(({ property }) => property.name === deleteField);
  if (!flag || flag.barrier) return undefined;
  return (walk, row) => {
    const isDeleted = row.peek(flag).entry(row.providers)?.pairs[0]?.value.trim().toLowerCase() === "true";
    return isDeleted ? walk.state.withoutErrors(row.node, () => bindModel(walk, row)) : bindModel(walk, row);
  };
}

/** A `Max` takes the place of the server's limit on a collection's size. */
export const hasOwnLimit = ({ target }: BindingContext) => rowsRuleOf(target)?.maximum !== undefined;
