import type { Json, Pair, TreeNode } from "../../binder/for-inspector.js";
import type { Inspection } from "../inspection.js";
import { bodyText } from "./body.js";
import { csharpInitialiser } from "./csharp.js";

interface Format {
  label: string;
  description: string;
  needsTypes?: true;
  write(inspection: Inspection): string;
}

export const formats: Format[] = [
  {
    label: "JSON",
    description: "JSON",
    write: ({ binding }) => JSON.stringify(jsonOf(binding.tree), null, 2),
  },
  {
    label: "Body",
    description: "request body",
    write: ({ binding, submission }) =>
      bodyText(
        submission.pairs.map(
          ([name, value]): Pair => [name, typeof value === "string" ? binding.secrets.value(name, value) : value],
        ),
      ),
  },
  {
    label: "C#",
    description: "C# initialiser",
    needsTypes: true,
    write: ({ binding }) => csharpInitialiser(jsonOf(binding.tree), binding.trace.description),
  },
];

/** The result's `model` again, but from the tree, whose secrets are masked. */
function jsonOf(node: TreeNode): Json {
  if (node.kind === "value") return node.value ?? null;
  const children = node.children.filter(({ dropped, unknown }) => !dropped && !unknown);
  if (node.kind === "list") return children.map(jsonOf);
  const keyOf = ({ label }: TreeNode) => label.replace(/^\[(.*)\]$/s, "$1");
  return Object.fromEntries(children.map((child) => [keyOf(child), jsonOf(child)]));
}
