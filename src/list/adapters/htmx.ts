import { listen } from "../../dom/safe.js";
import { skipsChecks } from "../../dom/submit-guard.js";
import { treesOf } from "../model/tree.js";
import type { Adapter } from "../transaction/adapters.js";
import { validatorOf } from "./jquery/api.js";

interface Htmx {
  process?(element: Element): void;
}

/** In htmx 2 and in htmx 4. */
interface RequestDetail {
  triggeringEvent?: Event;
  ctx?: { sourceEvent?: Event };
}

const htmxOnPage = () => (globalThis as { htmx?: Htmx }).htmx;

export const htmx: Adapter = {
  install() {
    if (!htmxOnPage()) return;
    for (const type of ["htmx:configRequest", "htmx:config:request"]) listen(document, type, holdInvalidForm);
  },
  /** htmx reads an element's attributes once, so it has to be shown new rows and renamed ones. */
  afterChange({ changedLists, arrived, hasRenamed }) {
    const library = htmxOnPage();
    if (!library?.process || !changedLists.size) return;
    const changed = hasRenamed ? [...changedLists].map(({ element }) => element) : [...arrived];
    for (const element of changed) if (element.isConnected) library.process(element);
  },
};

/** jQuery validation refuses a submit by cancelling the event, of which htmx takes no notice. */
function holdInvalidForm(request: Event): void {
  const { triggeringEvent, ctx } = (request as CustomEvent<RequestDetail>).detail;
  const submit = triggeringEvent ?? ctx?.sourceEvent;
  const form = submit?.type === "submit" && !skipsChecks(submit) ? submit.target : null;
  const validator = form instanceof HTMLFormElement && treesOf(form).length ? validatorOf(form) : undefined;
  if (validator?.settings.onsubmit && !validator.form()) request.preventDefault();
}
