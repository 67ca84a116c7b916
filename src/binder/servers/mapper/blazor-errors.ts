import { cached } from "../../../collections/index.js";
import { joinPath } from "../../../keys/index.js";
import { getOwn, isObject, type JsonObject, setOwn } from "../../json.js";
import { isSimple, type ObjectType } from "../../model/type-traits.js";
import { fold } from "../../request/fold.js";
import type { Json } from "../../types.js";
import type { Bound } from "../../walk/bind-model.js";
import type { BindingContext } from "../../walk/binding-context.js";
import type { ErrorHandler } from "../../walk/server-rules.js";
import type { Walk } from "../../walk/walk.js";
import { MappingException } from "./mapping-exception.js";

const lostToError = { kind: "lost-to-error" } as const;

/**
 * Blazor collects its errors and goes on. When an object or collection with an error is finished, it claims all the
 * errors that have no owner yet. If one of those lies outside it, Blazor throws, and the object loses its values.
 */
export class BlazorErrors implements ErrorHandler {
  #count = 0;
  /** The keys of the errors that no object has claimed. */
  #unclaimed: string[] = [];
  /** By their parent: objects that lost their values, and the finished rows of a list of lists. */
  readonly #emptied = new Map<BindingContext, Map<string, Json>>();
  readonly #finishedRows = new Map<BindingContext, Json[]>();
  /** An exception that leaves a dictionary's entry spoils the name that Blazor is reading. It finds nothing after that. */
  #spoiltKey: string | undefined;

  constructor(private readonly walk: Walk) {}

  report(context: BindingContext, message: string): void {
    const spoilt = this.#spoiltKey;
    this.#add(spoilt === undefined ? context.key : joinPath(spoilt, context.member?.postedName ?? ""), message);
  }

  guard(context: BindingContext, bind: () => Bound): Bound {
    if (this.#spoiltKey !== undefined) {
      this.walk.stop(context, lostToError);
      return undefined;
    }
    const [mark, errorsBefore] = [this.walk.bound.length, this.#count];
    let value: Bound;
    try {
      value = bind();
      if (this.#count > errorsBefore) value = this.#finishWithErrors(context, value, mark);
    } catch (error) {
      if (!(error instanceof MappingException)) throw error;
      value = this.#handle(context, error, mark);
    }
    this.#leave(context);
    const { parent, type } = context;
    if (
      parent?.type.kind === "collection" &&
      value !== undefined &&
      (type.kind === "collection" || type.kind === "dictionary")
    ) {
      cached(this.#finishedRows, parent, () => []).push(value);
    }
    return value;
  }

  #finishWithErrors(context: BindingContext, value: Bound, mark: number): Bound {
    const { type, only } = context;
    // A value that does not convert keeps its place, unless it is one of several under one name.
    if (isSimple(type)) return only ? undefined : (value ?? this.walk.shapes.defaultOf(type));
    if (value === undefined || value === null) return value;
    if (isObject(value)) for (const [name, emptied] of this.#emptied.get(context) ?? []) setOwn(value, name, emptied);

    const isRepeatedName = type.kind === "collection" && !context.node.existingChild("[0]")?.providers;
    const message = isRepeatedName ? undefined : this.#claimErrors(context);
    if (message === undefined) return value;
    if (type.kind === "class" || type.kind === "pair")
      return this.#empty(context, type, value as JsonObject, message, mark);
    throw this.#thrownBy(context, message, value);
  }

  /** Gives the exception's message, if the errors cannot be claimed. */
  #claimErrors(context: BindingContext): string | undefined {
    const key = this.#spoiltKey ?? context.key;
    const outside = this.#unclaimed.find((errorKey) => !errorKey.startsWith(key));
    if (outside !== undefined) return `'${outside}' does must start with '${key}'`;
    this.#unclaimed = [];
    return undefined;
  }

  #thrownBy(context: BindingContext, message: string, partial: Json): MappingException {
    const exception = new MappingException(message, `Correct the errors in ${context.key}.`);
    exception.partial = partial;
    return exception;
  }

  /** The object is constructed, but its properties are not set, and it counts as not posted. */
  #empty(context: BindingContext, type: ObjectType, bound: JsonObject, message: string, mark: number): Bound {
    const { shapes } = this.walk;
    const shape = shapes.of(type);
    const emptied = shapes.create(shape);
    for (const { target, property } of shape.members) {
      if (target !== property && !property.computed)
        setOwn(emptied, property.name, getOwn(bound, property.name) ?? null);
    }
    this.#add(this.#spoiltKey ?? context.key, message);
    this.walk.undo(mark, context, lostToError);
    const { parent, member, path } = context;
    if (!parent) return emptied;
    const name = member?.property.name ?? path.slice(parent.path.length + 1, -1);
    cached(this.#emptied, parent, () => new Map()).set(name, emptied);
    return undefined;
  }

  /** A property catches the exception. From a row or an entry it goes on, and cuts that collection short. */
  #handle(context: BindingContext, exception: MappingException, mark: number): Bound {
    const { parent, member, key } = context;
    if (exception.partial === null) this.walk.undo(mark, context, lostToError);
    this.walk.stop(context, lostToError);
    if (member) {
      this.#add(this.#spoiltKey ?? key, exception.message);
      return exception.partial;
    }
    if (parent?.type.kind === "dictionary") this.#spoiltKey ??= key;
    else this.#leave(context);
    this.walk.undo(mark, context, lostToError);
    exception.partial = (parent && this.#finishedRows.get(parent)) ?? null;
    throw exception;
  }

  /** Blazor takes a step off the end of the name by its length alone. */
  #leave({ key, parent }: BindingContext): void {
    if (this.#spoiltKey === undefined || !parent) return;
    const step = key.slice(parent.key.length).replace(/^\./, "");
    this.#spoiltKey = this.#spoiltKey.slice(0, -step.length).replace(/\.$/, "");
  }

  #add(key: string, message: string): void {
    const { root, state, settings } = this.walk;
    const limit = settings.limits.errors;
    if (++this.#count > limit) return;
    const node = root.descend(fold(key));
    if (node.validity !== "invalid") this.#unclaimed.push(key);
    const isLast = this.#count === limit;
    state.addError(
      { key, node },
      isLast ? `Maximum number of errors (${limit}) reached. Further errors will be suppressed.` : message,
    );
  }
}
