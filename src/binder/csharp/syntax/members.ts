import { readAttributes } from "./attributes.js";
import { passUntil, skipBody, takeBody, takeExpression, takeGroup, takeToSemicolon } from "./code.js";
import type { Cursor } from "./cursor.js";
import type {
  AccessorSyntax,
  ConstructorSyntax,
  Declared,
  Members,
  MethodSyntax,
  PropertySyntax,
  VariableSyntax,
} from "./tree.js";
import { readType, tryTypeArguments } from "./types.js";

export type Prelude = Omit<Declared, "name">;

const reservedModifiers = new Set(
  `public private protected internal static abstract sealed virtual override new readonly const extern unsafe volatile
  fixed ref out in params this`.split(/\s+/),
);
const contextualModifiers = new Set(["partial", "required", "async", "file", "scoped"]);

/** Reads the attributes and modifiers that a declaration starts with. */
export function readPrelude(cursor: Cursor): Prelude {
  const attributes = readAttributes(cursor);
  const modifiers = new Set<string>();
  for (;;) {
    const { text } = cursor.peek();
    const following = cursor.peek(1);
    const isContextual = contextualModifiers.has(text) && (following.kind === "word" || following.text === "(");
    if (!reservedModifiers.has(text) && !isContextual) return { attributes, modifiers };
    modifiers.add(cursor.next().text);
  }
}

export function readParameters(cursor: Cursor): VariableSyntax[] {
  cursor.expect("(");
  return cursor.list(")", () => {
    const prelude = readPrelude(cursor);
    const start = cursor.peek();
    const type = readType(cursor, "a parameter's type");
    const name = cursor.name("a parameter's name");
    return { ...prelude, type, name, start, initializer: cursor.accept("=") ? takeExpression(cursor) : undefined };
  });
}

/** Reads a member that is not a type, and adds it to `members` unless it has no bearing on binding. */
export function readMember(cursor: Cursor, prelude: Prelude, members: Members): void {
  if (cursor.at("~", "event", "delegate", "implicit", "explicit") || atExtensionBlock(cursor)) {
    skipMember(cursor);
    return;
  }
  if (cursor.atName() && cursor.peek(1).text === "(") {
    members.constructors.push(readConstructor(cursor, prelude));
    return;
  }

  const start = cursor.peek();
  const type = readType(cursor, "a member");
  const name = readMemberName(cursor);
  const variable = { ...prelude, type, name: name ?? "", start };
  if (name === undefined) skipMember(cursor);
  else if (cursor.at("(", "<")) {
    members.methods.push(readMethod(cursor, { ...prelude, name }));
  } else if (cursor.at("{", "=>")) members.properties.push(readProperty(cursor, variable));
  else readFields(cursor, variable, members.fields);
}

function readMethod(cursor: Cursor, declared: Declared): MethodSyntax {
  const generic = cursor.at("<") || undefined;
  if (generic) passUntil(cursor, "(");
  const parameters = readParameters(cursor);
  if (cursor.at("where")) passUntil(cursor, "{", "=>", ";");
  const start = cursor.position;
  skipBody(cursor);
  return { ...declared, generic, parameters, code: cursor.since(start) };
}

function atExtensionBlock(cursor: Cursor): boolean {
  return cursor.at("extension") && ["(", "<"].includes(cursor.peek(1).text);
}

/** Undefined for an indexer, an operator, or a member that implements an interface explicitly. */
function readMemberName(cursor: Cursor): string | undefined {
  if (cursor.at("this", "operator")) return undefined;
  const name = cursor.name("a member's name");
  const afterName = cursor.position;
  tryTypeArguments(cursor);
  if (cursor.at(".", "::")) return undefined;
  cursor.position = afterName;
  return name;
}

function skipMember(cursor: Cursor): void {
  passUntil(cursor, "{", "=>", "=", ";");
  if (!cursor.at("=")) skipBody(cursor);
  if (cursor.accept("=")) takeToSemicolon(cursor);
}

function readConstructor(cursor: Cursor, prelude: Prelude): ConstructorSyntax {
  const name = cursor.name();
  const parameters = readParameters(cursor);
  let chain: ConstructorSyntax["chain"];
  if (cursor.accept(":")) {
    if (!cursor.at("this", "base")) cursor.fail('"this" or "base"');
    const to = cursor.next().text === "this" ? "this" : "base";
    if (!cursor.at("(")) cursor.fail('"("');
    chain = { to, arguments: takeGroup(cursor) };
  }
  return { ...prelude, name, parameters, chain, body: takeBody(cursor) ?? [] };
}

function readProperty(cursor: Cursor, variable: VariableSyntax): PropertySyntax {
  if (cursor.at("=>")) return { ...variable, getter: { restricted: false, body: takeBody(cursor) } };

  const accessors: { getter?: AccessorSyntax; setter?: AccessorSyntax } = {};
  cursor.expect("{");
  do {
    if (cursor.at("public")) cursor.fail('"}"');
    const { modifiers } = readPrelude(cursor);
    if (!cursor.at("get", "set", "init")) cursor.fail("get, set or init");
    const role = cursor.next().text === "get" ? "getter" : "setter";
    const restricted = ["private", "protected", "internal"].some((modifier) => modifiers.has(modifier));
    accessors[role] = { restricted, body: takeBody(cursor) };
  } while (!cursor.accept("}"));
  return { ...variable, ...accessors, initializer: cursor.accept("=") ? takeInitializer(cursor) : undefined };
}

function takeInitializer(cursor: Cursor) {
  const code = takeExpression(cursor);
  cursor.expect(";");
  return code;
}

function readFields(cursor: Cursor, first: VariableSyntax, fields: VariableSyntax[]): void {
  const { attributes, modifiers, type, start } = first;
  if (modifiers.has("fixed")) cursor.skip();
  if (!cursor.at("=", ",", ";")) cursor.fail('"{ get; set; }" or ";"');
  for (let { name } = first; ; name = cursor.name()) {
    const initializer = cursor.accept("=") ? takeExpression(cursor) : undefined;
    fields.push({ name, attributes, modifiers, type, start, initializer });
    if (!cursor.accept(",")) break;
  }
  cursor.expect(";");
}
