/** What ASP.NET Core does for each parameter and each bound property. */

import type { JsonObject } from "../../json.js";
import type { Target } from "../../model/index.js";
import { Refusal } from "../../refusal.js";
import { fold } from "../../request/fold.js";
import { unreadableForm } from "../../request/form-limits.js";
import { hasUnclosedBracket } from "../../request/jquery.js";
import type { PostedPair } from "../../request/pairs.js";
import { allProviders, Provider } from "../../request/providers.js";
import { validateGraph } from "../../validation/graph.js";
import { type Bound, bindModel } from "../../walk/bind-model.js";
import type { BindingContext } from "../../walk/binding-context.js";
import { uncheckedBecause } from "../../walk/unchecked-rules.js";
import type { Walk } from "../../walk/walk.js";
import { unclosedBracket } from "../unclosed-bracket.js";
import { bindNameOf, notProvided, providersBySource } from "./objects.js";

export const providersFor = ({ source }: Target): number => providersBySource[source ?? ""] ?? allProviders;

/** An attribute's name is always the prefix. The declared name is the prefix only if some name starts with it. */
export function prefixFor({ root, model }: Walk, target: Target, name: string): string {
  return bindNameOf(target, model) ?? (root.descend(fold(name)).providers & providersFor(target) ? name : "");
}

/** Throws where the value providers cannot be built. */
export function checkForm(walk: Walk, form: readonly PostedPair[]): void {
  const unreadable = unreadableForm(form, walk.settings.limits);
  if (unreadable) {
    const { message, fix, names, code } = unreadable;
    throw new Refusal(`Failed to read the request form. ${message}`, fix, names, code, "runs-unbound");
  }
  const malformed = form.filter(
    (pair) => pair.node?.firstEntry === pair && pair.provider === Provider.form && hasUnclosedBracket(pair.name),
  );
  if (malformed[0]) {
    const message = `The key '${malformed[0].name}' is invalid JQuery syntax because it is missing a closing bracket.`;
    throw unclosedBracket(`${message} (Parameter 'key')`, malformed);
  }
}

/** Binds into a new instance, whatever the property held, and validates that. */
export function bindTopLevel(walk: Walk, context: BindingContext, page?: JsonObject): Bound {
  // An unknown type has no members to fall back to.
  const top = context.type.kind === "unknown" ? context.named(walk.root, walk.nameOf(context)) : context;
  const model = bindModel(walk, top);
  if (model !== undefined || top.target?.binding !== "required") {
    validateGraph(walk, top, model, page);
  } else if (top.type.kind === "unknown") {
    walk.skipRule("[BindRequired]", top, uncheckedBecause.code);
  } else {
    walk.state.addError(top.named(walk.root, walk.nameOf(top)), notProvided(fieldNameOf(walk, top)));
  }
  return model;
}

export function onEmptyTopLevel(walk: Walk, top: BindingContext): void {
  if (top.target?.binding === "required") walk.state.addError(top, notProvided(fieldNameOf(walk, top)));
}

const fieldNameOf = (walk: Walk, top: BindingContext) =>
  top.member?.postedName ?? top.target?.bindName ?? walk.nameOf(top);
