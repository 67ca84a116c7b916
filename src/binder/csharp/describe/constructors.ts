import type { Constructor, Parameter } from "../../model/index.js";
import type { VariableSyntax } from "../syntax/tree.js";
import { constructorsOf } from "../types/members.js";
import { resolveType } from "../types/resolve.js";
import { type DeclaredType, declarationKind, type Program, type Scope, typeName } from "../types/type.js";
import { readExpression } from "../values/constants.js";
import { defaultOf, evaluate } from "../values/evaluate.js";
import { Attributes } from "./attribute.js";
import type { Catalog } from "./catalog.js";
import { type Report, unknownInitial } from "./notes.js";
import { describeTarget } from "./target.js";

export interface Signature {
  readonly parameters: readonly VariableSyntax[];
  readonly scope: Scope;
}

export function publicConstructors(type: DeclaredType, program: Program): Signature[] {
  const declared = constructorsOf(type, program);
  if (declared.length === 0 && declarationKind(type) === "class") return [{ parameters: [], scope: { program } }];
  const usable = declared.filter(({ syntax }) => syntax.modifiers.has("public"));
  return usable.map(({ syntax, scope }) => ({ parameters: syntax.parameters, scope }));
}

/** A server calls the only constructor, or else the one without parameters. */
export function calledConstructor(constructors: readonly Signature[]): Signature | undefined {
  return constructors.length === 1 ? constructors[0] : constructors.find(({ parameters }) => parameters.length === 0);
}

export function describeConstructors(
  constructors: readonly Signature[],
  catalog: Catalog,
  reporter: (member: string) => Report,
): Constructor[] {
  return constructors.map(({ parameters, scope }) => ({
    parameters: parameters.map((syntax) =>
      constructors.length === 1
        ? describeParameter(syntax, scope, catalog, reporter(syntax.name))
        : nameParameter(syntax, scope),
    ),
  }));
}

/** No server fills one of several constructors, so the entities and services that they take stay out of the model. */
function nameParameter({ name, type }: VariableSyntax, scope: Scope): Parameter {
  return { name, type: { kind: "unknown", name: typeName(resolveType(type, scope)) } };
}

export function describeParameter(syntax: VariableSyntax, scope: Scope, catalog: Catalog, report: Report): Parameter {
  const own = syntax.attributes.filter(({ target }) => target === undefined || target === "param");
  const attributes = Attributes.writtenIn(scope, own, report);
  const parameter = { name: syntax.name, ...describeTarget({ syntax, scope, attributes, report }, catalog) };
  if (!syntax.initializer) return parameter;

  const type = resolveType(syntax.type, scope);
  const value = evaluate(readExpression(syntax.initializer, scope), type, scope);
  if (value === undefined) report(unknownInitial);
  return { ...parameter, default: value === undefined ? (defaultOf(type, scope.program) ?? null) : value };
}
