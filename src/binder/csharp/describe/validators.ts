import type { Validator } from "../../model/index.js";
import type { Literal } from "../syntax/literals.js";
import { typeName } from "../types/type.js";
import type { Attribute, Attributes } from "./attribute.js";
import { isKnownAttribute } from "./known-attributes.js";
import { resourceText, unknownArgument, unknownAttribute } from "./notes.js";

/** Each gives nothing where an argument that it needs cannot be worked out. */
const readers: Record<Validator["kind"], (attribute: Attribute) => Validator | undefined> = {
  Required: (attribute) => ({ kind: "Required", allowEmptyStrings: attribute.flag("AllowEmptyStrings") }),
  StringLength(attribute) {
    const maximum = attribute.integer("maximumLength", 0);
    const minimum = attribute.has("MinimumLength") ? attribute.integer("MinimumLength") : 0;
    if (maximum === undefined || minimum === undefined) return undefined;
    return { kind: "StringLength", maximum, minimum: minimum || undefined };
  },
  MinLength(attribute) {
    const length = attribute.integer("length", 0);
    return length === undefined ? undefined : { kind: "MinLength", length };
  },
  MaxLength(attribute) {
    const length = attribute.has("length", 0) ? attribute.integer("length", 0) : -1;
    return length === undefined ? undefined : { kind: "MaxLength", length };
  },
  Length(attribute) {
    const [minimum, maximum] = [attribute.integer("minimumLength", 0), attribute.integer("maximumLength", 1)];
    return minimum === undefined || maximum === undefined ? undefined : { kind: "Length", minimum, maximum };
  },
  Range: readRange,
  BoundRows: readRows,
  RegularExpression(attribute) {
    const pattern = attribute.text("pattern", 0);
    return pattern === undefined ? undefined : { kind: "RegularExpression", pattern };
  },
  Compare(attribute) {
    const other = attribute.text("otherProperty", 0);
    return other === undefined ? undefined : { kind: "Compare", other };
  },
  EmailAddress: () => ({ kind: "EmailAddress" }),
  Phone: () => ({ kind: "Phone" }),
  Url: () => ({ kind: "Url" }),
  CreditCard: () => ({ kind: "CreditCard" }),
};

function isValidator(name: string): name is Validator["kind"] {
  return Object.hasOwn(readers, name);
}

/** The validators that the preview can run, and the names of the attributes that it cannot. */
export function readRules({ all, custom }: Attributes): { validators: Validator[]; unknownRules: string[] } {
  const validators: Validator[] = [];
  const unknown = [...custom];
  const unreadable: Attribute[] = [];
  for (const attribute of all) {
    const validator = readValidator(attribute);
    if (validator) validators.push(validator);
    else if (isValidator(attribute.name)) unreadable.push(attribute);
    else if (!isKnownAttribute(attribute.name)) unknown.push(attribute);
  }
  for (const { name, report } of unknown) report(unknownAttribute(name));
  return { validators, unknownRules: [...unknown, ...unreadable].map(({ name }) => `[${name}]`).sort() };
}

function readValidator(attribute: Attribute): Validator | undefined {
  const validator = isValidator(attribute.name) ? readers[attribute.name](attribute) : undefined;
  if (!validator) return undefined;
  if (attribute.has("ErrorMessageResourceName")) attribute.report(resourceText(attribute.name));
  return { ...validator, message: attribute.text("ErrorMessage") || undefined };
}

function readRows(attribute: Attribute): Validator | undefined {
  const [minimum, maximum] = [attribute.integer("Min"), attribute.integer("Max")];
  const isReadable =
    attribute.has("Min") === (minimum !== undefined) && attribute.has("Max") === (maximum !== undefined);
  return isReadable
    ? { kind: "BoundRows", minimum: minimum || undefined, maximum, deleteField: attribute.text("DeleteField") }
    : undefined;
}

function readRange(attribute: Attribute): Validator | undefined {
  const type = attribute.type("type", 0);
  if (type && type.kind !== "scalar") {
    attribute.report(unknownArgument("Range", `typeof(${typeName(type)})`));
    return undefined;
  }
  const first = type ? 1 : 0;
  const written = [attribute.constant("minimum", first), attribute.constant("maximum", first + 1)];
  const [minimum, maximum] = written.map(toLimit);
  if (minimum === undefined || maximum === undefined) return undefined;
  const isLong = attribute.isLong("minimum", 0) || attribute.isLong("maximum", 1);
  return {
    kind: "Range",
    operand: type?.name ?? (written.every(isInt) && !isLong ? "int" : "double"),
    minimum,
    maximum,
    minimumIsExclusive: attribute.flag("MinimumIsExclusive"),
    maximumIsExclusive: attribute.flag("MaximumIsExclusive"),
    parseLimitsInInvariantCulture: attribute.flag("ParseLimitsInInvariantCulture"),
    convertValueInInvariantCulture: attribute.flag("ConvertValueInInvariantCulture"),
  };
}

function isInt(limit: Literal | undefined): boolean {
  return typeof limit === "bigint" && BigInt.asIntN(32, limit) === limit;
}

function toLimit(limit: Literal | undefined): number | string | undefined {
  if (typeof limit === "string") return limit;
  if (typeof limit !== "number" && typeof limit !== "bigint") return undefined;
  return Number.isFinite(Number(limit)) ? Number(limit) : String(limit);
}
