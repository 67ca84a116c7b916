import type { BindFilter, ClassDescription } from "../../model/index.js";
import { allowsNull, isScalar, typeName } from "../../model/type-traits.js";
import { Refusal } from "../../refusal.js";
import { replaceBrokenEscapes } from "../../request/decode.js";
import { fold } from "../../request/fold.js";
import { hasUnclosedBracket } from "../../request/jquery.js";
import type { PostedPair } from "../../request/pairs.js";
import { allProviders, Provider } from "../../request/providers.js";
import { validateObject } from "../../validation/per-object.js";
import { type Bound, bindModel } from "../../walk/bind-model.js";
import type { BindingContext } from "../../walk/binding-context.js";
import type { ServerRules } from "../../walk/server-rules.js";
import type { Walk } from "../../walk/walk.js";
import { unclosedBracket } from "../unclosed-bracket.js";
import { bindDictionaryPairs, convertKey } from "./dictionaries.js";
import { conversionError, convertPlainValue, join } from "./plain-values.js";
import { missedPrefixes } from "./prefix-search.js";
import { validateRequest } from "./request-validation.js";

const none = Number.POSITIVE_INFINITY;

/** System.Web.Mvc's `DefaultModelBinder`. */
export const mvc5: ServerRules = {
  dialect: "mvc5",
  limits: { valueCount: none, keyLength: none, collectionSize: none, depth: none, errors: none },
  anyNameBinds: true,
  validateObject,

  decodeBroken: replaceBrokenEscapes,
  providers: ["form", "route", "query", "files", "jQuery"],
  providerOf: (pair) => (pair.file ? "files" : pair.source === "query" && pair.bare ? undefined : pair.source),
  jQueryLeadingDot: true,
  usesCulture: true,
  countValues,
  prefix(walk) {
    const { prefix = walk.model.root.bindName, parameter } = walk.settings;
    const node = walk.root.descend(fold(parameter));
    return prefix ?? (node.providers && !walk.missesPrefix?.({ key: parameter, node }) ? parameter : "");
  },
  bindParameter,
  missedPrefixes,

  valueProviders: ({ hasKey, parent }) => (hasKey || parent ? allProviders : 0),
  validateRequest,
  joinsValues: ({ type }) => isScalar(type, "byte[]"),
  join,
  becomesNull: (text, { member }) => text === "" && member !== undefined,
  conversionError,
  convertPlainValue,
  bindsAsUpload: (type) => type.kind === "file",

  boundParameters: () => [],
  read: (_, { markedReadOnly }) => ({ readOnly: markedReadOnly && "marked-read-only" }),
  filtersOut,
  objectExists: () => "yes",
  checkCreatable,
  updatesInPlace: true,
  refillsArrays: true,

  entersCollection: () => true,
  indexProviders: allProviders,
  filterReachesItems: true,
  onFixedCollection({ key }) {
    throw new Refusal("Collection is read-only.", `Leave ${key} null, or initialize it with a new List.`);
  },

  bindDictionaryPairs,
  // The provider for child actions comes before all others, and lists the route's keys.
  keyProviders: ["route", "form", "query", "files", "jQuery"],
  shortKeyPattern: ({ key }) => (key ? /^\[[^\]]*\]|^\.[^.]*/ : /^[^.[]*/),
  keepsPostedSpelling: true,
  respellsRootKeys: true,
  convertKey,
  bindsEmptyDictionary: () => true,
};

/** Counts distinct names, by the pair that stands for each in the key tree. */
function countValues(form: readonly PostedPair[]): number {
  return form.reduce((count, pair) => count + Number(pair.node?.entry(Provider.form | Provider.files) === pair), 0);
}

function bindParameter(walk: Walk, root: BindingContext, form: readonly PostedPair[]): Bound {
  const { limits, parameter } = walk.settings;
  // The count is checked before each pair is added.
  if (form.length > limits.valueCount && countValues(form.slice(0, -1)) >= limits.valueCount) {
    const fix = "Post fewer fields, or raise aspnet:MaxHttpCollectionKeys in Web.config.";
    throw new Refusal("Operation is not valid due to the current state of the object.", fix, [], "value-limit");
  }
  // The jQuery copy of the form is made at the first look-up that no other provider answers.
  const malformed = form.filter((pair) => !pair.file && pair.node && hasUnclosedBracket(pair.name));
  if (malformed.length && !(root.key && root.node.entry(allProviders & ~Provider.jQuery))) {
    throw unclosedBracket("The key is invalid JQuery syntax because it is missing a closing bracket.", malformed);
  }
  const model = bindModel(walk, root) ?? null;
  if (model !== null || allowsNull(root.type, walk.model)) return model;
  throw new Refusal(
    `The parameters dictionary contains a null entry for parameter '${parameter}' of non-nullable type '${typeName(root.type)}'.`,
    `Post a valid ${parameter}, or make the parameter nullable.`,
  );
}

function filtersOut({ include = [], exclude = [] }: BindFilter, name: string): boolean {
  const isNamed = (listed: string) => fold(listed) === fold(name);
  return exclude.some(isNamed) || (include.length > 0 && !include.some(isNamed));
}

function checkCreatable({ type }: BindingContext, description?: ClassDescription): void {
  const name = typeName(type);
  if (description ? description.abstract : /^(ISet|IReadOnly\w+)</.test(name)) {
    const message = `Cannot create an instance of an interface or abstract class. Object type '${name}'.`;
    throw new Refusal(message, `Declare a concrete type instead of ${name}.`);
  }
  if (description && !description.struct && description.constructors.every(({ parameters }) => parameters.length)) {
    const message = `No parameterless constructor defined for this object. Object type '${name}'.`;
    throw new Refusal(message, `Give ${name} a public constructor without parameters.`);
  }
}
