import { typeName } from "../../model/type-traits.js";
import { Refusal } from "../../refusal.js";
import { unreadableForm } from "../../request/form-limits.js";
import { bindModel } from "../../walk/bind-model.js";
import type { ServerRules } from "../../walk/server-rules.js";
import { BlazorErrors } from "./blazor-errors.js";
import { checkDepth, mapper } from "./rules.js";
import { surveyTypes } from "./survey.js";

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
    const { unmappable } = surveyTypes(walk);
    if (!unmappable) return bindModel(walk, root);
    const fix = `Blazor cannot create ${unmappable}. Use a class that is not abstract and has exactly one public constructor.`;
    throw new Refusal(`No converter registered for type '${typeName(root.type)}'.`, fix, [], "unbindable-type");
  },
  // The property's name is the first level.
  checkDepth: (walk, context) => checkDepth(walk, context, context.depth + 1),
  joinsValues: () => false,
};
