import { listen } from "../../dom/safe.js";
import type { Submit } from "./submits.js";

/** Makes the browser ask before the page is left, unless a submit is leaving it. */
export class LeaveWarning {
  #submit?: Submit;

  /** @param shouldAsk Called on each attempt to leave. */
  constructor(form: HTMLFormElement, shouldAsk: () => boolean, signal: AbortSignal) {
    const handleLeaving = (event: Event) => {
      const isSubmitting = this.#submit?.leavesPage && this.#submit.isSent();
      this.#submit = undefined;
      if (shouldAsk() && !isSubmitting) event.preventDefault();
    };
    // A submit that led nowhere, as a download does, excuses no later leaving.
    const handleInput = ({ isTrusted }: Event) => {
      if (isTrusted) this.#submit = undefined;
    };
    listen(window, "beforeunload", handleLeaving, { signal });
    listen(form, "input", handleInput, { signal });
  }

  noteSubmit(submit: Submit): void {
    this.#submit = submit;
  }
}
