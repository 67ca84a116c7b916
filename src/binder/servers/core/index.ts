import { parsePath } from "../../../keys/index.js";
import { pageOf } from "../../model/pages.js";
import { typeName } from "../../model/type-traits.js";
import { Refusal } from "../../refusal.js";
import { keepBrokenEscapes } from "../../request/decode.js";
import { fold } from "../../request/fold.js";
import type { PostedPair } from "../../request/pairs.js";
import { allProviders, Provider } from "../../request/providers.js";
import { isBlank } from "../../values/index.js";
import type { Bound } from "../../walk/bind-model.js";
import type { BindingContext } from "../../walk/binding-context.js";
import type { ServerRules } from "../../walk/server-rules.js";
import { bindSimple } from "../../walk/simple.js";
import { isEmptyUpload } from "../../walk/upload.js";
import type { Walk } from "../../walk/walk.js";
import { hasOwnLimit, rowBinderFor } from "./bound-rows.js";
import { bindDictionaryPairs, bindPair, convertKey } from "./dictionaries.js";
import {
  boundParameters,
  checkCreatable,
  checkDepth,
  entersCollection,
  needsNames,
  objectExists,
  read,
} from "./objects.js";
import { bindPage } from "./page.js";
import { bindTopLevel, checkForm, onEmptyTopLevel, prefixFor, providersFor } from "./top-level.js";

/** `StringValues` leaves empty values out when it joins them. */
export const joinValues = (pairs: readonly PostedPair[]) =>
  pairs.length === 1 ? (pairs[0]?.value ?? "") : pairs.flatMap(({ value }) => value || []).join(",");

/** An empty file input reaches ASP.NET Core as a text field. */
export const providerOf = (pair: PostedPair) => (pair.file && !isEmptyUpload(pair) ? "files" : pair.source);

/** A parameter with a default value keeps that, rather than becoming empty. */
const hasNoDefault = ({ target }: BindingContext) => !(target && "default" in target);

/** ASP.NET Core MVC and Razor Pages. */
export const core: ServerRules = {
  dialect: "core",
  limits: { valueCount: 1024, keyLength: 2048, collectionSize: 1024, depth: 32, errors: 200 },
  capsErrors: true,
  checkDepth,
  validatesGraph: true,

  decodeBroken: keepBrokenEscapes,
  providers: ["form", "route", "query", "jQuery", "files"],
  providerOf,
  jQueryLeadingDot: false,
  readsInvariantMarkers: true,
  usesCulture: true,
  countValues: (form) => form.length,
  prefix: (walk) =>
    pageOf(walk.model) ? "" : (walk.settings.prefix ?? prefixFor(walk, walk.model.root, walk.settings.parameter)),
  rootProviders: providersFor,
  bindParameter,

  valueProviders: ({ hasKey }) => (hasKey ? allProviders & ~Provider.files : Provider.jQuery),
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
  onEmptyTopLevel,
  bindPair,

  entersCollection,
  indexProviders: Provider.form | Provider.route | Provider.query,
  fillsUnboundRows: true,
  bindsEmptyCollection: hasNoDefault,
  needsNames,
  rowBinderFor,
  tooManyItems: (walk, context) =>
    hasOwnLimit(context)
      ? undefined
      : `Collection bound to '${context.key || walk.nameOf(context)}' exceeded MvcOptions.MaxModelBindingCollectionSize (${walk.settings.limits.collectionSize}). ` +
        `This limit is a safeguard against incorrect model binders and models. Address issues in '${typeName(context.type)}'.`,

  bindDictionaryPairs,
  keyProviders: ["form", "query", "jQuery"],
  shortKeyPattern: ({ key }) => (key ? /^\[[^\]]*\]|^\.[^.[]*/ : /^\[[^\]]*\]|^(?!\[)[^.[]*/),
  convertKey,
  keepsPostedSpelling: true,
  retriesOtherKeyStyle: true,
  bindsEmptyDictionary: hasNoDefault,
};

function bindParameter(walk: Walk, root: BindingContext, form: readonly PostedPair[]): Bound {
  if (root.type.kind === "class" && pageOf(walk.model)) return bindPage(walk, root, root.type, form);
  checkForm(walk, form);
  return bindTopLevel(walk, root);
}

function uploadsFor(walk: Walk, context: BindingContext): readonly PostedPair[] | undefined {
  const { parent, key, type } = context;
  if (!parent) return walk.root.descend(fold(key || walk.nameOf(context))).entry(Provider.files)?.pairs ?? [];
  // MVC files each upload for validation, and cannot file one twice.
  if (type.kind === "file" && isBoundInSameModel(walk, context)) {
    const fix = "Give each row a key of its own, and one .Index field.";
    throw new Refusal("An item with the same key has already been added.", fix, [key], "duplicate-index");
  }
  return undefined;
}

function isBoundInSameModel({ page }: Walk, { node, path }: BindingContext): boolean {
  const boundPath = node.entry(Provider.files)?.pairs[0]?.path;
  return boundPath !== undefined && (!page || parsePath(boundPath)[0]?.text === parsePath(path)[0]?.text);
}

function invalidValue(_site: BindingContext, pairs: readonly PostedPair[]): string {
  return `The value '${joinValues(pairs)}' is invalid.`;
}

/** Only properties have one, and a dictionary's value counts as that of a `KeyValuePair`. */
function nameInMessages({ target, member, parent }: BindingContext): string | undefined {
  if (!target) return parent?.type.kind === "dictionary" ? "Value" : undefined;
  return target.displayName ?? (target === member?.property ? member.property.name : undefined);
}
