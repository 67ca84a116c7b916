import type { CollectionName, DictionaryName, FileType, ScalarType } from "../../model/index.js";
import type { Meter } from "../limits.js";
import type { Expression } from "../syntax/expressions.js";
import type { FileContext, TypeDeclaration, TypeSyntax } from "../syntax/tree.js";
import { fullName, type SymbolTable, type TypeSymbol } from "./symbols.js";

/** A resolved type. Unlike a `TypeReference`, it points at its declaration. */
export type Type =
  | ScalarType
  | FileType
  | DeclaredType
  | { readonly kind: "collection"; readonly name: CollectionName; readonly element: Type }
  | { readonly kind: "dictionary"; readonly name: DictionaryName; readonly key: Type; readonly value: Type }
  | { readonly kind: "pair"; readonly key: Type; readonly value: Type; readonly nullable?: true }
  | OpaqueType;

export interface DeclaredType {
  readonly kind: "declared";
  readonly symbol: TypeSymbol;
  /** By parameter name, the enclosing types' first. */
  readonly typeArguments: ReadonlyMap<string, Type>;
  /** For a base type, where the derived type names it. */
  readonly inheritedAs?: { readonly syntax: TypeSyntax; readonly scope: DeclarationScope };
  readonly nullable?: true;
}

export interface OpaqueType {
  readonly kind: "unknown";
  readonly name: string;
  readonly why: "undeclared" | "ambiguous" | "unsupported" | "custom-binder";
  /** It is known to be a reference type. */
  readonly reference?: boolean;
}

/** The usings of one file, with the global ones. */
export interface Usings {
  readonly aliases: ReadonlyMap<string, TypeSyntax>;
  readonly namespaces: ReadonlySet<string>;
  readonly statics: readonly TypeSyntax[];
}

/** All the sources of one call. */
export interface Program {
  readonly symbols: SymbolTable;
  readonly meter: Meter;
  /** Whether nullable reference types are on where no `#nullable` says. */
  readonly nullable: boolean;
  /** By file, filled as they are needed. */
  readonly usings: Map<FileContext | undefined, Usings>;
  /** Each enum's values by member, filled as they are needed. */
  readonly enumValues: Map<TypeSymbol, Map<string, bigint>>;
  /** The classes whose constructors are running. */
  readonly constructing: Set<TypeSymbol>;
}

/** Where a name is written. The root is written in no declaration. */
export interface Scope {
  readonly program: Program;
  readonly owner?: DeclaredType;
  readonly declaration?: TypeDeclaration;
  readonly inBaseList?: true;
  /** The parameters of the constructor that is running. One without a binding has an unknown value. */
  readonly parameters?: ReadonlyMap<string, Binding | undefined>;
}

export interface DeclarationScope extends Scope {
  readonly owner: DeclaredType;
  readonly declaration: TypeDeclaration;
}

/** What a name stands for. */
export interface Binding {
  readonly expression: Expression;
  readonly scope: Scope;
  readonly type: Type;
}

export function declarationKind(type: Type): TypeDeclaration["kind"] | undefined {
  return type.kind === "declared" ? type.symbol.declarations[0].kind : undefined;
}

export function isValueType(type: Type): boolean {
  if (type.kind === "scalar") return !["string", "Uri", "byte[]"].includes(type.name);
  return type.kind === "pair" || declarationKind(type) === "struct" || declarationKind(type) === "enum";
}

export function isReferenceType(type: Type): boolean {
  return type.kind === "unknown" ? type.reference === true : !isValueType(type);
}

/** `Nullable<T>` for a value type. Any other is left as it is. */
export function asNullable(type: Type): Type {
  const canBeMarked = type.kind === "scalar" || type.kind === "declared" || type.kind === "pair";
  return canBeMarked && isValueType(type) ? { ...type, nullable: true } : type;
}

export function canBeNull(type: Type): boolean {
  return !isValueType(type) || "nullable" in type;
}

/** As C# writes it, without the `?` of the type itself: `Page<Line>`, or `Shop.Page<Shop.Line>` when `qualified`. */
export function typeName(type: Type, qualified = false): string {
  const argument = (inner: Type) => typeName(inner, qualified) + ("nullable" in inner ? "?" : "");
  const generic = (name: string, types: Type[]) => (types.length ? `${name}<${types.map(argument).join(", ")}>` : name);
  switch (type.kind) {
    case "declared":
      return generic(qualified ? fullName(type.symbol) : type.symbol.name, [...type.typeArguments.values()]);
    case "collection":
      return type.name === "array" ? `${argument(type.element)}[]` : generic(type.name, [type.element]);
    case "dictionary":
      return generic(type.name, [type.key, type.value]);
    case "pair":
      return generic("KeyValuePair", [type.key, type.value]);
    default:
      return type.name;
  }
}

/** One scope for each of a type's partial declarations. */
export function scopesOf(owner: DeclaredType, program: Program): DeclarationScope[] {
  program.meter.spend(owner.symbol.declarations.length);
  return owner.symbol.declarations.map((declaration) => ({ program, owner, declaration }));
}
