import type { BindOptions, BindResult, Finding, ModelDescription, Server, Severity } from "../binder/for-inspector.js";
import { checkArguments, pageOf } from "../binder/for-inspector.js";
import { Binding } from "./binding.js";
import { type Difference, differencesBetween } from "./differences.js";
import { pageFindings } from "./findings/index.js";
import { misreadNumbers } from "./findings/misread-number.js";
import { unindexedRows } from "./findings/unindexed-rows.js";
import type { Submission } from "./form/submission.js";
import { inferFromFields } from "./model/inferred.js";

export const severities: readonly Severity[] = ["error", "warning", "info"];

/** All that the panel knows about the form at one moment. */
export class Inspection {
  readonly binding: Binding;
  readonly result: BindResult;
  /** Whether the server binds to C# types, as all but Express do. */
  readonly isTyped: boolean;
  readonly isInferred: boolean;
  readonly #options: BindOptions;
  readonly #pageElements = new Map<Finding, HTMLElement[]>();
  #differences?: Difference[];

  constructor(
    readonly submission: Submission,
    options: BindOptions,
    model: ModelDescription | undefined,
  ) {
    checkArguments(submission.pairs, options);
    this.isTyped = options.server !== "qs";
    this.isInferred = this.isTyped && !model;
    this.#options = { ...options, model: model ?? inferFromFields(submission, options) };
    this.binding = new Binding(submission, this.#options);

    const { result } = this.binding.trace;
    const guessed = this.isInferred ? unindexedRows(submission, result.findings) : [];
    for (const { elements, ...finding } of [...guessed, ...misreadNumbers(this.binding), ...pageFindings(submission)]) {
      this.#pageElements.set(finding, elements);
    }
    // At equal severity the page's come first, as they are often the cause of the server's. Only a refusal is worse.
    const onPage = [...this.#pageElements.keys()];
    const findings = result.failure ? [...result.findings, ...onPage] : [...onPage, ...result.findings];
    findings.sort((a, b) => severities.indexOf(a.severity) - severities.indexOf(b.severity));
    this.result = { ...result, findings };
  }

  /** Whether the server is Core's MVC or MVC 5. */
  get hasModelState(): boolean {
    return this.server === "core" || this.server === "mvc5";
  }

  get culture(): string | undefined {
    return this.#options.culture;
  }

  get server(): Server {
    return this.#options.server ?? "core";
  }

  /** Between Core and MVC 5, while one of them is the chosen server. It binds a second time, so it waits to be asked. */
  get differences(): Difference[] | undefined {
    // MVC 5 has no bound properties, and so no answer for a page model.
    if (!this.hasModelState || pageOf(this.binding.trace.description)) return undefined;
    const on = (server: "core" | "mvc5") =>
      server === this.server ? this.binding : new Binding(this.submission, { ...this.#options, server });
    this.#differences ??= differencesBetween(on("core"), on("mvc5"));
    return this.#differences;
  }

  fieldsAtFault(finding: Finding): HTMLElement[] {
    return this.#pageElements.get(finding) ?? this.binding.fieldsNamed(finding.names);
  }
}
