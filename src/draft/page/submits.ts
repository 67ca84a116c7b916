import { attributeOf, listen } from "../../dom/safe.js";
import { addressOf } from "./visit.js";

export interface Submit {
  /** The address that it goes to. */
  url: string;
  /** Whether the browser posts it. That is known only after all listeners have run. */
  isSent(): boolean;
  /** Whether its answer replaces this page. */
  leavesPage: boolean;
}

/** Tells of each attempt to submit a form, before the page's own listeners have run. */
export function watchSubmits(form: HTMLFormElement, onSubmit: (submit: Submit) => void, signal: AbortSignal): void {
  const describe = (isSent: () => boolean, submitter?: HTMLElement | null): Submit => {
    const setting = (name: string) => submitter?.getAttribute(`form${name}`) ?? attributeOf(form, name);
    const isDialog = setting("method")?.toLowerCase() === "dialog";
    return {
      url: addressOf(setting("action") || location.href),
      isSent: () => !isDialog && isSent(),
      leavesPage: ["", "_self", "_top", "_parent"].includes(setting("target") ?? ""),
    };
  };
  const handleSubmit = (event: Event) =>
    onSubmit(describe(() => event.isTrusted && !event.defaultPrevented, (event as SubmitEvent).submitter));
  listen(form, "submit", handleSubmit, { capture: true, signal });

  // `form.submit()` fires no event, and jQuery and its validator submit that way. A field may have taken the name.
  if (form.submit !== HTMLFormElement.prototype.submit) return;
  form.submit = () => {
    onSubmit(describe(() => true));
    HTMLFormElement.prototype.submit.call(form);
  };
  signal.addEventListener("abort", () => Reflect.deleteProperty(form, "submit"));
}
