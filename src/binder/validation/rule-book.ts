import { cached } from "../../collections/index.js";
import type { Target, TypeReference, Validator } from "../model/index.js";
import { isSimple } from "../model/type-traits.js";
import type { Walk } from "../walk/walk.js";
import { hasClassRules } from "./check.js";

const noRules: readonly Validator[] = [];

/** Which rules ASP.NET Core finds where in a model. */
export class RuleBook {
  readonly #rules = new Map<Target, readonly Validator[]>();
  readonly #holdsRules = new Map<TypeReference, boolean>();

  constructor(private readonly walk: Walk) {}

  rulesOf(target: Target | undefined): readonly Validator[] {
    // Most properties have none, and are spared the look-up.
    return target?.validators || target?.nonNullable ? cached(this.#rules, target, inOrderOfChecking) : noRules;
  }

  hasOwnRules(target: Target): boolean {
    return this.rulesOf(target).length > 0 || target.unknownRules !== undefined;
  }

  /** Whether there is any rule on a property or parameter, or anywhere within its type. */
  hasRules(type: TypeReference, target: Target | undefined): boolean {
    if (target && this.hasOwnRules(target)) return true;
    return !isSimple(type) && cached(this.#holdsRules, type, this.#searchFrom);
  }

  readonly #searchFrom = (type: TypeReference) => this.#search(type, new Set());

  #search(type: TypeReference, seen: Set<string>): boolean {
    if (type.kind === "collection") return this.#search(type.element, seen);
    if (type.kind === "dictionary" || type.kind === "pair") return this.#search(type.value, seen);
    if (type.kind !== "class" || seen.has(type.name)) return false;
    seen.add(type.name);
    if (hasClassRules(this.walk, type)) return true;
    const { members, description } = this.walk.shapes.of(type);
    if (description.enumerates) return this.#search(description.enumerates, seen);
    return members.some(
      ({ target, property }) => this.hasOwnRules(target) || property.validators || this.#search(target.type, seen),
    );
  }
}

/** `[Required]` runs first, and is implied for a reference that may not be null. */
function inOrderOfChecking(target: Target): readonly Validator[] {
  const written = target.validators ?? [];
  const isImplied = target.nonNullable && !("default" in target);
  const implied = isImplied ? ({ kind: "Required", allowEmptyStrings: true } as const) : undefined;
  const required = written.find(({ kind }) => kind === "Required") ?? implied;
  return required ? [required, ...written.filter((rule) => rule !== required)] : written;
}
