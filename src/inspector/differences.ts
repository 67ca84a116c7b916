import type { TreeNode } from "../binder/for-inspector.js";
import type { Binding } from "./binding.js";
import { count, errorText, literal } from "./words.js";

/** One place where ASP.NET Core and MVC 5 give different results. */
export interface Difference {
  /** A path in the model, a ModelState key, or the request as a whole. */
  subject: string;
  kind: "request" | "value" | "errors";
  core: string;
  mvc5: string;
  fields(): HTMLElement[];
}

export function differencesBetween(core: Binding, mvc5: Binding): Difference[] {
  if (core.failure || mvc5.failure) {
    if (core.failure && mvc5.failure) return [];
    const [onCore, onMvc5] = [core.failure ?? "Binds the request.", mvc5.failure ?? "Binds the request."];
    return [{ subject: "The request", kind: "request", core: onCore, mvc5: onMvc5, fields: () => [] }];
  }
  return [...valueDifferences(core, core.tree, mvc5.tree), ...errorDifferences(core, mvc5)];
}

function valueDifferences(binding: Binding, core?: TreeNode, mvc5?: TreeNode): Difference[] {
  const node = core ?? mvc5;
  if (!node || core?.unknown || mvc5?.unknown) return [];
  if (core && mvc5 && core.kind === mvc5.kind && core.kind !== "value") {
    const [left, right] = [boundChildren(core), boundChildren(mvc5)];
    const labels = new Set([...left.keys(), ...right.keys()]);
    return [...labels].flatMap((label) => valueDifferences(binding, left.get(label), right.get(label)));
  }
  if (core?.kind === mvc5?.kind && JSON.stringify(core?.value) === JSON.stringify(mvc5?.value)) return [];
  const fields = () => binding.fieldsUnder(node);
  return [{ subject: node.path || node.label, kind: "value", core: describe(core), mvc5: describe(mvc5), fields }];
}

const boundChildren = (node: TreeNode) =>
  new Map(node.children.filter(({ dropped }) => !dropped).map((child) => [child.label, child]));

function describe(node: TreeNode | undefined): string {
  if (!node) return "absent";
  if (node.kind === "value") return literal(node.value);
  return node.kind === "object" ? `a new ${node.type}` : count(boundChildren(node).size, "item");
}

function errorDifferences(core: Binding, mvc5: Binding): Difference[] {
  const [left, right] = [errorsByKey(core), errorsByKey(mvc5)];
  return [...new Map([...right, ...left])].flatMap(([folded, { key }]): Difference[] => {
    const [onCore, onMvc5] = [left.get(folded)?.text ?? "No error.", right.get(folded)?.text ?? "No error."];
    const fields = () => core.fieldsNamed([key]);
    return onCore === onMvc5
      ? []
      : [{ subject: key || "The model", kind: "errors", core: onCore, mvc5: onMvc5, fields }];
  });
}

/** ModelState's keys ignore case. */
function errorsByKey({ errors }: Binding) {
  return new Map(errors.map(([key, texts]) => [key.toUpperCase(), { key, text: texts.map(errorText).join(" ") }]));
}
