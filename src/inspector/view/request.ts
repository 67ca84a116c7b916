import { html, nothing, type ReactiveControllerHost } from "lit";
import type { Field } from "../../binder/for-inspector.js";
import type { Binding } from "../binding.js";
import type { Inspection } from "../inspection.js";
import { count, literal, shorten } from "../words.js";
import { notice } from "./notices.js";
import { Pager } from "./pager.js";
import { pointsAt } from "./pointing.js";

/** The share of the limit at which the meter changes colour. */
const NEAR_LIMIT = 0.8;

/** Every pair of the request, with where it went or why it went nowhere. */
export class RequestList {
  readonly #host: ReactiveControllerHost;
  readonly #pager: Pager;
  #onlyLost = false;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
    this.#pager = new Pager(host);
  }

  render({ binding, result, submission }: Inspection) {
    const pairs = [...result.fields.entries()];
    const lost = pairs.filter(([, { status }]) => status === "unused" || status === "invalid");
    return html`
      <div class="summary">
        <code>${(submission.method ?? "post").toUpperCase()}</code>
        ${submission.method === "get" ? count(submission.pairs.length, "value") : renderCount(binding)}
        <label>
          <input type="checkbox" .checked=${this.#onlyLost} @change=${this.#filter} />
          Only unbound (${lost.length.toLocaleString("en")})
        </label>
      </div>
      ${submission.method ? nothing : notice("info", noMethod)}
      ${this.#pager.render(this.#onlyLost ? lost : pairs, ([position, field]) => renderPair(binding, position, field))}
    `;
  }

  readonly #filter = ({ target }: Event) => {
    this.#onlyLost = (target as HTMLInputElement).checked;
    this.#host.requestUpdate();
  };
}

const noMethod =
  'The form has no method, so a plain submit would send a GET. This is what method="post" or a script sends.';

function renderCount({ trace: { valueCount, limits } }: Binding) {
  const limit = limits.valueCount;
  if (!Number.isFinite(limit)) return html`<span>${count(valueCount, "value")}, no limit</span>`;
  return html`
    <span>${valueCount.toLocaleString("en")} of ${count(limit, "value")}</span>
    <meter aria-label="Values against the server's limit" max=${limit} value=${valueCount}
      low=${limit * NEAR_LIMIT} high=${limit - 1} optimum="0"></meter>
  `;
}

function renderPair(binding: Binding, position: number, { name, value, source, status, path, reason = "" }: Field) {
  const { secrets } = binding;
  const fields = () => [binding.originOf(position) ?? []].flat();
  return html`
    <li class="pair ${status}" ${pointsAt(fields)}>
      <button type="button">
        ${source === "form" ? nothing : html`<span class="badge">${source}</span>`}
        <span class="name">${shorten(name)}</span> = <span class="string">${literal(secrets.value(name, value))}</span>
      </button>
      <span>${path === undefined ? secrets.text(reason) : html`<code>→ ${path || "the parameter"}</code>`}</span>
    </li>
  `;
}
