import { cached, groupBy } from "../../collections/index.js";
import { type Field, nameOf } from "../../dom/fields.js";
import type { Change } from "../model/change.js";
import { HAS_RULES } from "../schema.js";

type Rules = [attribute: string, value: string][];

const RULE_ATTRIBUTE = /^data-val(-|$)/;
const rulesByForm = new WeakMap<Element, Map<string, Rules>>();

/**
 * ASP.NET writes `data-val-*` on the first field of a name only, which leaves none for the later rows of a
 * `foreach`, or a partial's second use. `partial` tells which fields are the same property.
 */
export function shareRules({ tree }: Change, fields: Field[], partial: string): void {
  const known = cached(rulesByForm, tree.form ?? tree.root, () => new Map<string, Rules>());
  for (const [name, [field]] of groupBy(fields, nameOf) as Map<string, [Field]>) {
    const property = `${partial} ${name}`;
    if (field.hasAttribute(HAS_RULES)) known.set(property, rulesOf(field));
    for (const [attribute, value] of known.get(property) ?? []) field.setAttribute(attribute, value);
  }
}

function rulesOf(field: Field): Rules {
  return [...field.attributes].filter(({ name }) => RULE_ATTRIBUTE.test(name)).map(({ name, value }) => [name, value]);
}
