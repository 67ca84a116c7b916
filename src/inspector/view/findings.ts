import { html, nothing } from "lit";
import type { Finding } from "../../binder/for-inspector.js";
import type { Inspection } from "../inspection.js";
import { shorten } from "../words.js";
import { icon } from "./icons.js";
import { renderEmpty } from "./notices.js";
import type { Pager } from "./pager.js";
import { pointsAt } from "./pointing.js";

const NAMES_SHOWN = 4;

export function renderFindings(inspection: Inspection, pager: Pager) {
  const { findings } = inspection.result;
  if (!findings.length) return renderEmpty("No findings. The server loses nothing that the form posts.");
  return pager.render(findings, (finding) => html`<li>${renderFinding(inspection, finding)}</li>`);
}

/** Stands above the model, so that the first look at the panel shows the fault and its fix. */
export function renderWorstFinding(inspection: Inspection) {
  const [worst] = inspection.result.findings;
  if (!worst || worst.severity === "info") return nothing;
  return html`<div class="worst ${worst.severity}">${renderFinding(inspection, worst)}</div>`;
}

function renderFinding(inspection: Inspection, finding: Finding) {
  const { code, severity, fix } = finding;
  const { secrets } = inspection.binding;
  return html`
    <div class="finding ${severity}" ${pointsAt(() => inspection.fieldsAtFault(finding))}>
      ${icon(severity)}
      <button class="code" type="button"><span class="unseen">${severity}: </span>${code}</button>
      <p>${secrets.message(finding)}</p>
      <p><b>Fix:</b> ${secrets.text(fix)}</p>
      ${renderNames(inspection, finding.names)}
    </div>
  `;
}

function renderNames({ binding }: Inspection, names: string[]) {
  if (!names.length) return nothing;
  const rest = names.length - NAMES_SHOWN;
  const chip = (name: string) =>
    html`<button type="button" ${pointsAt(() => binding.fieldsNamed([name]))}>${shorten(name) || "(no name)"}</button>`;
  return html`
    <div class="names">
      ${names.slice(0, NAMES_SHOWN).map(chip)}
      ${rest > 0 ? html`<span class="muted">and ${rest.toLocaleString("en")} more</span>` : nothing}
    </div>
  `;
}
