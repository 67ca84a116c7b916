import type { IntegerName } from "../../model/index.js";
import { type Expression, parseExpression } from "../syntax/expressions.js";
import type { Literal } from "../syntax/literals.js";
import type { Code } from "../syntax/tree.js";
import { namedType } from "../syntax/types.js";
import { basesOf, enclosingTypes, lineageOf, resolveType, usingsOf } from "../types/resolve.js";
import {
  type Binding,
  type DeclaredType,
  declarationKind,
  type Program,
  type Scope,
  scopesOf,
  type Type,
} from "../types/type.js";
import { applyBinary, applyUnary, cast, isInteger, scalarConstant } from "./arithmetic.js";

export function readExpression(code: Code, { program }: Scope): Expression {
  program.meter.spend(code.length);
  return parseExpression(code);
}

/** Undefined for what is not a constant. An enum member gives its number. */
export function constantOf(expression: Expression, scope: Scope): Literal | undefined {
  const { meter } = scope.program;
  const value = meter.nested(() => fold(expression, scope));
  meter.spend(typeof value === "string" ? 1 + value.length / 20 : 1);
  return value;
}

function fold(expression: Expression, scope: Scope): Literal | undefined {
  switch (expression.kind) {
    case "literal":
      return expression.value;
    case "name": {
      const binding = lookUp(expression.path, scope);
      return binding && convertTo(binding.type, constantOf(binding.expression, binding.scope));
    }
    case "cast":
      if (expression.operand.kind === "default") return defaultConstant(resolveType(expression.type, scope));
      return convertTo(resolveType(expression.type, scope), constantOf(expression.operand, scope));
    case "unary": {
      const operand = constantOf(expression.operand, scope);
      return operand === undefined ? undefined : applyUnary(expression.operator, operand);
    }
    case "binary": {
      const [left, right] = [constantOf(expression.left, scope), constantOf(expression.right, scope)];
      return left === undefined || right === undefined ? undefined : applyBinary(expression.operator, left, right);
    }
    default:
      return undefined;
  }
}

/** `default(T)`, where that is a number. */
function defaultConstant(type: Type): Literal | undefined {
  const isNumber = declarationKind(type) === "enum" || (type.kind === "scalar" && isInteger(type.name));
  return isNumber && !("nullable" in type) ? 0n : undefined;
}

function convertTo(type: Type, value: Literal | undefined): Literal | undefined {
  return value !== undefined && type.kind === "scalar" ? cast(value, type.name) : value;
}

/** Finds the parameter, constant, static read-only field or enum member that a name means. */
export function lookUp(path: readonly string[], scope: Scope): Binding | undefined {
  const name = path.at(-1) ?? "";
  if (path.length > 1) return staticMember(resolveType(namedType(path.slice(0, -1)), scope), name, scope.program);
  if (scope.parameters?.has(name)) return scope.parameters.get(name);
  const imported = usingsOf(scope).statics.map((target) => resolveType(target, scope));
  for (const type of [...enclosingTypes(scope.owner), ...imported]) {
    const binding = staticMember(type, name, scope.program);
    if (binding) return binding;
  }
  return undefined;
}

function staticMember(type: Type, name: string, program: Program): Binding | undefined {
  const literal = (value: Literal | undefined): Binding | undefined =>
    value === undefined ? undefined : { expression: { kind: "literal", value }, scope: { program }, type };
  if (type.kind === "scalar") return literal(scalarConstant(type.name, name));
  if (type.kind !== "declared") return undefined;
  if (declarationKind(type) === "enum") return literal(enumValuesOf(type, program).get(name));

  for (const scope of lineageOf(type, program).flatMap((ancestor) => scopesOf(ancestor, program))) {
    program.meter.spend(scope.declaration.fields.length / 100);
    const field = scope.declaration.fields.find((candidate) => candidate.name === name);
    if (!field) continue;
    const { modifiers, initializer } = field;
    const isFixed = modifiers.has("const") || (modifiers.has("static") && modifiers.has("readonly"));
    if (!isFixed || !initializer) return undefined;
    return { expression: readExpression(initializer, scope), scope, type: resolveType(field.type, scope) };
  }
  return undefined;
}

export function underlyingTypeOf(type: DeclaredType, program: Program): IntegerName {
  const [base] = basesOf(type, program);
  return base?.kind === "scalar" && isInteger(base.name) ? base.name : "int";
}

/** Leaves out the members whose values cannot be worked out. */
export function enumValuesOf(type: DeclaredType, program: Program): ReadonlyMap<string, bigint> {
  const known = program.enumValues.get(type.symbol);
  if (known) return known;
  const values = new Map<string, bigint>();
  program.enumValues.set(type.symbol, values);
  const [declaration] = type.symbol.declarations;
  const scope = { program, owner: type, declaration };
  const underlying = underlyingTypeOf(type, program);

  // A member may use one that comes after it, so go round until no more are found.
  for (let found = -1; found < values.size; ) {
    found = values.size;
    program.meter.spend(declaration.enumMembers.length);
    let next: Literal | undefined = 0n;
    for (const { name, value: code } of declaration.enumMembers) {
      const written: Literal | undefined = code ? enumConstant(readExpression(code, scope), scope) : next;
      const value: Literal | undefined = written === undefined ? undefined : cast(written, underlying);
      if (typeof value === "bigint") values.set(name, value);
      next = typeof value === "bigint" ? value + 1n : undefined;
    }
  }
  return values;
}

const enumConstant = (expression: Expression, scope: Scope) =>
  expression.kind === "default" ? 0n : constantOf(expression, scope);
