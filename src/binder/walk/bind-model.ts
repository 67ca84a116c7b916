import { isSimple, isUpload } from "../model/type-traits.js";
import type { Json } from "../types.js";
import type { BindingContext } from "./binding-context.js";
import { bindCollection } from "./collection.js";
import { bindDictionary } from "./dictionary.js";
import { bindObject } from "./object.js";
import type { ErrorHandler } from "./server-rules.js";
import { bindSimple } from "./simple.js";
import { hidesItsItems, skipBinder } from "./unknown-types.js";
import { bindUpload } from "./upload.js";
import type { Walk } from "./walk.js";

/** `undefined` means that nothing was bound, which leaves a property alone and ends a list. */
export type Bound = Json | undefined;

/** Binds whatever belongs at a context. `current` is what the property holds already. */
export function bindModel(walk: Walk, context: BindingContext, current: Json = null): Bound {
  walk.visit(context);
  if (walk.errorHandler) return bindGuarded(walk, walk.errorHandler, context);
  if (!walk.rules.anyNameBinds) return bindByType(walk, context, current);
  return !context.hasKey || walk.has(context) ? (bindByType(walk, context, current) ?? null) : undefined;
}

// Apart from `bindModel`, so that other servers do not pay for the closure.
function bindGuarded(walk: Walk, handler: ErrorHandler, context: BindingContext): Bound {
  return handler.guard(context, () => bindByType(walk, context, null));
}

function bindByType(walk: Walk, context: BindingContext, current: Json): Bound {
  const { type } = context;
  if (isUpload(type) && walk.rules.bindsAsUpload(type)) return bindUpload(walk, context, current);
  if (hidesItsItems(context)) return bindUnknown(walk, context, current);
  if (walk.rules.convertPlainValue && !isSimple(type) && type.kind !== "unknown") {
    const plain = walk.valuesAt(context);
    if (plain) return walk.rules.convertPlainValue(walk, context, plain);
  }
  switch (type.kind) {
    case "scalar":
      return ((type.name === "byte[]" && walk.rules.bindBytes) || bindSimple)(walk, context, type);
    case "enum":
      return bindSimple(walk, context, type);
    case "collection":
      return bindCollection(walk, context, type, current);
    case "dictionary":
      return bindDictionary(walk, context, type, current);
    case "pair":
      return walk.rules.bindPair ? walk.rules.bindPair(walk, context, type) : bindObject(walk, context, type, current);
    case "class":
      return bindObject(walk, context, type, current);
    default:
      return bindUnknown(walk, context, current);
  }
}

/** It is taken to bind if it is posted, so that the rows and objects around it are as the server has them. */
function bindUnknown(walk: Walk, context: BindingContext, current: Json): Bound {
  walk.stop(context, { kind: "barred", barrier: "unknown-type" });
  if (!walk.has(context)) return undefined;
  skipBinder(walk, context);
  return current;
}
