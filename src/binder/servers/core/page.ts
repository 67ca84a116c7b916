import { clone, getOwn, type JsonObject, setOwn } from "../../json.js";
import type { ClassType, Property } from "../../model/index.js";
import { allowsNull, isArray, isUpload } from "../../model/type-traits.js";
import { fold } from "../../request/fold.js";
import type { PostedPair } from "../../request/pairs.js";
import type { Json } from "../../types.js";
import { BindingContext } from "../../walk/binding-context.js";
import type { Barrier, Stop } from "../../walk/causes.js";
import type { Member } from "../../walk/shapes.js";
import { uncheckedBecause } from "../../walk/unchecked-rules.js";
import { isLeftUnknown, skipBinder } from "../../walk/unknown-types.js";
import type { BoundPage, Walk } from "../../walk/walk.js";
import { selectHandler } from "./handlers.js";
import { bindTopLevel, checkForm, prefixFor, providersFor } from "./top-level.js";

/** Binds a page model or a controller: each bound property and each parameter of the handler, by itself. */
export function bindPage(
  walk: Walk,
  context: BindingContext,
  type: ClassType,
  form: readonly PostedPair[],
): JsonObject {
  const shape = walk.shapes.of(type);
  const { endpoint, properties, unknownRules = [] } = shape.description;
  const page: BoundPage = { context, topLevels: [], children: [] };
  walk.page = page;
  for (const rule of unknownRules) walk.unchecked.add(`${rule} on ${shape.name}`, uncheckedBecause.code);

  const instance = walk.shapes.create(shape);
  // [Display(Order)] orders the properties of a model, but not those of a page.
  const ownMembers = shape.members.toSorted((a, b) => properties.indexOf(a.property) - properties.indexOf(b.property));
  const handler = selectHandler(walk, context, shape);
  const parameters = handler?.parameters.map((parameter) => walk.shapes.parameterOf(shape, parameter)) ?? [];
  const members = endpoint === "page" ? [...ownMembers, ...parameters] : [...parameters, ...ownMembers];
  // With nothing to bind, the server never reads the form.
  if (members.some(({ property }) => isMarked(walk, property))) checkForm(walk, form);

  walk.state.keepSpellings();
  walk.stops.add(walk.root, context, { kind: "no-such-name" });
  for (const member of members) bindPageMember(walk, page, member, instance);
  return instance;
}

function bindPageMember(walk: Walk, page: BoundPage, member: Member, instance: JsonObject): void {
  const { target, property } = member;
  if (target !== property)
    setOwn(instance, property.name, clone(member.fallback ?? walk.shapes.defaultOf(target.type)));
  const barrier = barrierOf(walk, member);
  if (barrier) {
    const context = page.context.of(member);
    if (!walk.stops.get(context.node)) walk.stop(context, { kind: "barred", barrier });
    if (!property.computed) page.children.push(context);
    return;
  }

  const top = topLevelContext(walk, member);
  page.topLevels.push(top);
  const rootStop = walk.stops.get(walk.root) as Stop;
  const mark = walk.bound.length;
  const value = bindTopLevel(walk, top, target === property ? instance : undefined);
  if (isLeftUnknown(top, value)) {
    delete instance[property.name];
    skipBinder(walk, top);
  } else if (value !== undefined && !assign(walk, instance, property, value)) {
    walk.undo(mark, top, {
      kind: "barred",
      barrier: property.computed ? "computed" : (property.readOnly ?? "marked-read-only"),
    });
  }
  // A name that no model takes is the page's to explain, unless it is a row of a list without a prefix.
  if (top.type.kind !== "collection" || isUpload(top.type)) walk.stops.add(walk.root, rootStop.context, rootStop.cause);
  const hasParts = typeof value === "object" && value !== null && !isUpload(top.type);
  if (!property.computed) page.children.push(hasParts ? top : top.named(walk.root, target.name));
}

function topLevelContext(walk: Walk, member: Member): BindingContext {
  const { target, property } = member;
  const key = prefixFor(walk, target, target.name);
  const node = walk.root.descend(fold(key));
  const top = new BindingContext(
    undefined,
    target.type,
    key,
    property.name,
    node,
    providersFor(target),
    target,
    member,
  );
  top.filter = target.bind;
  return top;
}

function barrierOf(walk: Walk, { barrier, property }: Member): Barrier | undefined {
  // A property that cannot be set is bound and validated all the same.
  if (barrier === "never" || barrier === "not-form") return barrier;
  if (!isMarked(walk, property)) return "unmarked";
  return property.postOnly && walk.settings.method === "get" ? "post-only" : undefined;
}

/** A file, or a class with `[Bind]` or `[ModelBinder]`, needs no `[BindProperty]`. */
function isMarked({ model }: Walk, { type, unmarked }: Property): boolean {
  if (!unmarked) return true;
  if (type.kind !== "class") return isUpload(type);
  const { bind, bindName } = model.classes[type.name] ?? {};
  return bind !== undefined || bindName !== undefined;
}

/** Tells whether the property took the value. One without a setter does only if it holds a collection to refill. */
function assign({ model }: Walk, instance: JsonObject, property: Property, value: Json): boolean {
  const { name, type } = property;
  if (property.readOnly || property.notEditable) {
    const isCollection = (type.kind === "collection" && !isArray(type)) || type.kind === "dictionary";
    const isFixed = property.computed || property.initialCollection === "array" || getOwn(instance, name) === null;
    if (!isCollection || isFixed || !refillable.test(type.name)) return false;
  }
  if (value !== null || allowsNull(type, model)) setOwn(instance, name, value);
  return true;
}

/** The types that are an `ICollection<T>`. */
const refillable = /^(?!IEnumerable|IReadOnly|IFormFile)/;
