import { cached } from "../../collections/index.js";
import type { Field } from "../../dom/fields.js";
import type { Control } from "./scope.js";
import { isMarkedSecret, isRequestIdName, isSecretName, isVersionName } from "./secrets.js";
import { isChoice } from "./values.js";

type Kind = Control["kind"];

function kindOfHiddenName(name: string): Kind {
  if (isVersionName(name)) return "version";
  return isSecretName(name) || isRequestIdName(name) ? "private" : "data";
}

/** Decides which fields may be stored. */
export class Kinds {
  /** Markup changes: a "show password" button changes the type, and the list changes `autocomplete`. */
  readonly #onceSecret = new WeakSet<Field>();
  // Every row has the same names.
  readonly #hiddenNames = new Map<string, Kind>();
  readonly #secretNames = new Map<string, boolean>();

  /** Whether the field's markup says, or has ever said, that it is secret. */
  checkMarkup(field: Field): boolean {
    if (isMarkedSecret(field)) this.#onceSecret.add(field);
    return this.#onceSecret.has(field);
  }

  of(field: Field, name: string): Kind {
    if (this.checkMarkup(field)) return "private";
    if (field.type === "hidden") return cached(this.#hiddenNames, name, kindOfHiddenName);
    // A checkbox named `ChangePassword` is no secret.
    return !isChoice(field) && cached(this.#secretNames, name, isSecretName) ? "private" : "data";
  }
}
