import type { TypeReference } from "../../model/index.js";
import { isArray, isSimple, typeName } from "../../model/type-traits.js";
import { Refusal } from "../../refusal.js";
import { unreadableForm } from "../../request/form-limits.js";
import type { PostedPair } from "../../request/pairs.js";
import { type Bound, bindModel } from "../../walk/bind-model.js";
import type { BindingContext } from "../../walk/binding-context.js";
import { bindRepeatedRows } from "../../walk/rows.js";
import type { Walk } from "../../walk/walk.js";
import { surveyTypes } from "./survey.js";

/** These are read under the parameter's name, rather than mapped. */
export function isNamedParameter(type: TypeReference): boolean {
  return type.kind === "collection" ? isArray(type) && isSimple(type.element) : isSimple(type) || type.kind === "file";
}

export function describeParameter({ model: { root }, settings }: Walk): string {
  const name = typeName(root.type).replace(/(\w+)\?/g, "Nullable<$1>");
  return `parameter "${name} ${settings.parameter}"`;
}

export function bindParameter(walk: Walk, root: BindingContext, form: readonly PostedPair[]): Bound {
  const fromBody = `${describeParameter(walk)} from the request body as form.`;
  if (!form.length) throw new Refusal(`Unexpected request without body, failed to bind ${fromBody}`, "Post a field.");
  const unreadable = unreadableForm(form, walk.settings.limits);
  if (unreadable) throw new Refusal(`Failed to read ${fromBody}`, unreadable.fix, unreadable.names, unreadable.code);
  if (isNamedParameter(root.type)) return bindNamedParameter(walk, root);

  const { unmappable } = surveyTypes(walk);
  if (!unmappable) return bindModel(walk, root);
  walk.stop(root, { kind: "unmappable", type: unmappable });
  return null;
}

function bindNamedParameter(walk: Walk, root: BindingContext): Bound {
  const { type, key } = root;
  if (type.kind === "collection") {
    const entry = walk.valuesAt(root);
    return entry ? bindRepeatedRows(walk, root, type.element, entry).map(({ value }) => value) : [];
  }
  const value = bindModel(walk, root);
  if (value !== undefined || "nullable" in type) return value;
  throw new Refusal(`Required ${describeParameter(walk)} was not provided from form.`, `Post a field named ${key}.`);
}
