import type { Json, Limits, Pair } from "../../binder/for-inspector.js";

/** A parameter or bound property, as the server bound it. */
export interface BoundArgument {
  name: string;
  /** A prefix without a fallback. */
  prefix: string | null;
  isRequired: boolean;
  value: Json;
  /** The model description of its type, as JSON text. */
  description: string;
}

/** What the NuGet package's `LastPost` writes. The server has masked its secrets. */
export interface PostRecord {
  version: 1;
  path: string;
  time: string;
  culture: string;
  limits: Limits;
  form: Pair[];
  query: Pair[];
  route: Pair[];
  arguments: BoundArgument[];
  /** ModelState's errors by key. */
  errors: Record<string, string[]>;
  /** False if the post was too large to keep whole, or the server could not read its form. */
  isComplete: boolean;
}

/** The text of the record that the server put inside the inspector, if there is one. */
export function recordTextIn(inspector: Element): string | undefined {
  return inspector.querySelector('script[type="application/x-bound-last-post+json"]')?.textContent ?? undefined;
}

export function readRecord(text: string): PostRecord {
  const record = JSON.parse(text) as PostRecord | null;
  if (record?.version !== 1) throw new TypeError("Use the inspector script that comes with your NuGet package.");
  return record;
}
