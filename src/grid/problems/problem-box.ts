import type { Field } from "../../dom/fields.js";
import { PROBLEMS } from "../schema.js";
import type { Table } from "../table.js";
import type { Finding, Problem } from "./problem.js";

const MAX_SHOWN = 200;

export interface BoxContent {
  readonly overLimit: Problem | undefined;
  readonly summary: string;
  readonly findings: readonly Finding[];
  readonly button: { readonly text: string; readonly press: () => void };
}

/** Draws problems in the grid's `data-bound-problems` element, which is made if the page has none. */
export class ProblemBox {
  readonly #table: Table;
  #element: HTMLElement | undefined;

  constructor(table: Table) {
    this.#table = table;
    this.#element = table.findOwn(`[${PROBLEMS}]`)[0];
  }

  describe(problem: Problem): string {
    if (!problem.row) return problem.message;
    return this.#table.text(problem.column ? "at-cell" : "at-row", { ...problem });
  }

  draw({ overLimit, summary, findings, button }: BoxContent): void {
    const parts = overLimit ? [element("p", this.describe(overLimit))] : [];
    if (findings.length) {
      const items = findings.slice(0, MAX_SHOWN).map((finding) => this.#item(finding));
      const hidden = findings.length - items.length;
      if (hidden) items.push(element("li", this.#table.text("more", { count: hidden })));
      const dismiss = Object.assign(element("button", button.text), { type: "button", onclick: button.press });
      parts.push(element("p", summary), element("ul", ...items), dismiss);
    }
    if (parts.length) this.#findOrMake().replaceChildren(...parts);
    else this.#element?.replaceChildren();
  }

  scrollIntoView(): void {
    this.#element?.scrollIntoView({ block: "nearest" });
  }

  focus(): void {
    this.#element?.setAttribute("tabindex", "-1");
    this.#element?.focus();
  }

  #item({ problem, field }: Finding): HTMLElement {
    if (!field) return element("li", this.describe(problem));
    const link = Object.assign(element("a", this.describe(problem)), { href: "#" });
    link.addEventListener("click", (event) => {
      event.preventDefault();
      goToField(field);
    });
    return element("li", link);
  }

  #findOrMake(): HTMLElement {
    const { grid } = this.#table;
    if (this.#element && grid.contains(this.#element)) return this.#element;
    this.#element = this.#table.findOwn(`[${PROBLEMS}]`)[0] ?? grid.appendChild(element("div"));
    this.#element.toggleAttribute(PROBLEMS, true);
    return this.#element;
  }
}

/** Focuses a field, with room around it for its note. Typing then replaces its text. */
export function goToField(field: Field): void {
  const details = field.closest("details");
  if (details) details.open = true;
  field.focus({ preventScroll: true });
  field.scrollIntoView({ block: "center", inline: "nearest" });
  if (field instanceof HTMLInputElement) field.select();
}

function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const created = document.createElement(tag);
  created.append(...children);
  return created;
}
