import type { Body, Pair } from "../../binder/for-inspector.js";
import { groupBy } from "../../collections/index.js";
import { fieldsOf, nameOf } from "../../dom/fields.js";
import { valueCountIfEnabled } from "../../dom/posted-values.js";
import { attributeOf } from "../../dom/safe.js";
import type { SubmitButton } from "./controls.js";
import { isDisabled, submitButtonsOf } from "./controls.js";

export const urlencoded = "application/x-www-form-urlencoded";
export const multipart = "multipart/form-data";
export const plainText = "text/plain";

/** What a submit would send, and where on the page it comes from. */
export interface Submission {
  /** Absent for a body that was handed over without a form. */
  form?: HTMLFormElement;
  /** All named fields, whether they post or not. */
  fields: HTMLElement[];
  buttons: SubmitButton[];
  submitter?: SubmitButton;
  /** Absent where the form names none. Such a form is mostly posted by a script, and is read as a post. */
  method?: string;
  encoding: string;
  /** The action's query string. */
  query: string;
  pairs: Pair[];
  /** The element behind each pair. A pair that a `formdata` listener added has none. */
  origins: (HTMLElement | undefined)[];
}

/** Reads the form as if `chosen` were pressed: by default the button that Enter presses, and with null, none. */
export function readForm(form: HTMLFormElement, chosen?: SubmitButton | null): Submission {
  const buttons = submitButtonsOf(form);
  const submitter = chosen === null ? undefined : (buttons.find((button) => button === chosen) ?? buttons[0]);
  const setting = (name: string) => submitter?.getAttribute(`form${name}`) ?? attributeOf(form, name) ?? undefined;

  const method = setting("method")?.toLowerCase();
  const enctype = setting("enctype")?.toLowerCase();
  const encoding = method !== "get" && (enctype === multipart || enctype === plainText) ? enctype : urlencoded;
  const pairs = Array.from(new FormData(form, submitter), ([name, value]): Pair => {
    if (typeof value !== "string" && encoding === multipart) return [withCrlf(name), value];
    return [withCrlf(name), withCrlf(typeof value === "string" ? value : value.name)];
  });

  const fields = fieldsOf(form);
  const origins = originsOf(pairs, submitter ? inTreeOrder(fields, submitter) : fields);
  return { form, fields, buttons, submitter, method, encoding, query: queryOf(setting("action")), pairs, origins };
}

export function readBody(body: Body): Submission {
  const pairs: Pair[] = [...(typeof body === "string" ? new URLSearchParams(body) : body)];
  const encoding = pairs.some(([, value]) => typeof value !== "string") ? multipart : urlencoded;
  return { fields: [], buttons: [], method: "post", encoding, query: "", pairs, origins: [] };
}

/** `FormData` keeps line ends as they were typed; only the submit turns them into CRLF. */
const withCrlf = (text: string) => text.replace(/\r\n?|\n/g, "\r\n");

/** A form without an action posts to the page's own address, query and all. */
function queryOf(action: string | undefined): string {
  const [address = ""] = (action || document.URL).split("#");
  if (!address) return queryOf(undefined);
  return address.includes("?") ? address.slice(address.indexOf("?") + 1) : "";
}

function inTreeOrder(fields: HTMLElement[], button: SubmitButton): HTMLElement[] {
  // Only controls of one name can be mistaken for each other, and comparing positions is slow in a large form.
  const next = fields.findIndex(
    (field) =>
      nameOf(field) === button.name && button.compareDocumentPosition(field) & Node.DOCUMENT_POSITION_FOLLOWING,
  );
  return fields.toSpliced(next < 0 ? fields.length : next, 0, button);
}

/** Hands each name's pairs to the controls of that name, in order, as many to each as it posts. */
function originsOf(pairs: Pair[], controls: HTMLElement[]): (HTMLElement | undefined)[] {
  const posting = controls.flatMap((control) =>
    isDisabled(control) ? [] : Array<HTMLElement>(valueCountIfEnabled(control)).fill(control),
  );
  const waiting = groupBy(posting.reverse(), (control) => withCrlf(nameOf(control)));
  return pairs.map(([name]) => waiting.get(name)?.pop());
}
