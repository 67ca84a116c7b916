import type { Trace, TreeNode } from "../../binder/for-inspector.js";
import { typeName } from "../../binder/for-inspector.js";
import { errorText } from "../words.js";

export const descendants = (node: TreeNode): TreeNode[] => [node, ...node.children.flatMap(descendants)];

/** The trace's tree with every ModelState error in it, and a null root where the request was refused. */
export function completeTree({ tree, result, description, parameter: label }: Trace): TreeNode {
  const type = typeName(description.root.type);
  const root = tree() ?? { label, key: "", type, kind: "value", children: [], errors: [], fields: [] };
  const nodes = new Map(descendants(root).map((node) => [node.key.toUpperCase(), node]));
  if (!root.key) nodes.set("", root);

  // A value that did not convert may have left no node, or only a dropped one.
  const withoutNode: string[] = [];
  for (const [key, messages] of Object.entries(result.errors)) {
    const node = nodes.get(key.toUpperCase());
    if (node) node.errors = messages;
    else withoutNode.push(...messages.map((message) => (key ? `${key}: ${errorText(message)}` : message)));
  }
  return { ...root, errors: [...root.errors, ...withoutNode] };
}
