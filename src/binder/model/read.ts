import { bindingSources, descriptionVersion, integerNames, type ModelDescription, noteCodes } from "./description.js";
import { byKind, isObject, listOf, mapOf, objectOf, oneOf, optional, refuse, type Shape, satisfying } from "./shape.js";
import { collectionNames, dictionaryNames, fileNames, scalarNames } from "./type-reference.js";

/**
 * Checks a stored description, given as JSON text or already parsed, and throws a `TypeError` that names what is wrong.
 *
 * @example bind(body, { model: readDescription(await response.text()) })
 */
export function readDescription(json: unknown): ModelDescription {
  const description = typeof json === "string" ? parseJson(json) : json;
  if (!isObject(description)) refuse("", "should be an object, as parseCSharp and ModelDescription.Json write it");
  const { version, classes, enums } = description;
  if (typeof version === "number" && version > descriptionVersion) {
    throw new TypeError(
      `The model description has version ${version}, and this bound-list reads up to ${descriptionVersion}. Update bound-list.`,
    );
  }
  descriptionShape(keyOf("classes", classes), keyOf("enums", enums))(description, "");
  return description as unknown as ModelDescription;
}

function parseJson(json: string): unknown {
  try {
    return JSON.parse(json.trim());
  } catch (error) {
    refuse("", `is not JSON (${(error as Error).message}). C# source goes through parseCSharp first`);
  }
}

function keyOf(tableName: string, table: unknown): Shape {
  const isKey = (name: unknown) => typeof name === "string" && isObject(table) && Object.hasOwn(table, name);
  return satisfying(`a key of "${tableName}"`, isKey);
}

const text = satisfying("a string", (value) => typeof value === "string");
const integer = satisfying("an integer", Number.isInteger);
const limit = satisfying("a number or a string", (value) => typeof value === "string" || Number.isFinite(value));
const digits = satisfying(
  "an integer",
  (value) => Number.isInteger(value) || (typeof value === "string" && /^-?\d+$/.test(value)),
);
const flag = optional(satisfying("true, or left out", (value) => value === true));
const message = optional(text);

const anyValue: Shape = (value, path) => {
  if (Array.isArray(value)) listOf(anyValue)(value, path);
  else if (isObject(value)) mapOf(anyValue)(value, path);
};

const validator = byKind({
  Required: { message, allowEmptyStrings: flag },
  StringLength: { message, maximum: integer, minimum: optional(integer) },
  MinLength: { message, length: integer },
  MaxLength: { message, length: integer },
  Length: { message, minimum: integer, maximum: integer },
  Range: {
    message,
    operand: oneOf(scalarNames),
    minimum: limit,
    maximum: limit,
    minimumIsExclusive: flag,
    maximumIsExclusive: flag,
    parseLimitsInInvariantCulture: flag,
    convertValueInInvariantCulture: flag,
  },
  BoundRows: { message, minimum: optional(integer), maximum: optional(integer), deleteField: optional(text) },
  RegularExpression: { message, pattern: text },
  Compare: { message, other: text },
  EmailAddress: { message },
  Phone: { message },
  Url: { message },
  CreditCard: { message },
});

const bindFilter = optional(objectOf({ include: optional(listOf(text)), exclude: optional(listOf(text)) }));

const enumDescription = objectOf({
  unknownMembers: optional(listOf(text)),
  underlying: oneOf(integerNames),
  flags: flag,
  members: listOf(objectOf({ name: text, value: digits })),
});

function typeShape(className: Shape, enumName: Shape): Shape {
  const inner: Shape = (value, path) => type(value, path);
  const type = byKind({
    scalar: { name: oneOf(scalarNames), nullable: flag },
    enum: { name: enumName, nullable: flag },
    class: { name: className, nullable: flag },
    collection: { name: oneOf(collectionNames), element: inner },
    dictionary: { name: oneOf(dictionaryNames), key: inner, value: inner },
    pair: { key: inner, value: inner, nullable: flag },
    file: { name: oneOf(fileNames) },
    unknown: { name: text },
  });
  return type;
}

function descriptionShape(className: Shape, enumName: Shape): Shape {
  const target = {
    type: typeShape(className, enumName),
    nonNullable: flag,
    bindName: optional(text),
    source: optional(oneOf(bindingSources)),
    binding: optional(oneOf(["never", "required"])),
    bind: bindFilter,
    validateNever: flag,
    allowHtml: flag,
    keepEmptyString: flag,
    displayName: optional(text),
    displayOrder: optional(integer),
    validators: optional(listOf(validator)),
    unknownRules: optional(listOf(text)),
  };
  const parameters = listOf(objectOf({ name: text, ...target, default: anyValue }));
  const property = objectOf({
    name: text,
    ...target,
    readOnly: optional(oneOf(["no-setter", "private-setter"])),
    initial: anyValue,
    initialCollection: optional(oneOf(collectionNames)),
    initialUnknown: flag,
    computed: flag,
    notEditable: flag,
    markedReadOnly: flag,
    unmarked: flag,
    postOnly: flag,
    required: flag,
    dataMember: optional(objectOf({ name: optional(text), required: flag, ignored: flag })),
  });
  const classDescription = objectOf({
    struct: flag,
    record: flag,
    abstract: flag,
    constructors: listOf(objectOf({ parameters })),
    properties: listOf(property),
    unseen: optional(listOf(objectOf({ name: text, reason: oneOf(["field", "not-public"]) }))),
    bind: bindFilter,
    bindName: optional(text),
    validatable: flag,
    unknownRules: optional(listOf(text)),
    enumerates: optional(target.type),
    endpoint: optional(oneOf(["page", "controller"])),
    handlers: optional(
      listOf(objectOf({ method: text, name: optional(text), verb: optional(oneOf(["get", "post"])), parameters })),
    ),
  });
  return objectOf({
    version: oneOf([1, descriptionVersion]),
    classes: mapOf(classDescription),
    enums: mapOf(enumDescription),
    root: objectOf({ name: optional(text), ...target }),
    notes: listOf(
      objectOf({
        code: oneOf(noteCodes),
        class: optional(className),
        member: optional(text),
        message: text,
        fix: text,
      }),
    ),
  });
}
