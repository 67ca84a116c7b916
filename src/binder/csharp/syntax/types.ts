import { checkLimit } from "../limits.js";
import type { Cursor } from "./cursor.js";
import type { Token } from "./scanner.js";
import type { Code, NamedTypeSyntax, TypeSyntax } from "./tree.js";

export function readType(cursor: Cursor, what = "a type"): TypeSyntax {
  const start = cursor.position;
  return typeOrNothing(cursor) ?? cursor.fail(cursor.position === start ? what : "the rest of the type");
}

/** Leaves the cursor where it was unless a type stands there. */
export function tryType(cursor: Cursor): TypeSyntax | undefined {
  return attempt(cursor, typeOrNothing);
}

/** Leaves the cursor where it was unless `<A, B>` stands there. */
export function tryTypeArguments(cursor: Cursor): TypeSyntax[] | undefined {
  return cursor.at("<") ? attempt(cursor, typeArguments) : undefined;
}

export function formatType(type: TypeSyntax): string {
  if (type.kind === "other") return type.text;
  if (type.kind !== "named") return formatType(type.inner) + (type.kind === "array" ? "[]" : "?");
  const formatArguments = (types: readonly TypeSyntax[]) =>
    types.length ? `<${types.map(formatType).join(", ")}>` : "";
  return type.path.map(({ name, typeArguments }) => name + formatArguments(typeArguments)).join(".");
}

/** The `List` of `System.Collections.Generic.List<int>`. */
export function simpleName(type: TypeSyntax): string {
  return type.kind === "named" ? (type.path.at(-1)?.name ?? "") : "";
}

export function namedType(names: readonly string[]): NamedTypeSyntax {
  return { kind: "named", path: names.map((name) => ({ name, typeArguments: [] })) };
}

function attempt<Result>(cursor: Cursor, read: (cursor: Cursor) => Result | undefined): Result | undefined {
  const start = cursor.position;
  const result = read(cursor);
  if (result) return result;
  cursor.meter.spend(cursor.position - start);
  cursor.position = start;
  return undefined;
}

function typeOrNothing(cursor: Cursor): TypeSyntax | undefined {
  const start = cursor.position;
  const other = (): TypeSyntax => ({
    kind: "other",
    text: spaced(cursor.since(start)),
  });
  let type = cursor.meter.nested(() => (cursor.at("(") ? passTuple(cursor) && other() : named(cursor)));
  if (!type) return undefined;

  for (let suffixes = 0; ; suffixes++) {
    checkLimit("nesting", suffixes);
    const afterBracket = cursor.at("[") ? cursor.peek(1).text : "";
    if (cursor.accept("?")) type = { kind: "nullable", inner: type };
    else if (afterBracket === "]" || afterBracket === ",") {
      cursor.skip();
      type = afterBracket === "]" ? { kind: "array", inner: type } : other();
    } else if (cursor.accept("*")) type = other();
    else return type;
  }
}

/** Tokens as a type is usually written: `(string Path, int Size)`. */
function spaced(tokens: Code): string {
  const needsSpace = (before: string, { kind }: Token) => kind === "word" && endOfPart.test(before);
  return tokens.reduce(
    (text, token, at) => text + (needsSpace(tokens[at - 1]?.text ?? "", token) ? " " : "") + token.text,
    "",
  );
}

const endOfPart = /[\p{L}\p{N}_,?>)\]]$/u;

function named(cursor: Cursor): NamedTypeSyntax | undefined {
  if (cursor.peek(1).text === "::") cursor.position += 2;
  const path: NamedTypeSyntax["path"][number][] = [];
  do {
    if (!cursor.atName()) return undefined;
    const name = cursor.name();
    const types = cursor.at("<") ? typeArguments(cursor) : [];
    if (!types) return undefined;
    checkLimit("nesting", path.push({ name, typeArguments: types }));
  } while (cursor.atName(1) && cursor.accept("."));
  return { kind: "named", path };
}

function typeArguments(cursor: Cursor): TypeSyntax[] | undefined {
  cursor.expect("<");
  const types: TypeSyntax[] = [];
  do {
    // `typeof(Dictionary<,>)` names none.
    const type = cursor.at(",", ">") ? namedType([""]) : typeOrNothing(cursor);
    if (!type) return undefined;
    types.push(type);
  } while (cursor.accept(","));
  return cursor.accept(">") ? types : undefined;
}

function passTuple(cursor: Cursor): true | undefined {
  cursor.expect("(");
  let length = 0;
  do {
    if (!typeOrNothing(cursor)) return undefined;
    if (cursor.atName()) cursor.next();
    length++;
  } while (cursor.accept(","));
  return (length > 1 && cursor.accept(")")) || undefined;
}
