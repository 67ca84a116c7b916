import type { Field } from "../../dom/fields.js";
import { canonicalPath } from "../../keys/index.js";
import { setText } from "../dom/attributes.js";
import { readFields } from "../dom/field-values.js";
import type { Row } from "../model/row.js";
import { partsOf } from "../rows/parts.js";
import { TEXT } from "../schema.js";

/** Fills a row's `data-bound-text` elements. */
export function showTexts(row: Row): void {
  const markers = row.view?.textMarkers;
  if (!markers?.length) return;
  const parts = partsOf(row);
  for (const marker of markers) {
    const fields = parts.get(canonicalPath(marker.getAttribute(TEXT) ?? ""))?.fields;
    if (!fields?.length) continue;
    const text = textsOf(fields).join(", ");
    if (marker.textContent !== text) setText(marker, text);
  }
}

/** A select shows its labels, and a file input its files' names. */
function textsOf(fields: Field[]): string[] {
  const select = fields.find((field) => field instanceof HTMLSelectElement);
  if (select) return [...select.selectedOptions].filter(({ value }) => value).map(({ label }) => label);
  return [readFields(fields)].flat().map((item) => (item instanceof File ? item.name : `${item}`));
}
