/** The declarations of a source. Expressions and bodies stay as tokens until a model needs them. */
import type { Assumption } from "./directives.js";
import type { Token } from "./scanner.js";
import type { Source } from "./source.js";

export interface SourceSyntax {
  readonly declarations: readonly TypeDeclaration[];
  readonly globalUsings: readonly UsingDirective[];
}

export type Code = readonly Token[];

export type TypeSyntax =
  | NamedTypeSyntax
  | { readonly kind: "array" | "nullable"; readonly inner: TypeSyntax }
  /** A tuple, a pointer or an array of several dimensions. */
  | { readonly kind: "other"; readonly text: string };

export interface NamedTypeSyntax {
  readonly kind: "named";
  readonly path: readonly { readonly name: string; readonly typeArguments: readonly TypeSyntax[] }[];
}

export interface AttributeSyntax {
  /** Without its namespace and its `Attribute` suffix. */
  readonly name: string;
  /** The `property` of `[property: Required]`. */
  readonly target: string | undefined;
  readonly arguments: readonly { readonly name: string | undefined; readonly value: Code }[];
}

export interface Declared {
  readonly name: string;
  readonly attributes: readonly AttributeSyntax[];
  readonly modifiers: ReadonlySet<string>;
}

/** A field or a parameter. */
export interface VariableSyntax extends Declared {
  readonly type: TypeSyntax;
  /** The first token of its type. */
  readonly start: Token;
  readonly initializer?: Code;
}

export interface PropertySyntax extends VariableSyntax {
  readonly getter?: AccessorSyntax;
  readonly setter?: AccessorSyntax;
}

export interface AccessorSyntax {
  /** It has an access modifier of its own. */
  readonly restricted: boolean;
  /** Its statements; absent for `get;`. */
  readonly body?: readonly Code[];
}

export interface MethodSyntax extends Declared {
  readonly parameters: readonly VariableSyntax[];
  readonly generic?: true;
  /** Its body, which is never read beyond the words in it. */
  readonly code: Code;
}

export interface ConstructorSyntax extends Declared {
  readonly parameters: readonly VariableSyntax[];
  /** The call of `this(…)` or `base(…)`, with its arguments still in their parentheses. */
  readonly chain?: { readonly to: "this" | "base"; readonly arguments: Code };
  readonly body: readonly Code[];
  /** Its parameters follow the type's name. */
  readonly primary?: true;
}

export interface Members {
  readonly properties: PropertySyntax[];
  readonly fields: VariableSyntax[];
  readonly methods: MethodSyntax[];
  readonly constructors: ConstructorSyntax[];
}

export interface TypeDeclaration extends Declared, Members {
  readonly kind: "class" | "struct" | "interface" | "enum";
  readonly record: boolean;
  readonly typeParameters: readonly string[];
  /** The type parameters that a constraint keeps from being null, and how. */
  readonly constraints: ReadonlyMap<string, "struct" | "not-null">;
  readonly bases: readonly TypeSyntax[];
  readonly enumMembers: { readonly name: string; readonly value?: Code }[];
  readonly nested: TypeDeclaration[];
  readonly namespace: string;
  readonly file: FileContext;
  /** Its name. */
  readonly start: Token;
  /** The offset of its closing brace. */
  end: number;
}

/** What holds for one file, of which a source may have several pasted in a row. */
export interface FileContext {
  readonly source: Source;
  readonly usings: UsingDirective[];
  readonly assumptions: readonly Assumption[];
  /** Its offset in the source. A `#nullable` before that belongs to another file. */
  readonly start: number;
}

export interface UsingDirective {
  readonly target: TypeSyntax;
  readonly alias: string | undefined;
  readonly static: boolean;
}
