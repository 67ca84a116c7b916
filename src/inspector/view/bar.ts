import { html, nothing } from "lit";
import type { Severity } from "../../binder/for-inspector.js";
import type { InspectorHost } from "../host.js";
import { severities } from "../inspection.js";
import type { InspectionController } from "../inspection-controller.js";
import { icon } from "./icons.js";

const nouns: Record<Severity, string> = { error: "error", warning: "warning", info: "note" };

/** The title, which is all there is of a collapsed panel. */
export function renderBar(host: InspectorHost, reader: InspectionController) {
  const toggle = () => {
    host.open = !host.open;
    host.refresh();
  };
  const otherSide = host.dock === "left" ? "right" : "left";
  const move = () => {
    host.dock = otherSide;
  };
  const moveLabel = `Move to the ${otherSide}`;
  return html`
    <div class="bar">
      <button class="toggle" type="button" aria-expanded=${host.open} @click=${toggle}>
        ${icon("logo")} Binding ${renderCounts(reader)} ${icon("chevron")}
      </button>
      ${
        host.open && !host.inline
          ? html`<button class="move" type="button" aria-label=${moveLabel} title=${moveLabel} @click=${move}>
              ${icon("swap")}
            </button>`
          : nothing
      }
    </div>
  `;
}

function renderCounts({ inspection, problem, modelProblem }: InspectionController) {
  if (!inspection) return problem ? html`<span class="count warning">${icon("warning")} not running</span>` : nothing;

  const { findings, unchecked } = inspection.result;
  const counts = severities.flatMap((severity) => {
    const amount = findings.filter((finding) => finding.severity === severity).length;
    return amount ? [renderCount(severity, amount, nouns[severity])] : [];
  });
  return [
    counts.length ? counts : renderCount(unchecked.length ? "info" : "ok", 0, "finding"),
    modelProblem ? html`<span class="count error">model error</span>` : nothing,
  ];
}

function renderCount(tone: Severity | "ok", amount: number, noun: string) {
  const unit = amount === 1 ? noun : `${noun}s`;
  return html`<span class="count ${tone}" title="${amount} ${unit}">
    ${icon(tone)}${amount} <span class="unseen">${unit}</span>
  </span>`;
}
