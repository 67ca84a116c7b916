import { type Field, HIDDEN_FIELD } from "../../dom/fields.js";
import { replaceKeys, sameName } from "../../keys/index.js";
import { findInForm, hasValue } from "../dom/fields.js";
import type { List } from "../model/list.js";
import type { Row } from "../model/row.js";
import { treesOf } from "../model/tree.js";
import { uniqueToken } from "../model/unique-token.js";
import { CONTAINER, MESSAGE_FOR } from "../schema.js";

/** Where an error is shown. */
export interface Location {
  readonly fields: Field[];
  readonly spans: Element[];
}

/**
 * Finds the fields and message spans that a path speaks of, ignoring case.
 *
 * @param findRow Says which row a key in the path means.
 * @param start A start of the name whose keys are the rows' own.
 */
export function locate(
  form: HTMLFormElement,
  path: string,
  findRow: (list: List, key: string) => Row | undefined,
  start = "",
): Location {
  const lists = treesOf(form).flatMap((tree) => tree.lists);
  const name = replaceKeys(path, start, (listPath, key) => {
    const list = lists.find((candidate) => sameName(candidate.path, listPath));
    // A key that the list does not have must find no field, though a deleted row may have it as its index.
    return list ? (findRow(list, key)?.key ?? uniqueToken()) : key;
  });
  return {
    fields: findInForm(form, `${hasValue("name", name)}:not(${HIDDEN_FIELD},${CONTAINER})`),
    spans: findInForm(form, hasValue(MESSAGE_FOR, name)),
  };
}
