import assert from "node:assert/strict";
import { test } from "node:test";
import { DRAFT_SCRIPTS, draftState, offer } from "../support/draft-markup.js";
import { buttons, input } from "../support/markup.js";
import { formOf, pageOf, script, useSite } from "../support/site.js";

const site = useSite();
const library = (path) => script(`node_modules/${path}`);
const SELECT = '<select name="A" id="A"><option value="1">One</option><option value="2">Two</option></select>';
const TEXTAREA = '<textarea name="A" id="A">&lt;p&gt;old&lt;/p&gt;</textarea>';

/** Each widget's markup, and expressions that start it, tell that it is ready, edit through it, and read it. */
const WIDGETS = {
  Select2: {
    markup: SELECT + library("jquery/dist/jquery.js") + library("select2/dist/js/select2.js"),
    start: '$("#A").select2()',
    edit: '$("#A").val("2").trigger("change")',
    shown: ['$(".select2-selection__rendered").text()', "Two"],
    posted: "A=2",
  },
  "Tom Select": {
    markup: SELECT + library("tom-select/dist/js/tom-select.base.js"),
    start: 'new TomSelect("#A")',
    edit: 'A.tomselect.setValue("2")',
    shown: ['document.querySelector(".ts-control .item").textContent', "Two"],
    posted: "A=2",
  },
  flatpickr: {
    markup: input("A", "2026-01-01") + library("flatpickr/dist/flatpickr.js"),
    start: 'flatpickr("#A", { altInput: true })',
    edit: 'A._flatpickr.setDate("2026-03-04", true)',
    shown: ["A._flatpickr.altInput.value", "March 4, 2026"],
    posted: "A=2026-03-04",
  },
  Trix: {
    markup: `<input type="hidden" name="A" id="A"><trix-editor input="A"></trix-editor>${library("trix/dist/trix.umd.js")}`,
    ready: 'document.querySelector("trix-editor").editor',
    edit: 'document.querySelector("trix-editor").editor.insertString("new")',
    shown: ['document.querySelector("trix-editor").textContent', "new"],
    posted: "A=<div>new</div>",
  },
  TinyMCE: {
    markup: TEXTAREA + library("tinymce/tinymce.min.js"),
    start: 'tinymce.init({ selector: "#A", license_key: "gpl", toolbar: false, menubar: false })',
    ready: "tinymce.activeEditor?.initialized",
    edit: 'tinymce.activeEditor.execCommand("SelectAll"); tinymce.activeEditor.execCommand("InsertText", false, "new")',
    shown: ["tinymce.activeEditor.getContent()", "<p>new</p>"],
    posted: "A=<p>new</p>",
  },
  "CKEditor 4": {
    markup: TEXTAREA + library("ckeditor4/ckeditor.js"),
    start: 'CKEDITOR.replace("A", { versionCheck: false, customConfig: "", plugins: "wysiwygarea,toolbar,undo" })',
    ready: 'CKEDITOR.instances.A.status === "ready"',
    edit: 'CKEDITOR.instances.A.editable().setHtml("<p>new</p>"); CKEDITOR.instances.A.fire("saveSnapshot")',
    shown: ["CKEDITOR.instances.A.getData().trim()", "<p>new</p>"],
    posted: "A=<p>new</p>",
  },
};

for (const [name, { markup, start = "", ready = "true", edit, shown, posted }] of Object.entries(WIDGETS)) {
  test(`an edit in ${name} is kept, and the widget shows it after a restore`, async () => {
    const html = pageOf(`${formOf(offer() + markup)}<script>${start}</script>`, DRAFT_SCRIPTS);
    const page = await site.open(html, { "Cache-Control": "no-store" });
    await page.waitForFunction(`!!(${ready})`);
    assert.deepEqual(await page.evaluate(draftState), { offered: false, dirty: false });
    await page.evaluate(`${edit}; undefined`);
    await page.waitForSelector("bound-draft[dirty]");

    await page.reload();
    await page.waitForFunction(`!!(${ready})`);
    await site.click("restore-draft");
    await page.waitForFunction(`${shown[0]} === ${JSON.stringify(shown[1])}`);
    assert.equal((await site.save())[0].trim(), posted);
  });
}

test("rows of a list with no template are fetched again, in their places", async () => {
  const row = (prefix, sku) => `<bound-row>${input(`${prefix}.Sku`, sku)}<i>From the server</i></bound-row>`;
  site.routes["/row"] = (url) => row(url.searchParams.get("prefix"));
  const list = `<bound-list name="Lines" src="/row">${row("Lines[0]", "a")}${buttons("add")}</bound-list>`;
  const page = await site.open(pageOf(formOf(offer() + list), DRAFT_SCRIPTS));
  await page.$eval("bound-list", async (lines) => {
    for (const at of [0, 2]) (await lines.fetchRow({ at })).querySelector("input").value = `new at ${at}`;
  });
  const left = await site.posted();
  await page.reload();
  assert.deepEqual(await page.$eval("bound-draft", (draft) => draft.restore()), { skipped: [], needsFiles: false });
  assert.deepEqual(await site.posted(), left);
});
