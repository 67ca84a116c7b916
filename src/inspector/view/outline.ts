import type { TreeNode } from "../../binder/for-inspector.js";

/** A longer list is folded into ranges of this size, as in a browser's console. */
const RANGE_SIZE = 100;

/** A line of the tree: a node of the model, or a range of a long list. */
export interface Branch {
  /** The same for the same place in the next reading, so that what was opened stays open. */
  id: string;
  node: TreeNode;
  level: number;
  /** Among its siblings, from 1. */
  position: number;
  parent?: Branch;
  children: Branch[];
  /** An error or a dropped row lies below it. */
  holdsTrouble: boolean;
}

/** Every branch of the tree, each before its children. */
export function outline(root: TreeNode): Branch[] {
  const branches: Branch[] = [];

  function grow(node: TreeNode, position: number, parent?: Branch): Branch {
    const [id, level] = parent ? [`${parent.id}.${position}`, parent.level + 1] : ["root", 1];
    const branch: Branch = { id, node, level, position, parent, children: [], holdsTrouble: false };
    branches.push(branch);
    const children = node.children.length > RANGE_SIZE ? rangesOf(node) : node.children;
    branch.children = children.map((child, at) => grow(child, at + 1, branch));
    branch.holdsTrouble = branch.children.some(
      (child) => child.holdsTrouble || child.node.dropped || child.node.errors.length,
    );
    return branch;
  }

  grow(root, 1);
  return branches;
}

function rangesOf({ children }: TreeNode): TreeNode[] {
  return Array.from({ length: Math.ceil(children.length / RANGE_SIZE) }, (_, at) => {
    const items = children.slice(at * RANGE_SIZE, (at + 1) * RANGE_SIZE);
    const label = `${items[0]?.label} … ${items.at(-1)?.label}`;
    return { label, key: "", type: "", kind: "object", children: items, errors: [], fields: [] };
  });
}
