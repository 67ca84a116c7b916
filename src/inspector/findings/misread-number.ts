import type { Json } from "../../binder/for-inspector.js";
import { columnOf, getOwn } from "../../binder/for-inspector.js";
import { groupBy } from "../../collections/index.js";
import { parsePath } from "../../keys/index.js";
import type { Binding } from "../binding.js";
import { typeOf } from "../form/controls.js";
import { distinct, type PageFinding } from "./page-finding.js";

/**
 * To the binder, `1.250` is a fair way to write 1250 in German. But in a number input, a point is always the decimal one.
 */
export function misreadNumbers(binding: Binding): PageFinding[] {
  const { fields, findings, model } = binding.trace.result;
  const reported = new Set(
    findings.flatMap(({ code, names }) => (code === "culture-number" ? names.map(columnOf) : [])),
  );
  const misread = fields.flatMap(({ name, value, path }, position) => {
    const element = binding.originOf(position);
    if (path === undefined || !value.includes(".") || !element || !/^(number|range)$/.test(typeOf(element))) return [];
    const bound = valueAt(model, path);
    const lostPoint = bound !== Number(value) && bound === Number(value.replace(".", ""));
    return lostPoint && !reported.has(columnOf(name)) ? [{ name, element, outcome: `${value} binds as ${bound}` }] : [];
  });

  return Array.from(groupBy(misread, ({ name }) => columnOf(name)).values(), (column) => ({
    code: "culture-number",
    severity: "error",
    names: distinct(column.map(({ name }) => name)),
    message: `${column[0]?.name} always posts a decimal point, but the server reads it in a culture where ${column[0]?.outcome}.`,
    fix:
      `On ASP.NET Core, add <input type="hidden" name="__Invariant" value="${column[0]?.name}">. ` +
      "Otherwise use a text input, or bind the number in the invariant culture.",
    elements: column.map(({ element }) => element),
  }));
}

function valueAt(model: Json, path: string): Json | undefined {
  return parsePath(path).reduce<Json | undefined>(
    (owner, { text }) => (owner && typeof owner === "object" ? getOwn(owner as Record<string, Json>, text) : undefined),
    model,
  );
}
