import { html, type ReactiveControllerHost } from "lit";
import { copyText } from "../copy/clipboard.js";
import { formats } from "../copy/formats.js";
import type { Inspection } from "../inspection.js";
import { renderVerdict } from "./verdict.js";

const OUTCOME_SHOWN_MS = 2500;

/** The verdict and the copy buttons. */
export class Footer {
  readonly #host: ReactiveControllerHost;
  #outcome = "";
  #timer?: number;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  render(inspection: Inspection) {
    const offered = formats.filter(({ needsTypes }) => inspection.isTyped || !needsTypes);
    const buttons = offered.map(
      ({ label, description, write }) => html`
        <button type="button" aria-label="Copy as ${description}" title="Copy as ${description}"
          @click=${() => this.#copy(label, write(inspection))}>${label}</button>
      `,
    );
    return html`
      <div class="foot">
        <p>${this.#outcome ? "" : renderVerdict(inspection)}<span role="status">${this.#outcome}</span></p>
        <div><span class="muted" aria-hidden="true">Copy</span>${buttons}</div>
      </div>
    `;
  }

  async #copy(label: string, text: string): Promise<void> {
    this.#say((await copyText(text)) ? `${label} copied` : "The browser refused to copy");
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#say(""), OUTCOME_SHOWN_MS);
  }

  #say(outcome: string): void {
    this.#outcome = outcome;
    this.#host.requestUpdate();
  }
}
