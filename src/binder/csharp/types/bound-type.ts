import type { AttributeSyntax } from "../syntax/tree.js";
import { basesOf, lineageOf } from "./resolve.js";
import { type DeclaredType, declarationKind, isValueType, type Program, type Type, typeName } from "./type.js";

/** The type as a binder sees it: a class may really be a collection, or be bound by code of its own. */
export function boundType(type: Type, program: Program): Type {
  if (type.kind !== "declared") return type;
  if (bindsItself(type, program))
    return { kind: "unknown", name: typeName(type), why: "custom-binder", reference: !isValueType(type) };
  if (declarationKind(type) !== "class") return type;
  return findBase(type, program, isFillable) ?? type;
}

/** A class that can only be read as a collection, such as a page of results, is bound as an object with properties. */
const readOnlyInterface = /^(IEnumerable|IReadOnly)/;

function isFillable(base: Type): boolean {
  return (base.kind === "collection" || base.kind === "dictionary") && !readOnlyInterface.test(base.name);
}

/** The first base class or interface of a type, or of its base classes, that passes the test. */
export function findBase(type: DeclaredType, program: Program, test: (base: Type) => boolean): Type | undefined {
  return lineageOf(type, program)
    .flatMap((ancestor) => basesOf(ancestor, program))
    .find(test);
}

function bindsItself({ symbol }: DeclaredType, { meter }: Program): boolean {
  return symbol.declarations.some(({ attributes, methods }) => {
    meter.spend((attributes.length + methods.length) / 5);
    if (attributes.some((attribute) => attribute.name === "TypeConverter" || namesBinder(attribute))) return true;
    return methods.some(
      ({ name, modifiers }) => name === "TryParse" && modifiers.has("static") && modifiers.has("public"),
    );
  });
}

export function namesBinder({ name, arguments: given }: AttributeSyntax): boolean {
  if (name !== "ModelBinder" && name !== "BindProperty") return false;
  return given.some((argument) => argument.name === undefined || argument.name.toLowerCase() === "bindertype");
}
