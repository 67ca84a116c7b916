import type { ModelDescription } from "./description.js";
import type { ClassType, PairType, SimpleType, TypeReference } from "./type-reference.js";

/** A type with properties. */
export type ObjectType = ClassType | PairType;

export function isSimple(type: TypeReference): type is SimpleType {
  return type.kind === "scalar" || type.kind === "enum";
}

export function isScalar(type: TypeReference, name: string): boolean {
  return type.kind === "scalar" && type.name === name;
}

/** One file, or a collection of them. */
export function isUpload(type: TypeReference): boolean {
  return (type.kind === "collection" ? type.element : type).kind === "file";
}

export function isArray(type: TypeReference): boolean {
  return type.kind === "collection" ? type.name === "array" : isScalar(type, "byte[]");
}

export function isValueType(type: TypeReference, model: ModelDescription): boolean {
  if (type.kind === "scalar") return type.name !== "string" && type.name !== "Uri" && type.name !== "byte[]";
  if (type.kind === "class") return model.classes[type.name]?.struct === true;
  return type.kind === "enum" || type.kind === "pair";
}

export function allowsNull(type: TypeReference, model: ModelDescription): boolean {
  return "nullable" in type || !isValueType(type, model);
}

/** As C# writes it: `List<Line>`, `int?`. */
export function typeName(type: TypeReference): string {
  const mark = "nullable" in type ? "?" : "";
  switch (type.kind) {
    case "collection":
      if (type.name === "array") return `${typeName(type.element)}[]`;
      return type.name === "IFormFileCollection" ? type.name : `${type.name}<${typeName(type.element)}>`;
    case "dictionary":
      return `${type.name}<${typeName(type.key)}, ${typeName(type.value)}>`;
    case "pair":
      return `KeyValuePair<${typeName(type.key)}, ${typeName(type.value)}>${mark}`;
    default:
      return type.name + mark;
  }
}
