import type {
  ClassType,
  CollectionType,
  DictionaryType,
  Json,
  ModelDescription,
  Property,
  TypeReference,
} from "../../binder/for-inspector.js";
import { getOwn, isObject, type JsonObject, typeName } from "../../binder/for-inspector.js";
import { sameName } from "../../keys/index.js";
import { MASK } from "../secrets.js";
import { enumLiteral, identifier, scalarLiteral } from "./csharp-literals.js";

const MAX_LINE = 80;

/** A statement that builds the bound model in C#, to start a unit test from. */
export function csharpInitialiser(value: Json, model: ModelDescription): string {
  function expression(value: Json | undefined, type: TypeReference): string {
    if (value == null) return "null";
    if (value === MASK && typeName(type) !== "string") return "default /* masked */";
    switch (type.kind) {
      case "scalar":
        return scalarLiteral(value, type.name);
      case "enum":
        return enumLiteral(value, type.name);
      case "class":
        return isObject(value) ? instance(value, type) : "null";
      case "collection":
      case "dictionary":
        return `new ${concreteName(type)}${braces(items(value, type))}`;
      case "pair": {
        const { Key, Value } = value as JsonObject;
        return `new ${typeName(type).replace(/\?$/, "")}(${expression(Key, type.key)}, ${expression(Value, type.value)})`;
      }
      default:
        return `default /* ${type.kind === "file" ? "a file" : "bound by its own code"} */`;
    }
  }

  function items(value: Json, type: CollectionType | DictionaryType): string[] {
    if (type.kind === "collection") return (value as Json[]).map((item) => expression(item, type.element));
    return Object.entries(value as JsonObject).map(([key, item]) => {
      const keyValue = typeName(type.key) === "bool" ? key.toLowerCase() : key;
      return `[${expression(keyValue, type.key)}] = ${expression(item, type.value)}`;
    });
  }

  function instance(object: JsonObject, { name }: ClassType): string {
    const { constructors = [], properties = [] } = getOwn(model.classes, name) ?? {};
    const hasDefaultConstructor = constructors.some(({ parameters }) => !parameters.length);
    const parameters = hasDefaultConstructor ? [] : (constructors[0]?.parameters ?? []);
    const filled = parameters.map((parameter) =>
      properties.find((property) => sameName(property.name, parameter.name)),
    );

    const args = parameters.map(({ type }, at) => expression(getOwn(object, filled[at]?.name ?? ""), type));
    const members = assignments(
      object,
      properties.filter((property) => !filled.includes(property)),
    );
    const call = args.length || !members.length ? `(${args.join(", ")})` : "";
    return `new ${name}${call}${members.length ? braces(members) : ""}`;
  }

  function assignments(object: JsonObject, properties: readonly Property[]): string[] {
    return properties.flatMap(({ name, type, readOnly, computed, initialUnknown }) => {
      const value = getOwn(object, name);
      if (value === undefined || computed || (value === null && initialUnknown)) return [];
      if (!readOnly) return [`${identifier(name)} = ${expression(value, type)}`];
      const entries = value === null ? [] : contents(value, type);
      return entries.length ? [`${identifier(name)} =${braces(entries)}`] : [];
    });
  }

  /** What can be put into a property without a setter: `Lines = { … }`. */
  function contents(value: Json, type: TypeReference): string[] {
    if (type.kind === "class")
      return assignments(value as JsonObject, getOwn(model.classes, type.name)?.properties ?? []);
    return type.kind === "dictionary" || (type.kind === "collection" && type.name !== "array")
      ? items(value, type)
      : [];
  }

  return `var model = ${expression(value, model.root.type)};`;
}

/** The class to make for a declared type, which may be an interface. */
function concreteName(type: CollectionType | DictionaryType): string {
  if (type.name === "IFormFileCollection") return "FormFileCollection";
  if (!type.name.startsWith("I")) return typeName(type);
  const standIn = type.kind === "dictionary" ? "Dictionary" : type.name.endsWith("Set") ? "HashSet" : "List";
  return typeName(type).replace(type.name, standIn);
}

function braces(entries: string[]): string {
  const line = ` { ${entries.join(", ")}${entries.length ? " " : ""}}`;
  if (line.length <= MAX_LINE && !line.includes("\n")) return line;
  return `\n{\n${entries.map((entry) => `    ${entry.replaceAll("\n", "\n    ")},\n`).join("")}}`;
}
