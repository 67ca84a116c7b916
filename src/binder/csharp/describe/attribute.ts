import { groupBy } from "../../../collections/index.js";
import { formatCode } from "../syntax/code.js";
import type { Literal } from "../syntax/literals.js";
import type { AttributeSyntax, Code } from "../syntax/tree.js";
import type { ScopedAttribute } from "../types/members.js";
import { resolveType } from "../types/resolve.js";
import { type Scope, type Type, typeName } from "../types/type.js";
import { constantOf, lookUp, readExpression } from "../values/constants.js";
import { originOf } from "./known-attributes.js";
import { type Report, unknownArgument } from "./notes.js";

/** Reads an attribute's arguments, by name or else by position, and reports those that it cannot work out. */
export class Attribute {
  readonly name: string;

  constructor(
    readonly written: ScopedAttribute,
    readonly report: Report,
  ) {
    this.name = written.syntax.name;
  }

  has(name: string, position?: number): boolean {
    return this.#code(name, position) !== undefined;
  }

  constant(name: string, position?: number): Literal | undefined {
    const code = this.#code(name, position);
    if (!code) return undefined;
    const { scope } = this.written;
    const value = constantOf(readExpression(code, scope), scope);
    if (value === undefined) this.report(unknownArgument(this.name, formatCode(code)));
    return value;
  }

  text(name: string, position?: number): string | undefined {
    const value = this.constant(name, position);
    return typeof value === "string" ? value : undefined;
  }

  integer(name: string, position?: number): number | undefined {
    const value = this.constant(name, position);
    return typeof value === "bigint" ? Number(value) : undefined;
  }

  flag(name: string, position?: number): true | undefined {
    return this.constant(name, position) === true || undefined;
  }

  /** Whether a number is written as a `long`, by a suffix, a cast or a constant's type. */
  isLong(name: string, position?: number): boolean {
    const { scope } = this.written;
    const expression = readExpression(this.#code(name, position) ?? [], scope);
    if (expression.kind === "cast") return typeName(resolveType(expression.type, scope)) === "long";
    const constant = expression.kind === "name" ? lookUp(expression.path, scope) : undefined;
    return constant !== undefined && typeName(constant.type) === "long";
  }

  /** The `Never` of `BindingBehavior.Never`. */
  enumMember(name: string, position?: number): string | undefined {
    return this.#code(name, position)?.at(-1)?.value;
  }

  /** The type in a `typeof`. */
  type(name: string, position?: number): Type | undefined {
    const { scope } = this.written;
    const expression = readExpression(this.#code(name, position) ?? [], scope);
    return expression.kind === "typeof" ? resolveType(expression.type, scope) : undefined;
  }

  /** A constructor's parameter and the property that it sets differ only in case. */
  #code(name: string, position: number | undefined): Code | undefined {
    const given = this.written.syntax.arguments;
    this.written.scope.program.meter.spend(given.length / 10);
    const positional = position === undefined || given[position]?.name ? undefined : given[position];
    return (given.find((argument) => argument.name?.toLowerCase() === name.toLowerCase()) ?? positional)?.value;
  }
}

export class Attributes {
  /** Those of .NET and ASP.NET, and any others that the source does not declare. */
  readonly all: readonly Attribute[];
  /** The app's own, other than markers. */
  readonly custom: readonly Attribute[];
  readonly #firstByName: ReadonlyMap<string, Attribute>;

  constructor(written: readonly ScopedAttribute[], report: Report) {
    const byOrigin = groupBy(
      written.map((attribute) => new Attribute(attribute, report)),
      (attribute) => originOf(attribute.written),
    );
    this.all = byOrigin.get("undeclared") ?? [];
    this.custom = byOrigin.get("custom") ?? [];
    this.#firstByName = new Map(this.all.toReversed().map((attribute) => [attribute.name, attribute]));
  }

  static writtenIn(scope: Scope, written: readonly AttributeSyntax[], report: Report): Attributes {
    return new Attributes(
      written.map((syntax) => ({ syntax, scope })),
      report,
    );
  }

  find(...names: readonly string[]): Attribute | undefined {
    return names.map((name) => this.#firstByName.get(name)).find(Boolean);
  }

  has(name: string): true | undefined {
    return this.find(name) && true;
  }
}
