import type { TypeReference } from "../../model/index.js";
import { isArray, isSimple, typeName } from "../../model/type-traits.js";
import { Refusal } from "../../refusal.js";
import { unreadableForm } from "../../request/form-limits.js";
import type { PostedPair } from "../../request/pairs.js";
import { type Bound, bindModel } from "../../walk/bind-model.js";
import type { BindingContext } from "../../walk/binding-context.js";
import { bindRepeatedRows } from "../../walk/rows.js";
import type { ServerRules } from "../../walk/server-rules.js";
import type { Walk } from "../../walk/walk.js";
import { mapModel, mapper, notValid } from "./rules.js";

/** A Minimal API's `[FromForm]` parameter. */
export const minimal: ServerRules = {
  ...mapper,
  firstErrorRefuses: true,
  optionalValidation: "A Minimal API runs rules only if the app calls AddValidation().",
  onceRefusedBlanks: true,
  prefixUse: "never",
  prefix: ({ model: { root }, settings }) => (isNamedParameter(root.type) ? (root.bindName ?? settings.parameter) : ""),
  bindParameter,
  joinsValues: ({ parent }) => !parent,
  conversionError: (_, context, pairs, walk) => failedToBind(context, pairs, walk),
  blankError: failedToBind,
};

function failedToBind(context: BindingContext, pairs: readonly PostedPair[], walk: Walk): string {
  if (!isNamedParameter(walk.model.root.type)) return notValid(context, pairs);
  return `Failed to bind ${describeParameter(walk)} from "${mapper.join(pairs)}".`;
}

/** These are read under the parameter's name, rather than mapped. */
function isNamedParameter(type: TypeReference): boolean {
  return type.kind === "collection" ? isArray(type) && isSimple(type.element) : isSimple(type) || type.kind === "file";
}

function describeParameter({ model: { root }, settings }: Walk): string {
  const name = typeName(root.type).replace(/(\w+)\?/g, "Nullable<$1>");
  return `parameter "${name} ${settings.parameter}"`;
}

function bindParameter(walk: Walk, root: BindingContext, form: readonly PostedPair[]): Bound {
  const fromBody = `${describeParameter(walk)} from the request body as form.`;
  if (!form.length) throw new Refusal(`Unexpected request without body, failed to bind ${fromBody}`, "Post a field.");
  const unreadable = unreadableForm(form, walk.settings.limits);
  if (unreadable) throw new Refusal(`Failed to read ${fromBody}`, unreadable.fix, unreadable.names, unreadable.code);
  return isNamedParameter(root.type) ? bindNamedParameter(walk, root) : mapModel(walk, root);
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
