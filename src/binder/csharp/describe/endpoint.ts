/** What a page model or a controller has besides a class: bound properties, and handlers or actions. */
import type { Handler, Property } from "../../model/index.js";
import type { MethodSyntax, VariableSyntax } from "../syntax/tree.js";
import { simpleName } from "../syntax/types.js";
import type { Member } from "../types/members.js";
import { lineageOf } from "../types/resolve.js";
import { type DeclarationScope, scopesOf } from "../types/type.js";
import { type Attribute, Attributes } from "./attribute.js";
import type { Catalog } from "./catalog.js";
import { describeParameter } from "./constructors.js";
import type { Report } from "./notes.js";
import { asksForBinding } from "./target.js";

/** `[BindProperties]` counts on the class that declares the property, and on that class's bases. */
export function bindingMarks(
  { scope, syntax }: Member,
  attributes: Attributes,
  report: Report,
): Pick<Property, "unmarked" | "postOnly"> {
  const { owner, program } = scope;
  const onClass = lineageOf(owner, program)
    .flatMap((ancestor) => scopesOf(ancestor, program))
    .map((part) => Attributes.writtenIn(part, part.declaration.attributes, report).find("BindProperties"))
    .find(Boolean);
  const isOwn = ({ written }: Attribute) => syntax.attributes.includes(written.syntax);
  const marks = attributes.all.filter(asksForBinding);
  const isMarked = marks.some((mark) => isOwn(mark) || survivesOverride(mark));
  if (!isMarked && !onClass) return { unmarked: true };
  const attribute = isMarked ? marks.filter(isOwn).find(({ name }) => name === "BindProperty") : onClass;
  return { postOnly: attribute && !attribute.flag("SupportsGet") ? true : undefined };
}

/** An override inherits a source, a name or a binder, but not a plain `[BindProperty]`. */
function survivesOverride(mark: Attribute): boolean {
  return mark.name !== "BindProperty" || mark.has("Name") || mark.has("BinderType");
}

type Selector = Pick<Handler, "name" | "verb">;

/** `scopes` are the class's own declarations, and then those of its bases. */
export function describeHandlers(
  endpoint: "page" | "controller",
  scopes: readonly DeclarationScope[],
  catalog: Catalog,
  reporter: (member: string) => Report,
): Handler[] {
  const overridden = new Set<string>();
  return scopes.flatMap((scope) =>
    scope.declaration.methods.flatMap((method) => {
      const signature = `${method.name}/${method.parameters.length}`;
      if (overridden.has(signature)) return [];
      if (method.modifiers.has("override")) overridden.add(signature);
      if (!isCallable(method)) return [];
      const attributes = Attributes.writtenIn(scope, method.attributes, reporter(method.name));
      const selector = endpoint === "page" ? pageSelector(method, attributes) : actionSelector(method, attributes);
      if (!selector) return [];
      const parameters = method.parameters
        .filter(isFromRequest)
        .map((syntax) => describeParameter(syntax, scope, catalog, reporter(syntax.name)));
      return { method: method.name, ...selector, parameters };
    }),
  );
}

function isCallable({ modifiers, generic }: MethodSyntax): boolean {
  return modifiers.has("public") && !modifiers.has("static") && !modifiers.has("abstract") && !generic;
}

const handlerName = /^On(Get|Post)(\p{Lu}.*)?$/u;
const withoutAsync = (name: string) => name.replace(/Async$/, "");

function pageSelector({ name: method }: MethodSyntax, attributes: Attributes): Selector | undefined {
  const [, verb, name] = handlerName.exec(withoutAsync(method)) ?? [];
  return verb && !attributes.has("NonHandler") ? { name, verb: verb === "Get" ? "get" : "post" } : undefined;
}

const frameworkMethod = /^(OnAction(Executing|Executed|ExecutionAsync)|Dispose|ToString|Equals|GetHashCode)$/;

function actionSelector({ name: method }: MethodSyntax, attributes: Attributes): Selector | undefined {
  if (attributes.has("NonAction") || frameworkMethod.test(method)) return undefined;
  const name = attributes.find("ActionName")?.text("name", 0) ?? withoutAsync(method);
  const [takesGet, takesPost] = [attributes.has("HttpGet"), attributes.has("HttpPost")];
  if (takesGet !== takesPost) return { name, verb: takesGet ? "get" : "post" };
  const takesOnlyOthers = !takesGet && attributes.find("HttpPut", "HttpDelete", "HttpPatch", "HttpHead", "HttpOptions");
  return takesOnlyOthers ? undefined : { name };
}

/** The server supplies the others, and they cannot be invalid. */
export function isFromRequest({ type, attributes }: VariableSyntax): boolean {
  const isService = attributes.some(({ name }) => name === "FromServices" || name === "FromKeyedServices");
  return !isService && !["CancellationToken", "IFormCollection"].includes(simpleName(type));
}
