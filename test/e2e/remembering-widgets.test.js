// Widgets that remember an id or a name. In each test the rows are a, b and c, and a is then removed.
import assert from "node:assert/strict";
import { test } from "node:test";
import { buttons, input, lines } from "../support/markup.js";
import { formOf, LIST_SCRIPT, pageOf, script, useSite } from "../support/site.js";

const site = useSite();
const library = (path) => script(`node_modules/${path}`);
const style = (path) => `<link rel="stylesheet" href="/node_modules/${path}">`;
const idOf = (prefix) => prefix.replace(/\W/g, "_");
const JQUERY = library("jquery/dist/jquery.js");

function open(content, scripts, attributes = "") {
  const row = (prefix, value = "") => content(prefix, value) + buttons("remove", "duplicate");
  return site.open(pageOf(formOf(lines(["a", "b", "c"], { content: row, attributes })) + scripts));
}
const starting = (start) =>
  `<script>const start = ${start}; start(document); addEventListener("bound-add", ({ row }) => start(row))</script>`;
const texts = (name, ...values) => values.map((value, at) => `Lines[${at}].${name}=${value}`);
const ids = (selector) => site.page.$$eval(selector, (found) => found.map(({ id }) => id));

for (const attributes of ["", 'ids="stable"']) {
  const mode = attributes || "ids that follow names";

  test(`Trix keeps each text on its record (${mode})`, async () => {
    const content = (prefix, value) =>
      `<input type="hidden" name="${prefix}.T" id="${idOf(prefix)}_T" value="${value}"><trix-editor input="${idOf(prefix)}_T"></trix-editor>`;
    const page = await open(content, library("trix/dist/trix.umd.js"), attributes);
    await site.click("remove");
    await site.click("add");
    await page.waitForFunction(() => [...document.querySelectorAll("trix-editor")].every(({ editor }) => editor));
    await page.$$eval("trix-editor", ([b, , added]) => {
      b.editor.insertString("typed ");
      added.editor.insertString("new");
    });
    await site.click("duplicate");
    const posted = (await site.posted())
      .filter((pair) => pair.startsWith("Lines"))
      .map((pair) => pair.replace(/<.*?>/g, ""));
    assert.deepEqual(posted, texts("T", "typed b", "typed b", "c", "new"));
  });

  test(`jQuery UI's datepicker writes to its own row (${mode})`, async () => {
    const content = (prefix, value) => input(`${prefix}.Sku`, value) + input(`${prefix}.Day`, "", 'class="day"');
    const start = '(root) => $(root).find(".day").datepicker({ dateFormat: "d", showAnim: "" })';
    const page = await open(content, JQUERY + library("jquery-ui/dist/jquery-ui.js") + starting(start), attributes);
    await page.$eval("bound-list", (list) => {
      list.removeRow(0);
      list.batch(() => [list.addRow(), list.addRow(), list.addRow()]);
      list.removeRow(3);
      list.moveRow(2, 0);
    });
    for (const [at, day] of (await page.$$(".day")).entries()) {
      await day.evaluate((field) => $(field).datepicker("show"));
      await page.$eval(`#ui-datepicker-div [data-date="${at + 11}"]`, (link) => link.click());
    }
    assert.deepEqual(
      (await site.posted()).filter((pair) => pair.includes("Day")),
      texts("Day", 11, 12, 13, 14),
    );
    assert.equal(new Set(await ids(".day")).size, 4);
    assert.ok(
      await page.$$eval("label", (labels) => labels.every((label) => label.control === label.nextElementSibling)),
    );
    if (!attributes)
      assert.deepEqual(
        await ids("[name$=Sku]"),
        [0, 1, 2, 3].map((at) => `Lines_${at}__Sku`),
      );
  });
}

test("jQuery UI's datepicker writes to its own row's altField", async () => {
  const content = (prefix) => `<input class="day"><input type="hidden" name="${prefix}.Day" id="${idOf(prefix)}_Day">`;
  const start = `(root) => $(root).find(".day").each((_, day) => void $(day).datepicker({ altField: "#" + day.nextSibling.id, altFormat: "d" }))`;
  const page = await open(content, JQUERY + library("jquery-ui/dist/jquery-ui.js") + starting(start));
  await site.click("remove");
  await page.$eval(".day", (day) => void $(day).datepicker("setDate", new Date(2026, 2, 4)));
  assert.deepEqual(await site.posted(), texts("Day", 4, ""));
});

const textarea = (prefix, value) => `<textarea name="${prefix}.T" id="${idOf(prefix)}_T">${value}</textarea>`;

test("TinyMCE starts on a new row, and a duplicate has the text that was just saved", async () => {
  const start = `(root) => root.querySelectorAll("textarea").forEach((target) =>
    tinymce.init({ target, license_key: "gpl", menubar: false, toolbar: false, promotion: false, height: 100 }))`;
  const saving = '<script>addEventListener("bound-before-add", () => tinymce.triggerSave())</script>';
  const page = await open(textarea, library("tinymce/tinymce.min.js") + starting(start) + saving);
  const editors = (count) =>
    page.waitForFunction((wanted) => tinymce.get().filter((one) => one.initialized).length === wanted, {}, count);
  const write = (at, text) =>
    page.$$eval("textarea", (all, one, html) => void tinymce.get(all[one].id).setContent(html), at, text);
  await editors(3);
  await page.$eval("bound-list", (list) => list.removeRow(0) && list.addRow());
  await editors(4);
  await write(0, "edited");
  await write(2, "new");
  await page.$eval("bound-list", (list) => void list.duplicateRow(0));
  await editors(5);
  assert.deepEqual(await site.save(), texts("T", ...["edited", "edited", "c", "new"].map((text) => `<p>${text}</p>`)));
});

test("CKEditor 4 starts on a new row, and keeps each text on its record", async () => {
  const options = '{ versionCheck: false, customConfig: "", stylesSet: false, plugins: "wysiwygarea", height: 50 }';
  const start = `(root) => root.querySelectorAll("textarea").forEach((target) => CKEDITOR.replace(target, ${options}))`;
  const page = await open(textarea, library("ckeditor4/ckeditor.js") + starting(start));
  const editors = (count) =>
    page.waitForFunction(
      (wanted) => Object.values(CKEDITOR.instances).filter(({ status }) => status === "ready").length === wanted,
      {},
      count,
    );
  await editors(3);
  await page.$eval("bound-list", (list) => {
    CKEDITOR.instances[list.querySelector("textarea").id].destroy();
    list.removeRow(0);
    list.addRow();
  });
  await editors(3);
  await page.$$eval("textarea", (all) =>
    Promise.all(
      all.map(({ id }, at) => new Promise((callback) => CKEDITOR.instances[id].setData(`text ${at}`, { callback }))),
    ).then(() => {}),
  );
  assert.deepEqual(
    (await site.save()).map((pair) => pair.replace(/<.*?>|\s+$/g, "")),
    texts("T", "text 0", "text 1", "text 2"),
  );
});

test("FilePond posts a file under its own row", async () => {
  const content = (prefix, value) => `${input(`${prefix}.Sku`, value)}<input type="file" name="${prefix}.F">`;
  const start =
    '(root) => root.querySelectorAll("[type=file]").forEach((field) => FilePond.create(field, { storeAsFile: true, credits: false }))';
  const page = await open(
    content,
    style("filepond/dist/filepond.css") + library("filepond/dist/filepond.js") + starting(start),
  );
  await page.$eval("bound-list", async (list) => {
    list.removeRow(0);
    await FilePond.find(list.querySelector(".filepond--root")).addFile(new File(["x"], "b.txt"));
  });
  await page.waitForSelector(".filepond--data input");
  const files = await page.evaluate(() =>
    [...new FormData(document.forms[0])].flatMap(([name, file]) => (file.name ? `${name}=${file.name}` : [])),
  );
  assert.deepEqual(files, ["Lines[0].F=b.txt"]);
});

test("Select2 closes on a click outside, after a new row got an id that another had", async () => {
  const content = (prefix) =>
    `<p><select name="${prefix}.A" id="${idOf(prefix)}_A"><option>x</select></p><p style="height: 120px"></p>`;
  const scripts = JQUERY + style("select2/dist/css/select2.css") + library("select2/dist/js/select2.js");
  const page = await open(content, scripts + starting('(root) => $(root).find("select").select2()'));
  await page.$eval("bound-list", (list) => list.removeRow(0) && list.addRow());
  const [, c, added] = await page.$$(".select2-selection");
  await c.click();
  await added.click();
  assert.equal((await page.$$(".select2-dropdown")).length, 1);
  await page.mouse.click(700, 100);
  assert.equal((await page.$$(".select2-dropdown")).length, 0);
});

for (const mode of ["sequential", "keyed"]) {
  test(`DataTables' paging ${mode === "keyed" ? "keeps names distinct in keyed mode" : "gets an error that names keyed mode"}`, async () => {
    const errors = [];
    site.page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    const rows = [0, 1, 2, 3].map((at) => `<tr data-bound-row><td>${input(`Lines[${at}].Sku`, at)}</td></tr>`).join("");
    const table = `<bound-list name="Lines" index="${mode}"><table><thead><tr><th>SKU</th></tr></thead><tbody>${rows}</tbody></table></bound-list>`;
    const page = await site.open(pageOf(formOf(table) + JQUERY + library("datatables.net/js/dataTables.js")));
    await page.evaluate('window.table = new DataTable("table", { pageLength: 2, ordering: false }); 0');
    await page.evaluate("void table.page(1).draw('page')");
    const posted = await site.posted();
    if (mode === "keyed")
      assert.deepEqual(
        [posted.filter((pair) => pair.includes("Sku")), errors],
        [["Lines[2].Sku=2", "Lines[3].Sku=3"], []],
      );
    else assert.match(errors.join(), /index="keyed"/);
  });
}

for (const htmx of ["htmx-2", "htmx.org"]) {
  test(`${htmx} works in a new row and in a renumbered one`, async () => {
    site.routes["/look"] = ({ searchParams }) => [...searchParams].map((pair) => pair.join("=")).join(" ");
    const content = (prefix, value) => `${input(`${prefix}.Sku`, value)}<output id="${idOf(prefix)}_Found"></output>
      <button type="button" class="look" hx-get="/look?line=${prefix.slice(6, -1)}" hx-include="[name='${prefix}.Sku']" hx-target="#${idOf(prefix)}_Found">?</button>`;
    const page = await open(content, library(`${htmx}/dist/htmx.js`));
    await site.click("remove");
    await page.$eval("bound-list", (list) => void list.addRow({ Sku: "d" }));
    for (const look of await page.$$(".look")) {
      await look.click();
      // The answer moves the next button, which a click in the meantime would miss.
      await page.waitForFunction((button) => button.previousElementSibling.textContent, {}, look);
    }
    assert.deepEqual(
      await site.texts("output"),
      ["b", "c", "d"].map((sku, at) => `line=${at} Lines[${at}].Sku=${sku}`),
    );
  });
}

test("a Stimulus controller finds its target in a new row", async () => {
  const content = () => '<p data-controller="line"><input name="Qty" id="qty" data-line-target="qty"></p>';
  const controller = `<script>Stimulus.Application.start().register("line", class extends Stimulus.Controller {
    static targets = ["qty"];
    connect() { this.qtyTarget.value = "found"; }
  })</script>`;
  const page = await site.open(
    pageOf(formOf(lines([], { content })) + library("@hotwired/stimulus/dist/stimulus.umd.js") + controller),
  );
  await site.click("add");
  await page.waitForFunction(() => document.querySelector("input").value);
  assert.deepEqual(await site.posted(), ["Lines[0].Qty=found"]);
});

test("an inline handler that Trusted Types keep from following is reported once", async () => {
  const warnings = [];
  site.page.on("console", (message) => message.type() === "warn" && warnings.push(message.text()));
  const content = (prefix, value) =>
    `${input(`${prefix}.Sku`, value)}<b onclick="document.getElementById('${idOf(prefix)}_Sku').value = ''">x</b>`;
  const html = pageOf(formOf(lines(["a", "b", "c"], { content })), LIST_SCRIPT);
  const page = await site.open(html, { "Content-Security-Policy": "require-trusted-types-for 'script'" });
  await page.$eval("bound-list", (list) => list.batch(() => [list.removeRow(0), list.addRow(), list.addRow()].length));
  assert.deepEqual(await site.posted(), texts("Sku", "b", "c", "", ""));
  const isEnforced = await page.evaluate(() => "trustedTypes" in window);
  assert.equal(warnings.filter((text) => /"onclick".*Trusted Types/.test(text)).length, isEnforced ? 1 : 0);
  // Firefox reports each write that it blocks as an error of the page, though the list has caught it.
  const otherErrors = site.errors.splice(0).filter((text) => !text.includes("require-trusted-types-for"));
  assert.deepEqual(otherErrors, []);
});
