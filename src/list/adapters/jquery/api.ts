// The part of jQuery, jquery-validation and its unobtrusive adapter that the list uses.
import type { Field } from "../../../dom/fields.js";
import type { JQueryEvents } from "../../../dom/submit-guard.js";

export type ByName<T = unknown> = Record<string, T | undefined>;

export interface RuleTables {
  rules: ByName<ByName & { remote?: { data?: object } }>;
  messages: ByName<object>;
  success?: unknown;
}

export interface Validator {
  settings: RuleTables & { ignore?: unknown; errorClass: string; onsubmit?: unknown };
  submitted: ByName;
  invalid: ByName;
  pending: ByName<boolean>;
  pendingRequest: number;
  formSubmitted: boolean;
  successList: Field[];
  form(): boolean;
  checkForm(): boolean;
  defaultShowErrors(): void;
  findByName(name: string): unknown;
  optional(field: Field): unknown;
}

export type RuleMethod = (this: Validator, value: string, field: Field, parameter: unknown) => unknown;

interface Selection {
  on(types: string, handler: (event: Event & { isTrigger?: number }) => void): void;
  data(key: string): unknown;
  trigger(type: string): void;
}

export interface JQuery extends JQueryEvents {
  (target: Node | Node[]): Selection;
  isReady: boolean;
  fn: { select2?: unknown; serializeArray(this: unknown): unknown };
  data(element: Element, key: string): unknown;
  removeData(element: Element, key: string): void;
  ajax(settings: object): void;
  validator?: {
    methods: ByName<RuleMethod>;
    unobtrusive?: {
      options?: { success?: unknown };
      parse(form: Element): void;
      parseElement(field: Element, skipAttach: boolean): void;
    };
  };
}

const connected = new Set<JQuery>();

export function addJQuery($: JQuery): void {
  connected.add($);
}

/** The jQuery objects that the page has connected, and then `window.jQuery`. */
export function allJQueries(): JQuery[] {
  const { jQuery } = globalThis as { jQuery?: JQuery };
  return [...new Set([...connected, ...(jQuery?.fn ? [jQuery] : [])])];
}

/** The jQuery that has jquery-validation. */
export const validatingJQuery = (): JQuery | undefined => allJQueries().find(($) => $.validator);

/** Read from the form's data: calling `validate()` too early would make one without unobtrusive's options. */
export const validatorOf = (form: Element) => validatingJQuery()?.data(form, "validator") as Validator | undefined;

/** Where unobtrusive puts the rules that it parses. */
export const parsedRulesOf = (form: Element) =>
  (validatingJQuery()?.data(form, "unobtrusiveValidation") as { options: RuleTables } | undefined)?.options;
