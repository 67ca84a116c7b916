import type { Field } from "../../dom/fields.js";
import { digest } from "../data/digest.js";
import { type Baseline, type Edits, type FieldEdit, idOf, uneditedRows } from "../data/draft.js";
import { allControls, type Control, isHidden, type ListScope, type Scope } from "../form/scope.js";
import { chosenOptions, currentValues, isBlank, sameValues, serverValues } from "../form/values.js";
import { findRecordIds, positionsOfUniqueIds } from "./record-ids.js";

const currentId = (row: Scope): string | undefined => findRecordIds(row, currentValues).ids.get("");

/** Ties the rows on the page to those of a baseline, and knows which values are no change. */
export class Tracker {
  readonly #origins = new WeakMap<Element, Baseline>();
  readonly #accepted = new WeakMap<Field, string[]>();
  readonly #firstOptions = new WeakSet<HTMLOptionElement>();

  /** @param shown The edits that the form shows already, as after a failed post. */
  constructor(
    form: Scope,
    readonly baseline: Baseline,
    shown?: Edits,
  ) {
    this.#link(form, baseline, shown);
    for (const [, { fields }] of allControls(form)) {
      const [field] = fields;
      if (field instanceof HTMLSelectElement) for (const option of field.options) this.#firstOptions.add(option);
    }
  }

  /** Takes a control's present value for no change, whatever the baseline has. */
  accept(control: Control): void {
    this.#accepted.set(control.fields[0], currentValues(control));
  }

  /** @param before The baseline's digest for the control. Without one, the control's own default decides. */
  isChanged(control: Control, values: string[], before?: string): boolean {
    const accepted = this.#accepted.get(control.fields[0]);
    if (accepted && sameValues(values, accepted)) return false;
    if (before !== undefined) return digest(values) !== before;
    return control.kind === "private" ? !!accepted || !sameValues(values, serverValues(control)) : !isBlank(values);
  }

  /** A select may have got its options from a search, and then the next page will not have them. */
  editOf({ fields: [field] }: Control, values: string[]): FieldEdit {
    const chosen = field instanceof HTMLSelectElement ? chosenOptions(field) : [];
    if (chosen.every((option) => this.#firstOptions.has(option))) return { values };
    return { values, options: chosen.map((option) => option.text) };
  }

  /** The position in `baselines` of each row of a list. A new row has none. */
  originsOf({ rows }: ListScope, baselines: Baseline[]): (number | undefined)[] {
    const positions = new Map<Baseline | undefined, number>(baselines.map((baseline, at) => [baseline, at]));
    const origins = rows.map(({ element }) => positions.get(this.#origins.get(element)));
    const taken = new Set(origins);
    if (!taken.has(undefined)) return origins;

    // Setting a list's `value` makes new elements for the same records.
    const byId = positionsOfUniqueIds(baselines.map(idOf));
    return rows.map((row, at) => {
      if (origins[at] !== undefined) return origins[at];
      const origin = byId.get(currentId(row));
      if (taken.has(origin)) return undefined;
      taken.add(origin);
      return origin;
    });
  }

  #link(scope: Scope, baseline: Baseline, shown?: Edits): void {
    // The server may have renewed a hidden field in its answer, which is no edit of the user's.
    for (const [name, control] of shown ? scope.controls : []) {
      if (isHidden(control) && !shown?.fields.has(name)) this.accept(control);
    }
    for (const [name, { rows }] of scope.lists) {
      const baselines = baseline.lists.get(name) ?? [];
      const expected = shown?.lists.get(name) ?? uneditedRows(baselines);
      const editsByOrigin = new Map(expected.map((edits) => [edits.from, edits]));
      const origins = shown ? matchShownRows(rows, baselines, expected) : [...rows.keys()];
      rows.forEach((row, at) => {
        const origin = baselines[origins[at] ?? -1];
        if (!origin) return;
        this.#origins.set(row.element, origin);
        this.#link(row, origin, shown && editsByOrigin.get(origins[at]));
      });
    }
  }
}

/** Matches the rows that a server sent back to the baseline: by id, else by their place in the post. */
function matchShownRows(rows: Scope[], baselines: Baseline[], posted: { from?: number }[]): (number | undefined)[] {
  const ids = rows.map(currentId);
  const onPage = positionsOfUniqueIds(ids);
  const inBaseline = positionsOfUniqueIds(baselines.map(idOf));
  const byId = ids.map((id) => (onPage.has(id) ? inBaseline.get(id) : undefined));
  if (rows.length !== posted.length) return byId;

  const taken = new Set(byId);
  return posted.map(({ from }, at) => {
    const baseline = baselines[from ?? -1];
    const mayBeSame = baseline && (baseline.idIsGuessed || idOf(baseline) === ids[at]);
    return byId[at] ?? (mayBeSame && !taken.has(from) ? from : undefined);
  });
}
