import { checkLimit } from "../limits.js";
import type { TypeDeclaration, UsingDirective } from "../syntax/tree.js";
import { formatType } from "../syntax/types.js";

/** A declared type, with all its partial declarations. */
export interface TypeSymbol {
  readonly name: string;
  /** With its namespace and enclosing types. A generic type's name has its arity after it, as in ``List`1``. */
  readonly key: string;
  readonly outer: TypeSymbol | undefined;
  readonly declarations: [TypeDeclaration, ...TypeDeclaration[]];
}

export function nameWithArity(name: string, arity: number): string {
  return arity > 0 ? `${name}\`${arity}` : name;
}

export function qualify(prefix: string, name: string): string {
  return prefix ? `${prefix}.${name}` : name;
}

export function fullName(symbol: TypeSymbol): string {
  return symbol.key.replace(/`\d+/g, "");
}

export function hasModifier(symbol: TypeSymbol, modifier: string): boolean {
  return symbol.declarations.some(({ modifiers }) => modifiers.has(modifier));
}

/** Throws for a type that is declared twice, which is left alone until a model needs it. */
export function checkDeclaredOnce(symbol: TypeSymbol): void {
  const second = symbol.declarations[1];
  if (!second || symbol.declarations.every(({ modifiers }) => modifiers.has("partial"))) return;
  const problem = `${symbol.name} is declared twice; remove one, give each its namespace, or mark both partial`;
  throw second.file.source.error(second.start.offset, problem);
}

export class SymbolTable {
  readonly globalUsings: readonly UsingDirective[];
  readonly #byKey = new Map<string, TypeSymbol>();
  readonly #byName = new Map<string, TypeSymbol[]>();

  constructor(declarations: readonly TypeDeclaration[], globalUsings: readonly UsingDirective[] = []) {
    // Pasted files may each repeat the project's global usings.
    const textOf = (using: UsingDirective) => `${using.static} ${using.alias} ${formatType(using.target)}`;
    this.globalUsings = [...new Map(globalUsings.map((using) => [textOf(using), using])).values()];
    for (const declaration of declarations) this.#add(declaration, undefined);
  }

  /** In the order written. */
  get all(): TypeSymbol[] {
    return [...this.#byKey.values()];
  }

  get(key: string): TypeSymbol | undefined {
    return this.#byKey.get(key);
  }

  named(name: string): readonly TypeSymbol[] {
    return this.#byName.get(name) ?? [];
  }

  #add(declaration: TypeDeclaration, outer: TypeSymbol | undefined): void {
    const { name, namespace, typeParameters } = declaration;
    const key = qualify(outer?.key ?? namespace, nameWithArity(name, typeParameters.length));
    checkLimit("nameLength", key.length);
    let symbol = this.#byKey.get(key);
    if (symbol) symbol.declarations.push(declaration);
    else {
      symbol = { name, key, outer, declarations: [declaration] };
      this.#byKey.set(key, symbol);
      if (!this.#byName.get(name)?.push(symbol)) this.#byName.set(name, [symbol]);
    }
    for (const nested of declaration.nested) this.#add(nested, symbol);
  }
}
