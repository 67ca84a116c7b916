import assert from "node:assert/strict";
import { buttons, input } from "../../support/markup.js";
import { formOf, LIST_SCRIPT, pageOf, script } from "../../support/site.js";

export const jQueryStack = (jquery, validation, unobtrusive) =>
  script(`node_modules/jquery${jquery}/dist/jquery.js`) +
  script(`node_modules/jquery-validation${validation}/dist/jquery.validate.js`) +
  script(`node_modules/jquery-validation-unobtrusive${unobtrusive}/dist/jquery.validate.unobtrusive.js`);

export const stacks = {
  "jQuery validation 1.14": LIST_SCRIPT + jQueryStack("-1.12", "-1.14", "-3.2"),
  "jQuery validation as in MVC 5's template": jQueryStack("-3.4", "-1.17", "-3.2") + LIST_SCRIPT,
  "jQuery validation as in Core's template": LIST_SCRIPT + jQueryStack("-3.7", "-1.21", ""),
  "the newest jQuery validation": jQueryStack("", "", "") + script("dist/bound-list.js", "defer"),
  "aspnet-client-validation": `${LIST_SCRIPT}${script("node_modules/aspnet-client-validation/dist/aspnet-validation.js")}
    <script>const service = new aspnetValidation.ValidationService(); BoundList.connectValidation(service); service.bootstrap();</script>`,
};

export const span = (name) =>
  `<span class="field-validation-valid" data-valmsg-for="${name}" data-valmsg-replace="true"></span>`;
export const ruled = (name, value, rules) => input(name, value, `data-val="true" ${rules}`) + span(name);
export const required = (prefix, value) =>
  ruled(`${prefix}.Sku`, value, 'data-val-required="Sku needed"') + buttons("remove", "up");
export const summary =
  '<div class="validation-summary-valid" data-valmsg-summary="true"><ul><li style="display:none"></li></ul></div>';

/** Waits until the spans show these errors, by the name that each is for. */
export async function expectErrors(site, expected) {
  const read = () =>
    [...document.querySelectorAll(".field-validation-error")]
      .filter((one) => one.textContent)
      .map((one) => `${one.dataset.valmsgFor}: ${one.textContent}`);
  await site.page
    .waitForFunction(`JSON.stringify((${read})()) === ${JSON.stringify(JSON.stringify(expected))}`, { timeout: 10_000 })
    .catch(() => {});
  assert.deepEqual(await site.page.evaluate(read), expected);
}

// Messages come and go on blur, and would move a button from under the pointer.
const layout =
  "<style>bound-row, #save { display: block } span[data-valmsg-for], [data-valmsg-summary] { position: absolute; left: 650px }</style>";

export async function openValidated(site, scripts, content) {
  const page = await site.open(pageOf(formOf(summary + content) + scripts, layout));
  await page.evaluate(() => window.jQuery && new Promise((resolve) => jQuery(() => resolve())));
  return page;
}
