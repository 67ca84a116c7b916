import { cached } from "../collections/index.js";
import { closest, findAll, type Root } from "../dom/safe.js";
import { Computed, Source } from "./computed.js";
import { MarkupError } from "./errors.js";
import { toBoolean, type Value } from "./expression/values.js";
import { readFields } from "./form/field-values.js";
import { FormNames, formAt } from "./form/form-names.js";
import type { NameNode } from "./form/name-tree.js";
import type { NumberFormat } from "./form/number-format.js";
import { asShown, showResult } from "./form/results.js";
import { RowScope } from "./row-scope.js";
import { CALC, CHECK, DELETED } from "./schema.js";
import type { Settings } from "./settings.js";

/** An element with `data-bound-calc` or `data-bound-check`. */
interface Formula {
  readonly element: HTMLElement;
  readonly attribute: typeof CALC | typeof CHECK;
  readonly result: Computed;
  scope?: RowScope;
  format?: NumberFormat;
}

/** The formulas of a page and what each depends on. It holds while the page's rows and fields stay the same. */
export class Calculations {
  readonly #root: Root;
  readonly #settings: Settings;
  readonly #report: (message: string) => void;
  readonly #calcs = new Map<Element, Formula>();
  readonly #checks: Formula[] = [];
  readonly #stale = new Set<Formula>();
  readonly #forms = new Map<HTMLFormElement | null, FormNames>();
  /** One source for all the fields of a name, under each of them. */
  readonly #sources = new Map<EventTarget, Source>();
  /** Several formulas read one field. Its value is kept only until the page's code runs, which may set it silently. */
  readonly #values = new Map<NameNode, Value>();
  /** The formulas that are being worked out, each waiting for the next. */
  readonly #running: Formula[] = [];
  #showing: Formula | undefined;

  constructor(root: Root, settings: Settings, report: (message: string) => void) {
    this.#root = root;
    this.#settings = settings;
    this.#report = report;
    for (const element of findAll(root, `[${CALC}]`)) this.#calcs.set(element, this.#addFormula(element, CALC));
    for (const element of findAll(root, `[${CHECK}]`)) this.#checks.push(this.#addFormula(element, CHECK));
  }

  get isStale(): boolean {
    return this.#stale.size > 0;
  }

  noteEdit(field: EventTarget): void {
    this.#values.clear();
    this.#sources.get(field)?.invalidateDependents();
    // What is typed over a result is replaced by the result again.
    const formula = this.#calcs.get(field as Element);
    if (formula && formula !== this.#showing) this.#stale.add(formula);
  }

  /** Works out and shows all that is stale. */
  update(): void {
    for (const formula of this.#stale) {
      const { element, attribute, result } = formula;
      const value = result.get();
      this.#stale.delete(formula);
      this.#showing = formula;
      if (attribute === CALC) showResult(element, value, formula.format);
      else element.toggleAttribute("hidden", !isFailing(formula));
    }
    this.#showing = undefined;
    this.#values.clear();
  }

  /** The message of the first check in this form that is false. */
  failingCheck(form: HTMLFormElement): HTMLElement | undefined {
    return this.#checks.find((check) => formAt(check.element) === form && isFailing(check))?.element;
  }

  #addFormula(element: HTMLElement, attribute: Formula["attribute"]): Formula {
    const result = new Computed(
      () => this.#run(formula),
      () => this.#stale.add(formula),
    );
    const formula: Formula = { element, attribute, result };
    this.#stale.add(formula);
    return formula;
  }

  #run(formula: Formula): Value {
    if (this.#running.includes(formula)) return this.#reportCycle(formula);
    this.#running.push(formula);
    try {
      const expression = this.#settings.expression(sourceOf(formula));
      formula.scope ??= this.#scopeOf(formula);
      if (formula.attribute === CHECK) return expression(formula.scope);
      formula.format ??= this.#settings.formatOf(formula.element);
      return asShown(expression(formula.scope), formula.format);
    } catch (error) {
      if (!(error instanceof MarkupError)) throw error;
      this.#report(`${describe(formula)}: ${error.message}`);
      return undefined;
    } finally {
      this.#running.pop();
    }
  }

  /** The message is the same wherever the cycle is entered, so that it is logged once. */
  #reportCycle(formula: Formula): undefined {
    const cycle = new Set(this.#running.slice(this.#running.indexOf(formula)).map(describe));
    this.#report(`${[...cycle].sort().join(" and ")}: This is a cycle. A result cannot depend on itself.`);
  }

  #scopeOf({ element, result }: Formula): RowScope {
    const names = cached(this.#forms, formAt(element), (form) => new FormNames(this.#root, form));
    const context = { read: this.#read, listAround: () => names.listAround(element) };
    return new RowScope(names.scopesOf(element), context, result);
  }

  readonly #read = (node: NameNode, reader: Computed): Value => {
    const { fields } = node;
    const [first] = fields;
    const formula = first && this.#calcs.get(first);
    if (formula) return formula.result.get(reader);

    const source = (first && this.#sources.get(first)) ?? new Source();
    for (const field of fields) this.#sources.set(field, source);
    source.addDependent(reader);
    return cached(this.#values, node, () => readFields(fields, this.#settings.cultureAt));
  };
}

/** A check without a result does not fail: a mistake in it must not lock the form. */
function isFailing({ element, result }: Formula): boolean {
  return toBoolean(result.get()) === false && !closest(element, `[${DELETED}]`);
}

function sourceOf({ element, attribute }: Formula): string {
  return element.getAttribute(attribute) ?? "";
}

function describe(formula: Formula): string {
  return `${formula.attribute}="${sourceOf(formula)}"`;
}
