/** Finds the type that a name means, by C#'s rules, and then wherever it is declared: pasted code often lacks usings. */
import { cached } from "../../../collections/index.js";
import { checkLimit } from "../limits.js";
import type { NamedTypeSyntax, TypeSyntax } from "../syntax/tree.js";
import { formatType, simpleName } from "../syntax/types.js";
import { frameworkType } from "./framework.js";
import { nameWithArity, qualify, type TypeSymbol } from "./symbols.js";
import {
  asNullable,
  type DeclaredType,
  type Program,
  type Scope,
  scopesOf,
  type Type,
  typeName,
  type Usings,
} from "./type.js";

export function resolveType(syntax: TypeSyntax, scope: Scope): Type {
  const { meter } = scope.program;
  meter.spend(1);
  if (syntax.kind === "other") return { kind: "unknown", name: syntax.text, why: "unsupported" };
  if (syntax.kind === "named") return meter.nested(() => resolveName(syntax, scope));

  const inner = resolveType(syntax.inner, scope);
  if (syntax.kind === "array") return arrayOf(inner);
  // On a type parameter that may be a class, `?` is a mere annotation.
  const parameter = typeParameterOf(syntax.inner, scope);
  return parameter && constraintOn(parameter, scope) !== "struct" ? inner : asNullable(inner);
}

export function typeParameterOf(syntax: TypeSyntax, scope: Scope): string | undefined {
  const name = simpleName(syntax);
  return scope.owner?.typeArguments.has(name) && formatType(syntax) === name ? name : undefined;
}

export function constraintOn(parameter: string, { owner }: Scope): "struct" | "not-null" | undefined {
  return owner?.symbol.declarations.map(({ constraints }) => constraints.get(parameter)).find(Boolean);
}

/** The usings that hold in a scope, sorted by what they do. */
export function usingsOf({ declaration, program }: Scope): Usings {
  return cached(program.usings, declaration?.file, (file) => {
    const all = [...(file?.usings ?? []), ...program.symbols.globalUsings];
    program.meter.spend(all.length / 5);
    return {
      aliases: new Map(all.toReversed().flatMap(({ alias, target }) => (alias ? [[alias, target] as const] : []))),
      namespaces: new Set(all.filter(({ alias }) => !alias).map(({ target }) => formatType(target))),
      statics: all.filter((using) => using.static).map(({ target }) => target),
    };
  });
}

/** The type itself, then each type that encloses it. */
export function enclosingTypes(type: DeclaredType | undefined): DeclaredType[] {
  const types: DeclaredType[] = [];
  for (let symbol = type?.symbol; type && symbol; symbol = symbol.outer) types.push({ ...type, symbol });
  return types;
}

/** What a type's declarations list after the colon. */
export function basesOf(type: DeclaredType, program: Program): Type[] {
  // The base list sees the type's parameters, but not the members that it is about to inherit.
  return scopesOf(type, program).flatMap((scope) =>
    scope.declaration.bases.map((syntax) => {
      const base = resolveType(syntax, { ...scope, inBaseList: true });
      return base.kind === "declared" ? { ...base, inheritedAs: { syntax, scope } } : base;
    }),
  );
}

/** The type itself, then its base classes as far as they are declared. */
export function lineageOf(type: DeclaredType, program: Program): DeclaredType[] {
  const lineage = [type];
  for (const current of lineage) {
    const base = basesOf(current, program).find(isDeclaredClass);
    if (!base) break;
    if (lineage.some(({ symbol }) => symbol === base.symbol)) {
      const [{ file, start, name }] = base.symbol.declarations;
      throw file.source.error(start.offset, `${name} inherits from itself`);
    }
    checkLimit("nesting", lineage.push(base));
  }
  return lineage;
}

function isDeclaredClass(type: Type): type is DeclaredType {
  return type.kind === "declared" && type.symbol.declarations[0].kind === "class";
}

function arrayOf(element: Type): Type {
  const isByte = element.kind === "scalar" && element.name === "byte" && !element.nullable;
  return isByte ? { kind: "scalar", name: "byte[]" } : { kind: "collection", name: "array", element };
}

function resolveName(syntax: NamedTypeSyntax, scope: Scope): Type {
  const argument = typeParameterOf(syntax, scope) && scope.owner?.typeArguments.get(simpleName(syntax));
  if (argument) return argument;

  const key = syntax.path.map(({ name, typeArguments }) => nameWithArity(name, typeArguments.length)).join(".");
  const typeArguments = syntax.path.flatMap((step) => step.typeArguments.map((type) => resolveType(type, scope)));
  const visible = findVisible(key, scope);
  if (visible) return instantiate(visible.symbol, typeArguments, visible.within);

  const [first, ...rest] = syntax.path;
  const alias = usingsOf(scope).aliases.get(first?.name ?? "");
  if (alias) {
    const expanded = alias.kind === "named" ? { ...alias, path: [...alias.path, ...rest] } : alias;
    // An alias may be named like its target: `using Order = Sales.Order;`.
    if (formatType(expanded) !== formatType(syntax)) return resolveType(expanded, scope);
  }

  const isFramework = rest.length === 0 || first?.name === "System" || first?.name === "Microsoft";
  const known = isFramework ? frameworkType(simpleName(syntax), typeArguments) : undefined;
  if (known && known.kind !== "unknown") return known;

  const [only, another] = findAnywhere(simpleName(syntax), key, scope);
  if (only && !another) return instantiate(only, typeArguments);
  return known ?? { kind: "unknown", name: formatType(syntax), why: another ? "ambiguous" : "undeclared" };
}

/** No using would bring another class's nested type into view, so only the root may name one that briefly. */
function findAnywhere(name: string, key: string, { program, declaration }: Scope): TypeSymbol[] {
  const sameNamed = program.symbols.named(name);
  program.meter.spend(sameNamed.length);
  const mayBeNested = !declaration || key.includes(".");
  return sameNamed.filter((symbol) => symbol.key.endsWith(`.${key}`) && (mayBeNested || !symbol.outer));
}

function findVisible(key: string, scope: Scope): { symbol: TypeSymbol; within?: DeclaredType } | undefined {
  const { program } = scope;
  const name = key.slice(key.lastIndexOf(".") + 1).replace(/`\d+$/, "");
  if (program.symbols.named(name).length === 0) return undefined;

  for (const enclosing of enclosingTypes(scope.owner).slice(scope.inBaseList ? 1 : 0)) {
    for (const within of lineageOf(enclosing, program)) {
      const symbol = program.symbols.get(qualify(within.symbol.key, key));
      if (symbol) return { symbol, within };
    }
  }
  const steps = scope.declaration?.namespace.split(".") ?? [];
  const enclosingNamespaces = steps.map((_, dropped) => steps.slice(0, steps.length - dropped).join("."));
  for (const prefix of [...enclosingNamespaces, ""]) {
    const symbol = program.symbols.get(qualify(prefix, key));
    if (symbol) return { symbol };
  }
  const { aliases, namespaces } = usingsOf(scope);
  if (aliases.has(key)) return undefined;
  // Few types share a name, while a project may have hundreds of usings.
  const sameNamed = program.symbols.named(name);
  program.meter.spend(sameNamed.length / 20);
  const isImported = (symbol: TypeSymbol) =>
    symbol.key.endsWith(`.${key}`) && namespaces.has(symbol.key.slice(0, -key.length - 1));
  const symbol = sameNamed.find(isImported);
  return symbol && { symbol };
}

/** The written arguments fill the last parameters; those of enclosing types may come from where the name stands. */
function instantiate(symbol: TypeSymbol, written: readonly Type[], within?: DeclaredType): DeclaredType {
  const type = { kind: "declared" as const, symbol, typeArguments: new Map<string, Type>() };
  const parameters = enclosingTypes(type)
    .reverse()
    .flatMap((enclosing) => enclosing.symbol.declarations[0].typeParameters);
  for (const [at, name] of parameters.entries()) {
    const argument = written[at - parameters.length + written.length] ?? within?.typeArguments.get(name);
    type.typeArguments.set(name, argument ?? { kind: "unknown", name, why: "undeclared" });
  }
  // A class like `Node<T>` with a `Node<List<T>>` in it would otherwise grow for ever.
  checkLimit("nameLength", typeName(type).length);
  return type;
}
