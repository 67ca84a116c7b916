import type { Finding } from "../../binder/for-inspector.js";

/** A finding that only the page can show. It knows its elements, which may post nothing or have no name. */
export interface PageFinding extends Finding {
  elements: HTMLElement[];
}

export const distinct = <Item>(items: Item[]) => [...new Set(items)];
