import type { Field, Finding, Pair, TreeNode } from "../binder/for-inspector.js";
import { isCheckable, typeOf } from "./form/controls.js";
import type { Submission } from "./form/submission.js";

/** Always as long, so that it does not give a length away, and the same when urlencoded. */
export const MASK = "********";

const tokenName = /verificationtoken|antiforgery|[cx]srf|authenticity_token|^_token$/i;
/** In the name's last property only: `PasswordRules.Length` is not a secret. */
const passwordName = /(passw(or)?d|passphrase|pwd)[^.]*$/i;

/** A "show password" button turns the field into a text field, so it is remembered. */
const passwordFields = new WeakSet<Element>();

function isSecret([name, value]: Pair, origin: HTMLElement | undefined): boolean {
  if (origin && (typeOf(origin) === "password" || origin.getAttribute("autocomplete")?.includes("password"))) {
    passwordFields.add(origin);
  }
  if (origin && passwordFields.has(origin)) return true;
  const isChoice = (origin && isCheckable(origin)) || /^(true|false)$/i.test(String(value));
  return tokenName.test(name) || (passwordName.test(name) && !isChoice);
}

/** A value this long is hidden wherever it stands. A shorter one may be part of any word, and is hidden in quotes only. */
const DISTINCTIVE_LENGTH = 6;

/** Hides passwords and antiforgery tokens from all that is shown or copied. The binder gets their real values. */
export class Secrets {
  readonly #names: Set<string>;
  readonly #values: string[];
  readonly #fields: readonly Field[];

  /** `fields` adds the query and the route, but lacks the form where the server would not read it. */
  constructor({ pairs, origins }: Submission, fields: readonly Field[]) {
    this.#fields = fields;
    const all = [...pairs, ...fields.map(({ name, value }): Pair => [name, value])];
    this.#names = new Set(all.filter((pair, at) => isSecret(pair, origins[at])).map(([name]) => name));
    const values = fields.filter(({ name, value }) => value && this.#names.has(name)).map(({ value }) => value);
    this.#values = [...new Set(values)].sort((a, b) => b.length - a.length);
  }

  value(name: string, value: string): string {
    return value && this.#names.has(name) ? MASK : value;
  }

  /** For messages, which may quote a value. */
  text(text: string): string {
    let masked = text;
    for (const value of this.#values) {
      masked = masked.replaceAll(value, (_, at: number, whole: string) => {
        const isQuoted = /['",]/.test(whole.charAt(at - 1)) && /['",]/.test(whole.charAt(at + value.length));
        return isQuoted || value.length >= DISTINCTIVE_LENGTH ? MASK : value;
      });
    }
    return masked;
  }

  message({ code, names, message }: Finding): string {
    // These two tell what the value became, which gives it away too.
    const name = ["culture-number", "checkbox-value"].includes(code) && names.find((name) => this.#names.has(name));
    return name ? `The value of ${name} is not read as you intended.` : this.text(message);
  }

  tree(node: TreeNode, withinSecret = false): TreeNode {
    if (!this.#values.length) return node;
    const secret = withinSecret || node.fields.some((at) => this.#names.has(this.#fields[at]?.name ?? ""));
    return {
      ...node,
      value: secret && node.value != null && node.value !== "" ? MASK : node.value,
      errors: node.errors.map((error) => this.text(error)),
      dropped: node.dropped && this.text(node.dropped),
      children: node.children.map((child) => this.tree(child, secret)),
    };
  }
}
