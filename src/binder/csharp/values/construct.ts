/** Follows a constructor as far as it makes simple assignments. */
import { groupBy } from "../../../collections/index.js";
import { type Argument, type Expression, parseArguments } from "../syntax/expressions.js";
import type { Code } from "../syntax/tree.js";
import { constructorsOf, isInstanceMember, positionalParameters, type ScopedConstructor } from "../types/members.js";
import { lineageOf, resolveType } from "../types/resolve.js";
import { type Binding, type DeclaredType, declarationKind, type Scope, scopesOf } from "../types/type.js";
import { readExpression } from "./constants.js";
import { Instance } from "./instance.js";

/** Undefined where no one constructor fits the arguments, or where a class constructs itself without end. */
export function construct(type: DeclaredType, given: readonly Argument[], caller: Scope): Instance | undefined {
  const { program } = caller;
  if (program.constructing.has(type.symbol)) return undefined;
  const instance = new Instance(type, program);
  program.constructing.add(type.symbol);
  const followed = runConstructor(instance, type, given, caller);
  instance.fillLazyProperties();
  program.constructing.delete(type.symbol);
  return followed ? instance : undefined;
}

function runConstructor(instance: Instance, type: DeclaredType, given: readonly Argument[], caller: Scope): boolean {
  const { program } = caller;
  const declared = constructorsOf(type, program);
  const isStruct = declarationKind(type) === "struct";
  if (isStruct && given.length === 0 && declared.every(({ syntax }) => syntax.parameters.length > 0)) return true;
  const chosen = choose(declared, given);
  if (!chosen && (declared.length > 0 || given.length > 0)) return false;

  const parameters = chosen && bindParameters(chosen, given, caller);
  const scope = chosen ? { ...chosen.scope, parameters } : caller;
  const chain = chosen?.syntax.chain;
  if (chain?.to !== "this") runInitializers(instance, type, { program, parameters });

  const next = chain?.to === "this" ? type : lineageOf(type, program)[1];
  const passed = chain ? parseArguments(chain.arguments) : [];
  if (next && !(passed && program.meter.nested(() => runConstructor(instance, next, passed, scope)))) return false;
  for (const statement of chosen?.syntax.body ?? []) runStatement(instance, statement, scope);
  return true;
}

/** Overloads are told apart by their count of parameters alone. */
function choose(constructors: readonly ScopedConstructor[], given: readonly Argument[]): ScopedConstructor | undefined {
  const fitting = constructors.filter(({ syntax: { parameters } }) => {
    const needed = parameters.filter(({ initializer }) => !initializer).length;
    return needed <= given.length && given.length <= parameters.length;
  });
  const exact = fitting.filter(({ syntax }) => syntax.parameters.length === given.length);
  const best = exact.length > 0 ? exact : fitting;
  return best.length === 1 ? best[0] : undefined;
}

function bindParameters({ syntax, scope }: ScopedConstructor, given: readonly Argument[], caller: Scope) {
  const named = new Map(given.map((argument) => [argument.name, argument]));
  return new Map(
    syntax.parameters.map(({ name, type: typeSyntax, initializer }, at): [string, Binding | undefined] => {
      const type = resolveType(typeSyntax, scope);
      const argument = named.get(name) ?? (given[at]?.name ? undefined : given[at]);
      if (argument) return [name, { expression: argument.value, scope: caller, type }];
      return [name, initializer && { expression: readExpression(initializer, scope), scope, type }];
    }),
  );
}

function runInitializers(instance: Instance, type: DeclaredType, { program, parameters }: Scope): void {
  for (const part of scopesOf(type, program)) {
    const scope = { ...part, parameters };
    const { fields, properties } = part.declaration;
    for (const { name } of positionalParameters(part.declaration)) {
      instance.set(name, { kind: "name", path: [name] }, scope);
    }

    for (const variable of [...fields, ...properties].filter(isInstanceMember)) {
      const member = instance.member(variable.name);
      // The initialiser of a property that a derived class declares again fills a field that nobody reads.
      const isReplaced = member && member.scope.owner.symbol !== type.symbol;
      if (variable.initializer && !isReplaced)
        instance.set(variable.name, readExpression(variable.initializer, scope), scope);
    }
  }
}

function runStatement(instance: Instance, statement: Code, scope: Scope): void {
  const assignment = asAssignment(readExpression(statement, scope), scope);
  if (assignment && instance.assign(assignment, scope)) return;
  instance.runsOtherCode = true;
  forgetWhatItTouches(instance, statement, scope);
}

/** Code may change any property that it names, or that the class's methods which it calls name. */
function forgetWhatItTouches(instance: Instance, statement: Code, { owner, program }: Scope): void {
  const declarations = owner ? lineageOf(owner, program).flatMap(({ symbol }) => symbol.declarations) : [];
  const uncalled = groupBy(
    declarations.flatMap(({ methods }) => methods),
    ({ name }) => name,
  );
  const pending = [statement];
  for (const code of pending) {
    program.meter.spend((code.length + uncalled.size) / 10);
    for (const [at, { kind, value }] of code.entries()) {
      if (kind !== "word") continue;
      // Other code gets hold of the whole object.
      if (value === "this" && code[at + 1]?.text !== ".") instance.forgetAll();
      instance.forget(value);
      for (const method of uncalled.get(value) ?? []) pending.push(method.code);
      uncalled.delete(value);
    }
  }
}

/** Rewrites `A.B = x` as `A = { B = x }` and `A.Add(x)` as `A = { x }`, the forms of an object initialiser. */
function asAssignment(statement: Expression, scope: Scope): Expression | undefined {
  let path: readonly string[];
  let value: Expression;
  if (statement.kind === "binary" && statement.operator === "=" && statement.left.kind === "name") {
    [path, value] = [statement.left.path, statement.right];
  } else if (statement.kind === "call" && statement.path.at(-1) === "Add") {
    const items = statement.arguments.map((argument) => argument.value);
    [path, value] = [
      statement.path.slice(0, -1),
      { kind: "braces", items: items.length === 1 ? items : [{ kind: "braces", items }] },
    ];
  } else return undefined;

  const [first = "", ...rest] = path;
  if (scope.parameters?.has(first)) return undefined;
  return (first === "this" ? rest : path).reduceRight<Expression | undefined>(
    (inner, name) => ({
      kind: "binary",
      operator: "=",
      left: { kind: "name", path: [name] },
      right: inner ? { kind: "braces", items: [inner] } : value,
    }),
    undefined,
  );
}
