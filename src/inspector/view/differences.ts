import { html } from "lit";
import type { Difference } from "../differences.js";
import { renderEmpty } from "./notices.js";
import type { Pager } from "./pager.js";
import { pointsAt } from "./pointing.js";

const kinds: Record<Difference["kind"], string> = { request: "", value: "value", errors: "ModelState" };

export function renderDifferences(differences: Difference[], pager: Pager) {
  if (!differences.length) return renderEmpty("ASP.NET Core and MVC 5 give the same result for this form.");
  return pager.render(
    differences,
    ({ subject, kind, core, mvc5, fields }) => html`
      <li class="difference" ${pointsAt(fields)}>
        <div class="line">
          <button class="name" type="button">${subject}</button><span class="type">${kinds[kind]}</span>
        </div>
        <dl>
          <dt>Core</dt><dd>${kind === "value" ? html`<code>${core}</code>` : core}</dd>
          <dt>MVC 5</dt><dd>${kind === "value" ? html`<code>${mvc5}</code>` : mvc5}</dd>
        </dl>
      </li>
    `,
  );
}
