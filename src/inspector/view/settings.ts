import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { pageOf, type Server } from "../../binder/for-inspector.js";
import type { SubmitButton } from "../form/controls.js";
import type { InspectorHost } from "../host.js";
import type { InspectionController } from "../inspection-controller.js";

const servers: Record<Server, string> = {
  core: "ASP.NET Core",
  mvc5: "MVC 5",
  minimal: "Minimal API",
  blazor: "Blazor",
  qs: "Express (qs)",
};

const cultures = [
  "en-US",
  "en-GB",
  "de-DE",
  "de-CH",
  "es-ES",
  "fr-FR",
  "it-IT",
  "nl-NL",
  "pl-PL",
  "pt-BR",
  "sv-SE",
  "",
];

/** A list has buttons in every row; past this many, only the last are offered, where the form's own mostly stand. */
const MAX_BUTTONS = 50;

export function renderSettings(host: InspectorHost, reader: InspectionController) {
  const culture = host.culture ?? reader.inspection?.culture ?? "en-US";
  const offered = new Set([host.getAttribute("culture") ?? culture, culture, ...cultures]);
  return html`
    <div class="settings">
      ${choice("Server", Object.entries(servers), host.server || "core", (server) => {
        host.server = server as Server;
      })}
      ${choice(
        "Culture",
        [...offered].map((name) => [name, name || "Invariant"]),
        culture,
        (name) => {
          host.culture = name;
        },
      )}
      ${renderParameter(host, reader)}
      ${renderSubmitter(reader)}
    </div>
  `;
}

/** A page model has no parameter: each of its properties has its own name. */
function renderParameter(host: InspectorHost, { inspection }: InspectionController) {
  const trace = inspection?.binding.trace;
  if (trace && inspection.server === "core" && pageOf(trace.description)) return nothing;
  const setParameter = ({ target }: Event) => {
    host.parameter = (target as HTMLInputElement).value;
  };
  return html`
    <label>
      Parameter
      <input .value=${live(host.parameter ?? "")} placeholder=${trace?.parameter ?? "model"} spellcheck="false"
        autocapitalize="off" @input=${setParameter} />
    </label>
  `;
}

function renderSubmitter(reader: InspectionController) {
  const { buttons = [], submitter } = reader.submission ?? {};
  if (!buttons.some(changesTheRequest)) return nothing;

  const offered = [...new Set([...buttons.slice(0, 1), ...buttons.slice(-MAX_BUTTONS)])];
  const options = offered.map((button, at): Option => [String(at), captionOf(button)]);
  const chosen = submitter ? String(offered.indexOf(submitter)) : "none";
  return choice("Submit button", [...options, ["none", "(none)"]], chosen, (at) => {
    reader.submitter = offered[Number(at)] ?? null;
    reader.schedule();
  });
}

function changesTheRequest(button: SubmitButton): boolean {
  return button.matches("[name], [type=image i], [formaction], [formmethod], [formenctype]");
}

function captionOf(button: SubmitButton): string {
  const caption = button.ariaLabel || button.textContent?.trim() || button.getAttribute("alt") || button.value;
  return `${caption || "Submit"}${button.name && ` (${button.name}=${button.value})`}`;
}

type Option = [value: string, text: string];

function choice(label: string, options: Option[], chosen: string, choose: (value: string) => void) {
  return html`
    <label>
      ${label}
      <select @change=${({ target }: Event) => choose((target as HTMLSelectElement).value)}>
        ${options.map(([value, text]) => html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`)}
      </select>
    </label>
  `;
}
