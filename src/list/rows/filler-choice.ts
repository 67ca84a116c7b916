// Chooses the name under which a blank does the least harm.
import { type Field, HIDDEN_FIELD } from "../../dom/fields.js";
import { joinPath } from "../../keys/index.js";
import { isTrue } from "../dom/field-values.js";
import type { Change } from "../model/change.js";
import type { Row } from "../model/row.js";
import { allPartsOf, type Part } from "./parts.js";

/** What a filler posts, by its path from the row. */
export interface Blank {
  readonly path: string;
  readonly value: string;
}

/** The lower the rank, the less likely it is that the server takes the blank for an error. */
type Candidate = Blank & { readonly rank: number };

const NUMBER_OR_GUID = /^(-?\d+|[\da-f]{8}-[\da-f-]{27})$/i;
const TEXT_FIELD = "textarea,input:is(:not([type]),[type=text],[type=email],[type=tel],[type=url],[type=search])";

/** Any name below a collection that is neither an item nor `.Index` leaves it empty, with no error. */
const emptyCollection = (path: string): Candidate => ({ path: joinPath(path, "Empty"), value: "", rank: 4 });

/** Undefined for a row that has to be skipped: in a list of scalars a blank may be an error, and a file has none. */
export function blankFor(change: Change, row: Row): Blank | undefined {
  const parts = [...allPartsOf(change, row).values()];
  if (parts.length) return bestOf(parts);
  // A copy of a row of hidden fields has no field at all.
  const model = row.list.allRows.find((other) => allPartsOf(change, other).size > 0);
  return model && bestOf([...allPartsOf(change, model).values()]);
}

function bestOf(parts: Part[]): Blank | undefined {
  return parts.flatMap((part) => candidateFor(part) ?? []).sort((a, b) => a.rank - b.rank)[0];
}

function candidateFor({ path, fields, nested }: Part): Candidate | undefined {
  if (nested) return nested.indexMode === "none" ? undefined : emptyCollection(path);
  const first = fields[0] as Field;
  if (first.type === "checkbox" && isTrue(first.value)) return { path, value: "false", rank: 0 };
  if (!path || first.files) return undefined;

  if (first.type === "checkbox" || first.type === "select-multiple") {
    const choices = first instanceof HTMLSelectElement ? [...first.options] : fields;
    const holdsIds = choices.every(({ value }) => NUMBER_OR_GUID.test(value));
    return holdsIds && choices.length > 1 ? emptyCollection(path) : { path, value: "", rank: 5 };
  }
  if (first.matches(TEXT_FIELD)) return { path, value: "", rank: 1 };
  if (!first.matches(HIDDEN_FIELD)) return { path, value: "", rank: first.matches(":disabled") ? 3 : 2 };
  return { path, value: "", rank: NUMBER_OR_GUID.test(first.value) ? 6 : 3 };
}
