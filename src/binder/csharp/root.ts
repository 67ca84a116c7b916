/** Reads the root that the caller names, or picks the likeliest. */
import { isFromRequest } from "./describe/endpoint.js";
import { endpointOf } from "./describe/heritage.js";
import { guessedRoot, type Report } from "./describe/notes.js";
import { readAttributes } from "./syntax/attributes.js";
import { Cursor } from "./syntax/cursor.js";
import { tokenize } from "./syntax/lexer.js";
import { Source } from "./syntax/source.js";
import type { Declared, TypeSyntax, VariableSyntax } from "./syntax/tree.js";
import { formatType, readType } from "./syntax/types.js";
import { findBase } from "./types/bound-type.js";
import { positionalParameters } from "./types/members.js";
import { basesOf, lineageOf, resolveType } from "./types/resolve.js";
import { fullName, hasModifier, type TypeSymbol } from "./types/symbols.js";
import {
  type DeclaredType,
  declarationKind,
  isValueType,
  type Program,
  type Scope,
  scopesOf,
  type Type,
  typeName,
} from "./types/type.js";

/** A parameter or a property, and where it is written. Its name is empty if only a type is known. */
export interface WrittenRoot {
  readonly syntax: VariableSyntax;
  readonly scope: Scope;
}

/** Reads a type, or an action's whole parameter: `[Bind("Name")] Order order`. */
export function readRoot(text: string, program: Program): WrittenRoot {
  const source = new Source(text, -1, "the root type");
  const cursor = new Cursor(source, tokenize(source).tokens);
  const attributes = readAttributes(cursor);
  const start = cursor.peek();
  const type = readType(cursor);
  const name = cursor.atName() ? cursor.name() : "";
  if (!cursor.done) cursor.fail("the type to end");
  checkDeclared(type, program);
  return { syntax: { name, type, start, attributes, modifiers: new Set() }, scope: { program } };
}

function checkDeclared(syntax: TypeSyntax, program: Program): void {
  for (const type of leavesOf(resolveType(syntax, { program }))) {
    if (type.kind !== "unknown" || type.why === "unsupported") continue;
    const sameNamed = program.symbols.named(type.name.replace(/<.*/, "")).map(fullName);
    if (type.why === "ambiguous")
      throw new TypeError(`Several types are called ${type.name}. Name one of ${list(sameNamed)}.`);
    const declared = program.symbols.all.map(({ name, declarations: [{ typeParameters }] }) =>
      typeParameters.length > 0 ? `${name}<${typeParameters.join(", ")}>` : name,
    );
    const root = formatType(syntax) === type.name ? "The root type" : `In ${formatType(syntax)}, the type`;
    throw new TypeError(`${root} ${type.name} is not declared. The C# declares ${list(declared) || "no types"}.`);
  }
}

/** What a page or an action in the source takes from a post, or else the first class that no other uses. */
export function pickRoot(program: Program, report: Report): WrittenRoot {
  const classes = program.symbols.all.map(
    (symbol): DeclaredType => ({ kind: "declared", symbol, typeArguments: new Map() }),
  );
  const models = classes.filter((type) => couldBeModel(type, program));
  const used = new Set(models.flatMap((type) => usedSymbols(type, program)));
  const names = (types: readonly Type[]) => [...new Set(types.map((type) => typeName(type, true)))];

  const posted = classes.flatMap((type) => postedTo(type, program));
  const outermost = names(models.filter(({ symbol }) => !used.has(symbol)));
  const [chosen, ...others] =
    [[...new Set(posted.map(signatureOf))], outermost, names(models)].find(({ length }) => length > 0) ?? [];
  if (chosen === undefined) {
    throw new TypeError(
      "The C# declares no class with properties to bind. Give the whole class, or name the root type.",
    );
  }
  if (others.length > 0) report(guessedRoot(chosen, others));
  return posted[0] ?? readRoot(chosen, program);
}

const signatureOf = ({ syntax, scope }: WrittenRoot) =>
  `${typeName(resolveType(syntax.type, scope), true)} ${syntax.name}`.trim();

function couldBeModel(type: DeclaredType, program: Program): boolean {
  const { symbol } = type;
  const [{ kind }] = symbol.declarations;
  if (kind === "enum" || kind === "interface" || symbol.key.includes("`") || hasModifier(symbol, "abstract"))
    return false;
  const isPlumbing = (base: Type) =>
    base.kind === "unknown" && /(?:DbContext|Attribute|Exception)(?:<|$)/.test(base.name);
  if (hasModifier(symbol, "static") || endpointOf(type, program) || findBase(type, program, isPlumbing)) return false;
  const hasProperties = ({ symbol: { declarations } }: DeclaredType) =>
    declarations.some((declaration) => declaration.properties.length + positionalParameters(declaration).length > 0);
  return lineageOf(type, program).some(hasProperties) || symbol.declarations[0].fields.length > 0;
}

function usedSymbols(type: DeclaredType, program: Program): TypeSymbol[] {
  const held = scopesOf(type, program).flatMap((scope) =>
    [...scope.declaration.properties, ...positionalParameters(scope.declaration)].map((member) =>
      resolveType(member.type, scope),
    ),
  );
  return [...held, ...basesOf(type, program)]
    .flatMap(leavesOf)
    .flatMap((leaf) => (leaf.kind === "declared" && leaf.symbol !== type.symbol ? [leaf.symbol] : []));
}

const has = ({ attributes }: Declared, name: string) => attributes.some((attribute) => attribute.name === name);

/** The models that a page, a controller or a Blazor component takes from a post. */
function postedTo(type: DeclaredType, program: Program): WrittenRoot[] {
  const isEndpoint = endpointOf(type, program) !== undefined;
  const properties: WrittenRoot[] = [];
  const parameters: WrittenRoot[] = [];
  for (const scope of scopesOf(type, program)) {
    const { declaration } = scope;
    for (const syntax of declaration.properties) {
      const isBound = isEndpoint && (has(syntax, "BindProperty") || has(declaration, "BindProperties"));
      if (isBound || has(syntax, "SupplyParameterFromForm")) properties.push({ syntax, scope });
    }
    const actions = declaration.methods.filter((method) => has(method, "HttpPost") || method.name.startsWith("OnPost"));
    for (const syntax of isEndpoint ? actions.flatMap((action) => action.parameters) : []) {
      if (isFromRequest(syntax)) parameters.push({ syntax, scope });
    }
  }

  const models = [...properties, ...parameters].filter(isModel);
  // One model stands for its page only if nothing else on the page can make the post invalid.
  const isOnlyModel = properties.length === 1 && properties.every(isModel) && parameters.every(isOptional);
  const needsWholePage =
    isEndpoint &&
    properties.length > 0 &&
    !isOnlyModel &&
    !hasModifier(type.symbol, "abstract") &&
    !type.symbol.key.includes("`");
  return needsWholePage ? [readRoot(fullName(type.symbol), program)] : models;
}

function isModel({ syntax, scope }: WrittenRoot): boolean {
  const leaves = leavesOf(resolveType(syntax.type, scope));
  return leaves.some((leaf) => declarationKind(leaf) === "class") && leaves.every(({ kind }) => kind !== "unknown");
}

function isOptional(parameter: WrittenRoot): boolean {
  const { syntax, scope } = parameter;
  const mayBeMissing =
    syntax.initializer || syntax.type.kind === "nullable" || isValueType(resolveType(syntax.type, scope));
  return Boolean(mayBeMissing) && syntax.attributes.length === 0 && !isModel(parameter);
}

/** The named types that a type is built from. */
function leavesOf(type: Type): Type[] {
  if (type.kind === "collection") return leavesOf(type.element);
  if (type.kind === "dictionary" || type.kind === "pair") return [type.key, type.value].flatMap(leavesOf);
  return type.kind === "declared" ? [type, ...[...type.typeArguments.values()].flatMap(leavesOf)] : [type];
}

function list(names: readonly string[]): string {
  return names.slice(0, 20).join(", ") + (names.length > 20 ? " and more" : "");
}
