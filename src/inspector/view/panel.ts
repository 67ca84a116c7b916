import { html, nothing, type ReactiveController } from "lit";
import type { InspectorHost } from "../host.js";
import type { Inspection } from "../inspection.js";
import type { InspectionController } from "../inspection-controller.js";
import { renderBar } from "./bar.js";
import { renderDifferences } from "./differences.js";
import { renderFindings, renderWorstFinding } from "./findings.js";
import { Footer } from "./footer.js";
import { LastPostTab } from "./last-post.js";
import { ModelTree } from "./model-tree.js";
import { notice, renderInferring, renderModelProblem } from "./notices.js";
import { Pager } from "./pager.js";
import { Pointing } from "./pointing.js";
import { RequestList } from "./request.js";
import { Resizer } from "./resizer.js";
import { renderSettings } from "./settings.js";
import { type Tab, Tabs } from "./tabs.js";
import { renderUnchecked } from "./verdict.js";

/** Puts the parts of the panel together. Collapsed, it is only the bar; open, only the chosen tab is rendered. */
export class Panel implements ReactiveController {
  readonly #host: InspectorHost;
  readonly #reader: InspectionController;
  readonly #pointing: Pointing;
  readonly #tabs: Tabs;
  readonly #tree: ModelTree;
  readonly #findings: Pager;
  readonly #request: RequestList;
  readonly #differences: Pager;
  readonly #lastPost: LastPostTab;
  readonly #footer: Footer;
  readonly #resizer: Resizer;

  constructor(host: InspectorHost, reader: InspectionController) {
    this.#host = host;
    this.#reader = reader;
    this.#pointing = new Pointing(host);
    this.#tabs = new Tabs(host);
    this.#tree = new ModelTree(host);
    this.#findings = new Pager(host);
    this.#request = new RequestList(host);
    this.#differences = new Pager(host);
    this.#lastPost = new LastPostTab(host);
    this.#footer = new Footer(host);
    this.#resizer = new Resizer(host);
    host.addController(this);
  }

  hostConnected(): void {
    const root = this.#host.renderRoot;
    this.#pointing.listenTo(root);
    // Inside a form, typing in the panel would reach the form's own listeners.
    root.addEventListener("input", stopPropagation);
  }

  hostDisconnected(): void {
    this.#pointing.highlighter.clear();
  }

  reveal(field: Element): void {
    this.#tree.reveal(field);
  }

  render() {
    const { open, inline } = this.#host;
    return html`
      <div class="panel" role=${inline ? "group" : "region"} aria-label="Binding inspector"
        .style=${this.#resizer.style} @keydown=${this.#closeOnEscape}>
        ${renderBar(this.#host, this.#reader)} ${open ? [this.#renderOpen(), this.#resizer.render()] : nothing}
      </div>
      ${this.#pointing.highlighter.layer}
    `;
  }

  #renderOpen() {
    const { inspection, problem, modelProblem } = this.#reader;
    // The last post is worth seeing on a page without a form too, such as the one that the post redirected to.
    const tabs = [...(inspection ? this.#tabsFor(inspection) : []), ...this.#lastPost.tabs()];
    return html`
      ${renderSettings(this.#host, this.#reader)} ${problem ? notice("error", problem) : nothing}
      ${inspection ? nothing : renderModelProblem(modelProblem)} ${tabs.length ? this.#tabs.render(tabs) : nothing}
      ${inspection ? [renderUnchecked(inspection), this.#footer.render(inspection)] : nothing}
    `;
  }

  #tabsFor(inspection: Inspection): Tab[] {
    const { result, differences } = inspection;
    const tabs: Tab[] = [
      {
        label: "Model",
        render: () => [
          renderModelProblem(this.#reader.modelProblem),
          renderWorstFinding(inspection),
          renderInferring(inspection),
          this.#tree.render(inspection),
        ],
      },
      { label: "Findings", count: result.findings.length, render: () => renderFindings(inspection, this.#findings) },
      { label: "Request", count: result.fields.length, render: () => this.#request.render(inspection) },
    ];
    if (!differences) return tabs;
    const render = () => renderDifferences(differences, this.#differences);
    return [...tabs, { label: "Core vs MVC 5", count: differences.length, render }];
  }

  readonly #closeOnEscape = (event: KeyboardEvent) => {
    if (event.key !== "Escape" || !this.#host.open) return;
    // A dialog around the panel stays open.
    event.preventDefault();
    event.stopPropagation();
    this.#host.renderRoot.querySelector<HTMLElement>(".toggle")?.focus();
    this.#host.open = false;
  };
}

const stopPropagation = (event: Event) => event.stopPropagation();
