import { typeName } from "../../model/type-traits.js";
import { Refusal } from "../../refusal.js";
import { keepBrokenEscapes } from "../../request/decode.js";
import { fold } from "../../request/fold.js";
import { unreadableForm } from "../../request/form-limits.js";
import { hasUnclosedBracket } from "../../request/jquery.js";
import type { PostedPair } from "../../request/pairs.js";
import { allProviders, Provider } from "../../request/providers.js";
import { validateGraph } from "../../validation/graph.js";
import { isBlank } from "../../values/index.js";
import { type Bound, bindModel } from "../../walk/bind-model.js";
import type { BindingContext } from "../../walk/binding-context.js";
import type { ServerRules } from "../../walk/server-rules.js";
import { bindSimple } from "../../walk/simple.js";
import { isEmptyUpload } from "../../walk/upload.js";
import type { Walk } from "../../walk/walk.js";
import { unclosedBracket } from "../unclosed-bracket.js";
import { bindDictionaryPairs, bindPair, convertKey } from "./dictionaries.js";
import { boundParameters, checkCreatable, checkDepth, entersCollection, objectExists, read } from "./objects.js";

/** `StringValues` leaves empty values out when it joins them. */
export const joinValues = (pairs: readonly PostedPair[]) =>
  pairs.length === 1 ? (pairs[0]?.value ?? "") : pairs.flatMap(({ value }) => value || []).join(",");

/** An empty file input reaches ASP.NET Core as a text field. */
export const providerOf = (pair: PostedPair) => (pair.file && !isEmptyUpload(pair) ? "files" : pair.source);

/** ASP.NET Core MVC and Razor Pages. */
export const core: ServerRules = {
  name: "core",
  title: "ASP.NET Core",
  limits: { valueCount: 1024, keyLength: 2048, collectionSize: 1024, depth: 32, errors: 200 },
  capsErrors: true,
  checkDepth,
  validateGraph,

  decodeBroken: keepBrokenEscapes,
  providers: ["form", "route", "query", "jQuery", "files"],
  providerOf,
  jQueryLeadingDot: false,
  readsInvariantMarkers: true,
  usesCulture: true,
  countValues: (form) => form.length,
  prefix({ root, model, settings: { prefix, parameter } }) {
    const { type, bindName } = model.root;
    const given = prefix ?? bindName ?? (type.kind === "class" ? model.classes[type.name]?.bindName : undefined);
    return given ?? (root.descend(fold(parameter)).providers ? parameter : "");
  },
  bindParameter,

  valueProviders: ({ key }) => (key ? allProviders & ~Provider.files : Provider.jQuery),
  joinsValues: ({ type }, { enums }) => type.kind === "enum" && enums[type.name]?.flags === true,
  join: joinValues,
  becomesNull: isBlank,
  // A blank leaves the property alone.
  bindBytes: (walk, context, type) => bindSimple(walk, context, type) ?? undefined,
  conversionError({ failure }, context, pairs) {
    if (failure === "wordless") return "";
    if (failure === "undefined-enum") return invalidValue(context, pairs);
    const name = nameInMessages(context);
    return `The value '${joinValues(pairs)}' is not valid${name ? ` for ${name}` : ""}.`;
  },
  blankError: invalidValue,
  bindsAsUpload: () => true,
  uploadsFor,

  boundParameters,
  read,
  bindsInDisplayOrder: true,
  filtersOut: ({ include }, name) => Boolean(include?.length) && !include?.includes(name),
  objectExists,
  checkCreatable,
  updatesInPlace: true,
  bindPair,

  entersCollection,
  indexProviders: Provider.form | Provider.route | Provider.query,
  fillsUnboundRows: true,
  bindsEmptyCollection: true,
  tooManyItems: ({ key, type }, { limits, parameter }) =>
    `Collection bound to '${key || parameter}' exceeded MvcOptions.MaxModelBindingCollectionSize (${limits.collectionSize}). ` +
    `This limit is a safeguard against incorrect model binders and models. Address issues in '${typeName(type)}'.`,

  bindDictionaryPairs,
  keyProviders: ["form", "query", "jQuery"],
  shortKeyPattern: ({ key }) => (key ? /^\[[^\]]*\]|^\.[^.[]*/ : /^\[[^\]]*\]|^(?!\[)[^.[]*/),
  convertKey,
  keepsPostedSpelling: true,
  retriesOtherKeyStyle: true,
  bindsEmptyDictionary: true,
};

function bindParameter(walk: Walk, root: BindingContext, form: readonly PostedPair[]): Bound {
  const unreadable = unreadableForm(form, walk.settings.limits);
  if (unreadable) {
    const { message, fix, names, code } = unreadable;
    throw new Refusal(`Failed to read the request form. ${message}`, fix, names, code, "runs-unbound");
  }
  const malformed = form.filter((pair) => providerOf(pair) === "form" && hasUnclosedBracket(pair.name));
  if (malformed[0]) {
    const message = `The key '${malformed[0].name}' is invalid JQuery syntax because it is missing a closing bracket.`;
    throw unclosedBracket(`${message} (Parameter 'key')`, malformed);
  }
  return bindModel(walk, root);
}

function uploadsFor(walk: Walk, { parent, key, node, type }: BindingContext): readonly PostedPair[] | undefined {
  if (!parent) return walk.root.descend(fold(key || walk.settings.parameter)).entry(Provider.files)?.pairs ?? [];
  // MVC files each upload for validation, and cannot file one twice.
  if (type.kind === "file" && node.entry(Provider.files)?.pairs[0]?.status === "bound") {
    const fix = "Give each row a key of its own, and one .Index field.";
    throw new Refusal("An item with the same key has already been added.", fix, [key], "duplicate-index");
  }
  return undefined;
}

function invalidValue(_site: BindingContext, pairs: readonly PostedPair[]): string {
  return `The value '${joinValues(pairs)}' is invalid.`;
}

/** Only properties have one, and a dictionary's value counts as that of a `KeyValuePair`. */
function nameInMessages({ target, member, parent }: BindingContext): string | undefined {
  if (!target) return parent?.type.kind === "dictionary" ? "Value" : undefined;
  return target.displayName ?? (target === member?.property ? member.property.name : undefined);
}
