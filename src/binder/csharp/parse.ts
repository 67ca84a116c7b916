import { descriptionVersion, type ModelDescription } from "../model/description.js";
import { Attributes } from "./describe/attribute.js";
import { Catalog } from "./describe/catalog.js";
import { describeTarget } from "./describe/target.js";
import { checkLimit, Meter } from "./limits.js";
import { pickRoot, readRoot } from "./root.js";
import { readSource } from "./syntax/file.js";
import { Source } from "./syntax/source.js";
import { SymbolTable } from "./types/symbols.js";
import type { Program } from "./types/type.js";

export interface CSharpOptions {
  /** The project's `<Nullable>` setting, which holds wherever no `#nullable` line says otherwise. On by default. */
  readonly nullable?: boolean;
  /** The symbols that are defined for `#if`. */
  readonly symbols?: readonly string[];
}

/**
 * Describes a view model from its C# source. `root` is the type of the action's parameter; without it, the likeliest
 * class is taken.
 *
 * @example parseCSharp([orderSource, lineSource], "List<Line>")
 */
export function parseCSharp(
  source: string | readonly string[],
  root?: string,
  options: CSharpOptions = {},
): ModelDescription {
  const texts = checkArguments(source, root, options);
  const files = texts.map((text, at) =>
    readSource(new Source(text, at, texts.length > 1 ? `file ${at + 1}` : ""), options.symbols),
  );
  const program: Program = {
    symbols: new SymbolTable(
      files.flatMap((file) => file.declarations),
      files.flatMap((file) => file.globalUsings),
    ),
    meter: new Meter(),
    nullable: options.nullable ?? true,
    usings: new Map(),
    enumValues: new Map(),
    constructing: new Set(),
  };

  const catalog = new Catalog(program);
  const report = catalog.reporter();
  const { syntax, scope } = root?.trim() ? readRoot(root.trim(), program) : pickRoot(program, report);
  const attributes = Attributes.writtenIn(scope, syntax.attributes, report);
  const target = describeTarget({ syntax, scope, attributes, report }, catalog);
  catalog.describePending();

  const description: ModelDescription = {
    version: descriptionVersion,
    root: { name: syntax.name || undefined, ...target },
    classes: Object.fromEntries(catalog.classes),
    enums: Object.fromEntries(catalog.enums),
    notes: catalog.notes,
  };
  // The round trip drops the keys that are undefined, so the result equals its stored form.
  return JSON.parse(JSON.stringify(description));
}

function checkArguments(source: unknown, root: unknown, options: CSharpOptions): string[] {
  const isText = (value: unknown) => typeof value === "string";
  const texts: unknown[] = Array.isArray(source) ? source : [source];
  if (!texts.every(isText))
    throw new TypeError('parseCSharp takes C# as a string or a list of strings. Read files as "utf8".');
  if (root != null && !isText(root))
    throw new TypeError('The root is the name of a type, such as "Order". Options come third.');
  const { nullable = true, symbols = [] } = options;
  if (typeof nullable !== "boolean") throw new TypeError('The "nullable" option is true or false.');
  if (!Array.isArray(symbols) || !symbols.every(isText))
    throw new TypeError('The "symbols" option is a list of strings.');
  checkLimit(
    "sourceLength",
    texts.reduce((length, text) => length + text.length, root?.length ?? 0),
  );
  return texts;
}
