// Keeps a field from blocking the submit while it still posts, which `disabled` would not do. `readonly` bars most
// fields from validation; selects and choices have only `required` to fail.
import type { Field } from "../../dom/fields.js";
import { HAS_RULES, SUSPENDED } from "../schema.js";

const RULES = ["required", HAS_RULES];

/** What was changed is noted on the field, where a cached copy of the page keeps it. */
export function suspend(field: Field): void {
  if (field.hasAttribute(SUSPENDED)) return;
  const removed = RULES.filter((name) => field.hasAttribute(name));
  const added = field.hasAttribute("readonly") ? [] : ["readonly"];
  for (const name of removed) field.removeAttribute(name);
  for (const name of added) field.setAttribute(name, "true");
  field.setAttribute(SUSPENDED, [...removed, ...added].join());
}

export function resume(field: Field): void {
  const changed = field.getAttribute(SUSPENDED)?.split(",");
  if (!changed) return;
  for (const name of RULES) if (changed.includes(name)) field.setAttribute(name, "true");
  if (changed.includes("readonly")) field.removeAttribute("readonly");
  field.removeAttribute(SUSPENDED);
}
