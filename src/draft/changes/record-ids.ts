import { groupBy } from "../../collections/index.js";
import { attributeOf } from "../../dom/safe.js";
import { formatPath, hasPrefix, parsePath, type Segment } from "../../keys/index.js";
import { digest } from "../data/digest.js";
import { type Control, isHidden, type Scope, SHARED } from "../form/scope.js";
import { isChoice, type ValueReader } from "../form/values.js";
import { RECORD_ID } from "../schema.js";

const ID = /^id$/i;
const ID_SUFFIX = /(Id|ID|[_-]id|[Gg]uid|GUID|[Uu]uid|UUID)$/;
const PLURAL_ENDING = /(ie|e)?s$/;
const ID_IN_URL = /(?:\/|[?&]id=)(\d+|[\da-f-]{36})(?=\/?(?:[?&#]|$))/i;
const NO_ID = /^[0-]*$/;

/** Whether this is what a record that is not saved yet has for an id: nothing, zero or the empty Guid. */
export const isUnset = (values: string[]): boolean => values.every((value) => NO_ID.test(value));

interface Candidate {
  /** The path of the object that it is a property of. */
  owner: string;
  property: string;
  control: Control;
}

export interface RecordIds {
  ids: Map<string, string>;
  idIsGuessed: boolean;
}

/** Finds the id of a form's or row's record, and of the objects in it. */
export function findRecordIds(scope: Scope, valuesOf: ValueReader): RecordIds {
  const found: RecordIds = { ids: new Map(), idIsGuessed: false };
  const byOwner = groupBy(candidatesIn(scope), (candidate) => candidate.owner);
  for (const owner of new Set(["", ...byOwner.keys()])) {
    const candidates = byOwner.get(owner) ?? [];
    const certain = certainIds(candidates, parsePath(owner || (scope.list?.path ?? "")));
    const held = (certain.length ? certain : candidates).flatMap(({ control }) => valuesOf(control));
    const isFormsGuess = !scope.list && owner === "" && !certain.length;
    const values = isFormsGuess ? withIdInAction(held, scope.element) : held;
    if (isUnset(values)) continue;
    found.ids.set(owner, digest(values));
    if (owner === "") found.idIsGuessed = !certain.length;
  }
  if (scope.list?.indexMode === "none") return { ids: found.ids.set("", digest(scope.key)), idIsGuessed: false };
  return found;
}

/**
 * A form that a dialog loads for one record after another may name it only in its action: `/Orders/Edit/17`.
 * Where a field has that id too, the other guesses, such as a `StatusId`, are ordinary data.
 */
function withIdInAction(guesses: string[], form: Element): string[] {
  const id = ID_IN_URL.exec(attributeOf(form, "action") ?? "")?.[1];
  if (!id) return guesses;
  return guesses.includes(id) ? [id] : [...guesses, id];
}

const isValueOfPair = (name: string): boolean => hasPrefix(name, "Value");

function candidatesIn({ controls, list, lists }: Scope): Candidate[] {
  return [...controls].flatMap(([name, control]) => {
    const [field] = control.fields;
    if (control.kind !== "data") return [];
    const isMarked = field.hasAttribute(RECORD_ID);
    if (!isMarked && (name.startsWith(SHARED) || isChoice(field))) return [];
    const path = parsePath(name);
    const property = path.pop()?.text ?? "";
    const isKeyOfPair = !!list && name === "Key" && [...controls.keys(), ...lists.keys()].some(isValueOfPair);
    const mayBeId = isMarked || ID.test(property) || (isHidden(control) && (isKeyOfPair || ID_SUFFIX.test(property)));
    return mayBeId ? [{ owner: formatPath(path), property, control }] : [];
  });
}

/** The fields that the author marked, else `Id`, else the one named after the list, as `LineId` is after `Lines`. */
function certainIds(candidates: Candidate[], ownerPath: Segment[]): Candidate[] {
  const marked = candidates.filter(({ control }) => control.fields[0].hasAttribute(RECORD_ID));
  if (marked.length) return marked;
  const plain = candidates.filter(({ property }) => ID.test(property));
  if (plain.length) return plain;

  const ownerName = ownerPath.findLast((segment) => !segment.bracketed)?.text.toLowerCase();
  if (!ownerName) return [];
  const stem = ownerName.replace(PLURAL_ENDING, "");
  return candidates.filter(({ property }) => {
    const noun = property.replace(ID_SUFFIX, "").toLowerCase();
    return [stem, `${stem}e`, `${stem}y`].some((singular) => noun.endsWith(singular));
  });
}

/** The position of each id that only one of these rows has. */
export function positionsOfUniqueIds(ids: (string | undefined)[]): Map<string | undefined, number> {
  const groups = groupBy(ids.keys(), (at) => ids[at]);
  groups.delete(undefined);
  return new Map(
    [...groups].flatMap(([id, [at, other]]) => (at !== undefined && other === undefined ? [[id, at]] : [])),
  );
}
