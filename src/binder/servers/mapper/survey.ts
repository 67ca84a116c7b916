import type { TypeReference } from "../../model/index.js";
import { isUpload, typeName } from "../../model/type-traits.js";
import { Provider } from "../../request/providers.js";
import type { BindingContext } from "../../walk/binding-context.js";
import type { Walk } from "../../walk/walk.js";
import { binarySearch, compareOrdinal } from "../binary-search.js";

/** What the mapper learns of the types before it reads a value. */
interface Survey {
  /** A type that it has no converter for, so that nothing at all is bound. */
  readonly unmappable?: string;
  /** The types that hold themselves. */
  readonly recursive: ReadonlySet<string>;
  readonly hasUploads: boolean;
  /** The form's names, once a recursive type is looked for. */
  sortedNames?: string[][];
}

// A survey must not refer to its walk, or minor collections could free neither.
const surveys = new WeakMap<Walk, Survey>();

export function surveyTypes(walk: Walk): Survey {
  const survey = surveys.get(walk) ?? takeSurvey(walk);
  surveys.set(walk, survey);
  return survey;
}

function takeSurvey(walk: Walk): Survey {
  const [seen, open, recursive] = [new Set<string>(), new Set<string>(), new Set<string>()];
  let unmappable: string | undefined;
  let hasUploads = false;

  function visit(type: TypeReference): void {
    const name = typeName(type).replace(/\?$/, "");
    if (open.has(name)) recursive.add(name);
    if (seen.has(name)) return;
    seen.add(name);
    hasUploads ||= isUpload(type);
    if (type.kind === "collection") visit(type.element);
    if (type.kind === "dictionary") visit(type.value);
    if (type.kind !== "class" && type.kind !== "pair") return;

    const { description, members } = walk.shapes.of(type);
    const { abstract, struct, constructors } = description;
    if (abstract || constructors.length > 1 || (!constructors.length && !struct)) unmappable ??= name;
    open.add(name);
    for (const { target, barrier } of members) if (!barrier) visit(target.type);
    open.delete(name);
  }

  visit(walk.model.root.type);
  return { unmappable, recursive, hasUploads };
}

/** Whether the mapper stays out of an object. */
export function isSkipped(walk: Walk, context: BindingContext): boolean {
  const survey = surveyTypes(walk);
  if (!survey.recursive.has(typeName(context.type)) || !context.hasKey)
    return !survey.hasUploads && !context.node.providers;
  survey.sortedNames ??= walk.root
    .entriesBelow(Provider.form)
    .map(({ name }) => stepsOf(name))
    .sort((a, b) => compareSteps(a, b, false));
  const sought = stepsOf(context.key);
  if (binarySearch(survey.sortedNames, (name) => compareSteps(name, sought, true))) return false;
  walk.stop(context, { kind: "missed-recursion" });
  return true;
}

const stepsOf = (name: string) => name.split(/[.[]/);

/**
 * The order in which the mapper looks for a recursive type's prefix. It is case-sensitive, and it sorts a name that ends before
 * one that goes on, which its search does not allow for.
 */
function compareSteps(name: readonly string[], other: readonly string[], otherIsPrefix: boolean): number {
  for (let at = 0; ; at++) {
    const [nameEnds, otherEnds] = [at === name.length - 1, at === other.length - 1];
    if (nameEnds && !otherEnds) return -1;
    if (otherEnds && !nameEnds && !otherIsPrefix) return 1;
    const order = compareOrdinal(name[at] ?? "", other[at] ?? "");
    if (order !== 0 || otherEnds) return order;
  }
}
