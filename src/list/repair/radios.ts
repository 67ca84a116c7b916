// A radio loses its check as soon as another one with the same name is parsed or inserted, before any script can act.
import { groupBy } from "../../collections/index.js";
import { nameOf } from "../../dom/fields.js";
import { findAll } from "../../dom/safe.js";
import type { Tree } from "../model/tree.js";

const RADIO = "input[type=radio]";

export function noteCheckedRadios({ checkedRadios }: Tree, parent: ParentNode, selector = ""): void {
  for (const radio of findAll<HTMLInputElement>(parent, RADIO + selector)) {
    if (radio.checked) checkedRadios.add(radio);
    else checkedRadios.delete(radio);
  }
}

/** Once the groups have names of their own again, gives each that has no choice the one that it had. */
export function recheckRadios(parent: ParentNode, wasChecked: (radio: HTMLInputElement) => boolean): void {
  for (const group of groupBy(findAll<HTMLInputElement>(parent, RADIO), nameOf).values()) {
    const lost = group.some(({ checked }) => checked) ? undefined : group.findLast(wasChecked);
    if (lost) lost.checked = true;
  }
}
