import { html, nothing, type ReactiveControllerHost } from "lit";
import { compareWithPreview, type Mismatch } from "../last-post/compare.js";
import { type PostRecord, readRecord, recordTextIn } from "../last-post/record.js";
import { count, errorText } from "../words.js";
import { notice } from "./notices.js";
import { Pager } from "./pager.js";
import type { Tab } from "./tabs.js";

interface Reading {
  text: string;
  record?: PostRecord;
  /** Absent where the post could not be compared. */
  mismatches?: Mismatch[];
  problem?: string;
}

/** Shows what the server really bound in the last post, and where that differs from the preview. */
export class LastPostTab {
  readonly #host: ReactiveControllerHost & Element;
  readonly #mismatches: Pager;
  readonly #errors: Pager;
  #reading?: Reading;

  constructor(host: ReactiveControllerHost & Element) {
    this.#host = host;
    this.#mismatches = new Pager(host);
    this.#errors = new Pager(host);
  }

  /** The tab, or none while the server has recorded no post. */
  tabs(): Tab[] {
    const text = recordTextIn(this.#host);
    if (!text) return [];
    const reading = this.#reading?.text === text ? this.#reading : read(text);
    this.#reading = reading;
    return [{ label: "Last post", count: reading.mismatches?.length, render: () => this.#render(reading) }];
  }

  #render({ record, mismatches, problem }: Reading) {
    const warning = problem ? notice("warning", problem) : nothing;
    if (!record) return warning;
    const errors = Object.entries(record.errors);
    return html`
      <div class="last-post">
        <p class="summary">Posted to <code>${record.path}</code> at ${new Date(record.time).toLocaleTimeString()}</p>
        ${warning} ${mismatches ? this.#renderMismatches(mismatches) : nothing}
        <p class="heading">${errors.length ? "ModelState's errors" : "ModelState has no errors"}</p>
        ${this.#errors.render(errors, renderError)}
        ${record.arguments.map(
          ({ name, value }) => html`<p class="heading">${name}</p><pre>${JSON.stringify(value, null, 2)}</pre>`,
        )}
      </div>
    `;
  }

  #renderMismatches(mismatches: Mismatch[]) {
    if (!mismatches.length) return notice("info", "The server did what the preview expects for that post.");
    const causes = "The usual causes are your own binders and validators, and errors that the action adds.";
    return [
      notice("warning", `The server differs from the preview in ${count(mismatches.length, "place")}. ${causes}`),
      this.#mismatches.render(mismatches, renderMismatch),
    ];
  }
}

function read(text: string): Reading {
  const reading: Reading = { text };
  try {
    reading.record = readRecord(text);
    if (reading.record.isComplete) reading.mismatches = compareWithPreview(reading.record);
    else reading.problem = "This post was too large to keep whole, so it is not compared with the preview.";
  } catch (error) {
    reading.problem = `The last post could not be compared with the preview. ${(error as Error).message}`;
  }
  return reading;
}

function renderMismatch({ subject, kind, server, preview }: Mismatch) {
  return html`
    <li class="difference">
      <div class="line"><code>${subject}</code> <span class="type">${kind}</span></div>
      <dl><dt>Server</dt> <dd>${server}</dd> <dt>Preview</dt> <dd>${preview}</dd></dl>
    </li>
  `;
}

function renderError([key, messages]: [string, string[]]) {
  return html`<li class="error-entry"><code>${key || "The model"}</code> ${messages.map(errorText).join(" ")}</li>`;
}
