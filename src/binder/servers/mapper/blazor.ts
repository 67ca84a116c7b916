import { unreadableForm } from "../../request/form-limits.js";
import type { ServerRules } from "../../walk/server-rules.js";
import { BlazorErrors } from "./blazor-errors.js";
import { checkDepth, mapModel, mapper } from "./rules.js";

/** A `[SupplyParameterFromForm]` property, in Blazor's static rendering. */
export const blazor: ServerRules = {
  ...mapper,
  defaultParameter: "Model",
  createErrorHandler: (walk) => new BlazorErrors(walk),
  optionalValidation: "Blazor runs rules only in a form that has a <DataAnnotationsValidator>.",
  prefixUse: "always",
  controlField: { name: "_handler", reason: "It tells Blazor which form was submitted." },
  prefix: ({ model, settings }) => settings.prefix ?? model.root.bindName ?? settings.parameter,
  bindParameter(walk, root, form) {
    const unreadable = unreadableForm(form, walk.settings.limits);
    if (unreadable) throw unreadable;
    return mapModel(walk, root);
  },
  // The property's name is the first level.
  checkDepth: (walk, context) => checkDepth(walk, context, context.depth + 1),
  joinsValues: () => false,
};
