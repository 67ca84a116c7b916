import type { ClassDescription, Parameter, Property, TypeReference } from "../../model/index.js";
import { isSimple, typeName } from "../../model/type-traits.js";
import { Refusal } from "../../refusal.js";
import { keepBrokenEscapes } from "../../request/decode.js";
import type { PostedPair } from "../../request/pairs.js";
import { Provider } from "../../request/providers.js";
import { convert } from "../../values/index.js";
import { type Bound, bindModel } from "../../walk/bind-model.js";
import type { BindingContext } from "../../walk/binding-context.js";
import { bindIndexedRows } from "../../walk/rows.js";
import type { ServerRules } from "../../walk/server-rules.js";
import type { MemberRules } from "../../walk/shapes.js";
import type { Walk } from "../../walk/walk.js";
import { joinValues, providerOf } from "../core/index.js";
import { MappingException } from "./mapping-exception.js";
import { isSkipped, surveyTypes } from "./survey.js";

const byteArray: TypeReference = { kind: "collection", name: "array", element: { kind: "scalar", name: "byte" } };

/** The form mapper, which Minimal APIs and Blazor share. */
export const mapper = {
  dialect: "minimal",
  limits: { valueCount: 1024, keyLength: 2048, collectionSize: 1024, depth: 64, errors: 200 },
  checkDepth: (walk, context) => checkDepth(walk, context, context.depth),

  decodeBroken: keepBrokenEscapes,
  providers: ["form", "files"],
  providerOf,
  jQueryLeadingDot: false,
  countValues: (form) => form.length,

  valueProviders: () => Provider.form,
  join: joinValues,
  becomesNull: () => false,
  conversionError: (_, context, pairs) => notValid(context, pairs),
  blankError: notValid,
  // It is an array like any other, rather than base64.
  bindBytes(walk, context) {
    const bytes = bindModel(walk, context.with({ type: byteArray }));
    return Array.isArray(bytes) ? btoa(bytes.map((byte) => String.fromCharCode(Number(byte))).join("")) : undefined;
  },
  bindsAsUpload: (type) => type.kind === "file" || takesAllUploads(type),
  uploadsFor(walk, { type, node }) {
    if (type.kind !== "collection") return undefined;
    const entries = type.name === "IFormFileCollection" ? walk.pairs : node.entry(Provider.files)?.pairs;
    return entries?.filter((pair) => providerOf(pair) === "files") ?? [];
  },

  boundParameters: ({ constructors }: ClassDescription) => constructors[0]?.parameters ?? [],
  read,
  reportsMissingLast: true,
  objectExists: (walk, context) => (isSkipped(walk, context) ? "no" : "if-a-member-binds"),

  entersCollection: () => true,
  indexProviders: 0,
  rowsHidePlainValues: true,
  tooManyItems: ({ settings: { limits } }, { type }) =>
    `The number of elements in the ${type.kind} exceeded the maximum number of '${limits.collectionSize}' elements allowed.`,

  // With an enum for its key, a dictionary counts as a collection of pairs.
  bindDictionaryPairs: (walk, context, type) => (type.key.kind === "enum" ? bindIndexedRows(walk, context, type) : []),
  keyProviders: ["form"],
  shortKeyPattern: ({ type }) => (type.kind === "dictionary" && type.key.kind === "enum" ? /(?!)/ : /^\[[^\]]*\]/),
  convertKey(walk, context, type, { text, suffix }) {
    const conversion = isSimple(type.key) ? convert(text, type.key, walk.invariantly) : undefined;
    if (conversion && !conversion.failure) return conversion;
    // The value is read before the key, so its error comes first.
    const mark = walk.bound.length;
    bindModel(walk, context.item(type.value, suffix));
    const message = `The value '${text}' is not a valid key for '${context.key}'.`;
    if (!walk.errorHandler)
      throw new Refusal(message, `Use keys of the type ${typeName(type.key)}.`, [context.key + suffix]);
    walk.errorHandler.report(context, message);
    walk.undo(mark, context, { kind: "rejected", message });
    return "skip";
  },
  onRepeatedKey({ key }, name) {
    throw new MappingException(
      `An item with the same key has already been added. Key: ${name}`,
      `Give ${key} a key of its own.`,
    );
  },
  capsShortKeys: true,
} satisfies Omit<ServerRules, "prefix" | "bindParameter" | "joinsValues">;

/** Binds the whole model. One type that the mapper has no converter for leaves it null. */
export function mapModel(walk: Walk, root: BindingContext): Bound {
  const { unmappable } = surveyTypes(walk);
  if (!unmappable) return bindModel(walk, root);
  walk.stop(root, { kind: "unmappable", type: unmappable });
  return null;
}

export function checkDepth({ settings: { limits } }: Walk, context: BindingContext, depth: number): void {
  if (depth <= limits.depth) return;
  const message = `The maximum recursion depth of '${limits.depth}' was exceeded for '${context.key}'.`;
  throw new Refusal(message, "Nest less deeply, or raise the form mapper's limit on depth.");
}

function takesAllUploads(type: TypeReference): boolean {
  return type.kind === "collection" && (type.name === "IReadOnlyList" || type.name === "IFormFileCollection");
}

export function notValid({ key }: BindingContext, pairs: readonly PostedPair[]): string {
  const start = Math.max(key.lastIndexOf("."), key.lastIndexOf("["));
  return `The value '${pairs[0]?.value}' is not valid for '${key.slice(start + 1, key[start] === "[" ? -1 : undefined)}'.`;
}

function read(target: Property | Parameter, property: Property): MemberRules {
  const { dataMember = {}, required } = property;
  const name = dataMember.name ?? target.name;
  if (target !== property) {
    return { postedName: name, missing: `Missing required value for constructor parameter '${name}'.` };
  }
  const isRequired = required || (dataMember.name !== undefined && dataMember.required);
  return {
    postedName: name,
    barrier: dataMember.ignored && "never",
    missing: isRequired ? `Missing required value for property '${name}'.` : undefined,
  };
}
