import { cached, groupBy } from "../../collections/index.js";
import { clone, type JsonObject, setOwn } from "../json.js";
import type {
  ClassDescription,
  ModelDescription,
  Note,
  Parameter,
  Property,
  TypeReference,
  Value,
} from "../model/index.js";
import {
  allowsNull,
  isArray,
  isScalar,
  isSimple,
  isValueType,
  type ObjectType,
  typeName,
} from "../model/type-traits.js";
import { fold } from "../request/fold.js";
import type { Json } from "../types.js";
import { defaultValue } from "../values/index.js";
import type { BindingContext } from "./binding-context.js";
import type { Barrier } from "./causes.js";
import type { ServerRules } from "./server-rules.js";

/** How one server reads one property or parameter. */
export interface MemberRules {
  /** The name in the form, where it is not the declared one. */
  readonly postedName?: string;
  readonly barrier?: Barrier;
  /** It is never assigned, though what it holds may be bound into. */
  readonly readOnly?: Barrier;
  /** Takes the place of a null. */
  readonly fallback?: Value;
  /** The server's complaint if it is not posted. */
  readonly missing?: string;
  readonly providers?: number;
}

export interface Member extends MemberRules {
  /** The name of its class. */
  readonly ownerName: string;
  readonly property: Property;
  /** Where its attributes stand: the constructor's parameter that fills the property, or else the property. */
  readonly target: Property | Parameter;
  readonly postedName: string;
  /** What it adds to a name and to a path: `.Sku`. */
  readonly step: string;
  readonly pathStep: string;
  readonly foldedName: string;
  readonly foldedStep: string;
  /** Its posted name has no dot or bracket within it. */
  readonly isOneStep: boolean;
  /** The app binds it with code of its own. */
  readonly hasOwnBinder: boolean;
  /** Its setter, or the comparer of its collection, may change what is bound. */
  readonly hasOwnCode: boolean;
}

/** A class as one server sees it. */
export interface Shape {
  readonly name: string;
  readonly description: ClassDescription;
  /** In the order of binding. */
  readonly members: readonly Member[];
  /** The server binds the parameters of a constructor. */
  readonly isConstructed: boolean;
  /** Nothing in the class keeps a member from being bound. */
  readonly isOpen: boolean;
  /** Its base class is not declared, so it may have more members. */
  readonly hasUnknownBase: boolean;
}

/** The properties of a new instance, with their initial values. */
type Blank = readonly { readonly name: string; readonly value: Json }[];

const noteKey = (code: Note["code"], owner = "", member = "") => `${code} ${owner} ${member}`;

const fewMembers = 16;
const firstStep = ({ foldedStep }: Member) => foldedStep.replace(/(?<=.)[.[].*/s, "");

/** Works out each class's shape once, and makes new values. */
export class Shapes {
  readonly #known = new Map<string, Shape>();
  readonly #blanks = new Map<Shape, Blank>();
  readonly #byFirstStep = new Map<Shape, Map<string, Member[]>>();
  readonly #notes: ReadonlySet<string>;

  constructor(
    private readonly model: ModelDescription,
    private readonly rules: ServerRules,
  ) {
    this.#notes = new Set(model.notes.map((note) => noteKey(note.code, note.class, note.member)));
  }

  of(type: ObjectType): Shape {
    const name = type.kind === "class" ? type.name : typeName(type);
    return this.#known.get(name) ?? this.#shape(name, this.#description(type));
  }

  /** The members worth trying at a context. An inferred class may have thousands, and a row only a few of them. */
  postedMembers(shape: Shape, context: BindingContext): readonly Member[] {
    if (!context.hasKey || shape.members.length <= fewMembers) return shape.members;
    const byStep = cached(this.#byFirstStep, shape, () => groupBy(shape.members, firstStep));
    return context.node.children().flatMap(({ step }) => byStep.get(step) ?? []);
  }

  /** `default(T)`. */
  defaultOf(type: TypeReference): Json {
    if (isSimple(type)) return defaultValue(type, this.model.enums);
    if ((type.kind !== "class" && type.kind !== "pair") || allowsNull(type, this.model)) return null;
    return this.#fill(this.of(type), (property) => this.defaultOf(property.type));
  }

  /** `new T()`. Here and throughout the walk, an object lacks the properties whose values are unknown. */
  create(shape: Shape): JsonObject {
    // Spreading a finished instance is slower, once this has met many classes.
    const instance: JsonObject = {};
    for (const { name, value } of cached(this.#blanks, shape, this.#blankOf)) setOwn(instance, name, clone(value));
    return instance;
  }

  readonly #blankOf = (shape: Shape): Blank =>
    Object.entries(this.#fill(shape, (property) => this.#initialValue(property))).map(([name, value]) => ({
      name,
      value,
    }));

  #initialValue({ initial, initialUnknown, source, type }: Property): Json | undefined {
    if (initialUnknown || source === "services") return undefined;
    return initial === undefined ? this.defaultOf(type) : clone(initial);
  }

  /** A handler's parameter, which the result shows as if it were a property of the page. */
  parameterOf({ name, description }: Shape, parameter: Parameter): Member {
    const isTaken = description.properties.some((property) => property.name === parameter.name);
    const property = { name: isTaken ? `${parameter.name} (parameter)` : parameter.name, type: parameter.type };
    return this.#member(name, description, property, parameter);
  }

  #fill({ description }: Shape, valueFor: (property: Property) => Json | undefined): JsonObject {
    const instance: JsonObject = {};
    for (const property of description.properties) {
      const value = property.computed ? undefined : valueFor(property);
      if (value !== undefined) setOwn(instance, property.name, value);
    }
    return instance;
  }

  #description(type: ObjectType): ClassDescription {
    if (type.kind === "class") return this.model.classes[type.name] as ClassDescription;
    const parameters = [
      { name: "key", type: type.key },
      { name: "value", type: type.value },
    ];
    const properties: Property[] = [
      { name: "Key", type: type.key, readOnly: "no-setter" },
      { name: "Value", type: type.value, readOnly: "no-setter" },
    ];
    return { struct: true, constructors: [{ parameters }], properties };
  }

  #shape(name: string, description: ClassDescription): Shape {
    const parameters = this.rules.boundParameters(description);
    const properties = description.properties.toSorted((a, b) => (a.displayOrder ?? 1e4) - (b.displayOrder ?? 1e4));
    const fromConstructor = parameters.map((parameter) => {
      const filled = properties.find((property) => fold(property.name) === fold(parameter.name));
      return this.#member(name, description, filled ?? { ...parameter, computed: true }, parameter);
    });
    const others = (this.rules.bindsInDisplayOrder ? properties : description.properties)
      .filter((property) => !fromConstructor.some((member) => member.property === property))
      .map((property) => this.#member(name, description, property, property));
    const members = [...fromConstructor, ...others];
    const isOpen = !description.bind && members.every(({ barrier }) => !barrier);
    const hasUnknownBase = this.#notes.has(noteKey("unknown-type", name));
    const shape = { name, description, members, isConstructed: parameters.length > 0, isOpen, hasUnknownBase };
    this.#known.set(name, shape);
    return shape;
  }

  #member(ownerName: string, owner: ClassDescription, property: Property, target: Property | Parameter): Member {
    const reading = this.rules.read(target, property, owner, this.model);
    const readOnly = property.readOnly ?? reading.readOnly;
    // Inference names a member in brackets where its key is not an identifier.
    const isBracketed = target.bindName?.startsWith("[") === true;
    const postedName = (isBracketed ? target.bindName : reading.postedName) ?? target.name;
    const step = isBracketed ? postedName : `.${postedName}`;
    return {
      missing: reading.missing,
      providers: reading.providers,
      fallback: reading.fallback,
      readOnly,
      barrier: reading.barrier ?? (target === property ? this.#barrier(property, readOnly) : undefined),
      ownerName,
      property,
      target,
      postedName,
      step,
      pathStep: isBracketed ? step : `.${property.name}`,
      foldedName: fold(postedName),
      foldedStep: fold(step),
      isOneStep: /^[^.[]+$/.test(postedName),
      hasOwnBinder: this.#notes.has(noteKey("custom-binder", ownerName, target.name)),
      hasOwnCode: this.#notes.has(noteKey("custom-code", ownerName, target.name)),
    };
  }

  #barrier({ type, computed }: Property, readOnly?: Barrier): Barrier | undefined {
    if (computed) return "computed";
    const isMutable = !isValueType(type, this.model) && !isArray(type) && !isScalar(type, "string");
    return isMutable && this.rules.updatesInPlace ? undefined : readOnly;
  }
}
