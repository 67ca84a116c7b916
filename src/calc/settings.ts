import { cached } from "../collections/index.js";
import { inheritedAttribute } from "../dom/culture.js";
import { compile } from "./expression/compile.js";
import type { Expression } from "./expression/scope.js";
import { Culture, cultureNameAt } from "./form/culture.js";
import { type NumberFormat, numberFormat } from "./form/number-format.js";
import { CURRENCY, FORMAT } from "./schema.js";

/** What the attributes of a page stand for. Rows repeat them, so each is worked out once. Bad ones throw a `MarkupError`. */
export class Settings {
  readonly #expressions = new Map<string, Expression>();
  readonly #cultures = new Map<string, Culture>();
  readonly #formats = new Map<string, NumberFormat>();

  expression(source: string): Expression {
    return cached(this.#expressions, source, compile);
  }

  readonly cultureAt = (element: Element): Culture =>
    cached(this.#cultures, cultureNameAt(element), (name) => new Culture(name));

  formatOf(element: Element): NumberFormat {
    const culture = this.cultureAt(element);
    const format = element.getAttribute(FORMAT)?.trim() ?? "";
    const currency = format.toUpperCase().startsWith("C") ? inheritedAttribute(element, CURRENCY) : undefined;
    return cached(this.#formats, `${culture.name} ${format} ${currency}`, () =>
      numberFormat(culture, format, currency),
    );
  }
}
