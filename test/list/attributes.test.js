import { expect } from "@open-wc/testing";
import { expectSoundIds, field, formWith, hidden, input, lines, microtask, posted, watchConsole } from "./support.js";

const idOf = (prefix) => prefix.replace(/\W/g, "_");
const keyOf = (prefix) => /\[([^\]]*)\]$/.exec(prefix)[1];
const valuesOf = (list, selector, attribute) =>
  list.rows.map((row) => row.querySelector(selector).getAttribute(attribute));

/** Checks that each row is what the server would render at its position, after edits of every kind. */
async function expectToFollow(content) {
  const { list } = await formWith(lines([1, 2, 3], { content }));
  const rendered = (at) => {
    const parsed = document.createElement("template");
    parsed.innerHTML = content(`Lines[${at}]`);
    return parsed.innerHTML;
  };
  const check = () =>
    expect(list.rows.map((row) => row.innerHTML)).to.deep.equal(list.rows.map((_, at) => rendered(at)));
  for (const edit of [
    () => list.removeRow(0),
    () => list.addRow({}, { at: 0 }),
    () => list.batch(() => [0, 0, 0].map((at) => list.addRow({}, { at }))),
    () => list.moveRow(0, 4),
    () => list.duplicateRow(1),
    () => list.rows[0].remove(),
  ]) {
    edit();
    check();
  }
}

describe("a row's ids and path", () => {
  it("follow it as whole tokens in any attribute", () =>
    expectToFollow((prefix) => {
      const id = `${idOf(prefix)}_Sku`;
      const escaped = `${prefix}.Sku`.replace(/[.[\]]/g, "\\$&");
      return `${input(`${prefix}.Sku`, "", `dirname="${prefix}.Direction"`)}
        <i data-fill='{"id":"#${id}","name":"${prefix}.Sku"}' data-picker-field="${id}" data-for="${prefix}.Sku"></i>
        <i hx-include="[name='${prefix}.Sku'], #${id}" hx-target="closest #${id}" data-query="[name=${escaped}]"></i>
        <a href="/look?field=${encodeURIComponent(prefix)}.Sku" onclick="document.getElementById('${id}').value = ''"></a>
        <button type="button" value="${prefix}" data-val-requiredif-other="${id}"></button><svg><rect fill="url(#${id})"></rect></svg>`;
    }));

  it("are not looked for in text, nor in tokens that are no ids", async () => {
    const text = "Lines_1__Sku Lines[1].Sku";
    const attributes = [
      "title",
      "alt",
      "placeholder",
      "aria-label",
      "data-val-required",
      "data-bs-content",
      "hx-confirm",
    ];
    const fixed = `<i ${attributes.map((name) => `${name}="${text}"`).join(" ")}>${text}</i>
      <i data-a="Lines_1__Other" data-b="Old.Lines[1].Sku" data-c="Lines[10].Sku MyLines[1]" data-d="[1]" class="Lines_1__Sku"></i>
      <input value="${text}"><input type="hidden" value="${text}"><select><option value="${text}">x</option></select>`;
    const { list } = await formWith(lines([1, 2], { content: (prefix) => `${input(`${prefix}.Sku`)}<p>${fixed}</p>` }));
    list.removeRow(0);
    expect(list.rows[0].querySelector("p").innerHTML).to.equal(fixed);
  });

  for (const name of ["Files", ""]) {
    it(`are not looked for in the code of a handler (list "${name}")`, async () => {
      const code = '<i onclick="show(files[0].name, $(this)[0].value, x=Files[0].Size)" data-get="$(x)[0].id"></i>';
      const content = (prefix) => input(`${prefix}.Size`) + code;
      const { form, list } = await formWith(code + lines([1, 2], { name, content }));
      list.moveRow(0, 1);
      list.removeRow(0);
      expect([...form.querySelectorAll("i")].map(({ outerHTML }) => outerHTML)).to.deep.equal([code, code]);
    });
  }

  it("follow it in an attribute that other code adds or changes after a renumbering", async () => {
    const { list } = await formWith(lines(["a", "b", "c", "d", "e"]));
    list.removeRow(0);
    const row = list.rows[3];
    const sku = row.querySelector("input");
    sku.setAttribute("aria-describedby", "Lines_3__Sku-hint");
    row.insertAdjacentHTML("beforeend", '<small id="Lines_3__Sku-hint"></small>');
    list.removeRow(0);
    expect([sku.getAttribute("aria-describedby"), row.lastChild.id]).to.deep.equal(Array(2).fill("Lines_2__Sku-hint"));

    sku.setAttribute("aria-describedby", "help Lines_2__Sku-hint");
    row.querySelector("label").removeAttribute("for");
    await microtask();
    list.removeRow(0);
    expect([sku.getAttribute("aria-describedby"), row.querySelector("label[for]")]).to.deep.equal([
      "help Lines_1__Sku-hint",
      null,
    ]);
  });

  it("follow it in an attribute that a listener sets in the middle of an edit", async () => {
    const { list } = await formWith(lines(["a", "b", "c"]));
    list.moveRow(0, 2);
    const row = list.rows[2];
    list.addEventListener("bound-before-remove", () => row.setAttribute("data-field", "Lines[2].Sku"));
    list.removeRow(0);
    expect(row.dataset.field).to.equal("Lines[1].Sku");
  });

  it("leave a Stimulus target alone, and take along another library's target", async () => {
    const content = () => `<input name="Qty" id="qty" data-line-target="qty"><b data-line-target="more"></b>
      <i data-modal-target="more" data-field="more"></i><p id="more"></p>`;
    const { list } = await formWith(lines([], { content }), 'data-controller="line"');
    const row = list.addRow();
    expect([...row.querySelectorAll("[data-line-target]")].map(({ dataset }) => dataset.lineTarget)).to.deep.equal([
      "qty",
      "more",
    ]);
    expect({ ...row.querySelector("i").dataset }).to.deep.equal({
      modalTarget: row.querySelector("p").id,
      field: "more",
    });
  });
});

describe("an attribute with the template's placeholder", () => {
  const warnings = watchConsole("warn");

  it("carries its row's key", () =>
    expectToFollow((prefix) => {
      const key = keyOf(prefix);
      return `${input(`${prefix}.Sku`)}${hidden(`${prefix}.Position`, key)}<input type="radio" name="view-${key}">
        <a data-index="${key}" href="?line=${key}&page=1" class="line line-${key}" onclick="open('${prefix}.Sku', ${key}, 2)"></a>
        <button type="button" value="${key}"></button><button type="button" value="1"></button>
        <i data-aria-controls="more-${key}" data-tab="tab-${key}"></i><p id="more-${key}"></p>`;
    }));

  it("is left alone in a row from the server where it holds something else", async () => {
    const content = (prefix, id) =>
      `${input(`${prefix}.Sku`)}<a data-id="${id ?? "__index__"}" id="line-${id ?? "__index__"}"></a>`;
    const { form, list } = await formWith(lines([41, 0, 1], { content }));
    list.removeRow(0);
    list.moveRow(0, 1);
    list.addRow({}, { at: 0 });
    expect(valuesOf(list, "a", "data-id")).to.deep.equal(["0", "1", "0"]);
    expect(valuesOf(list, "a", "id").slice(1)).to.deep.equal(["line-1", "line-0"]);
    expectSoundIds(form);
  });

  it("is left alone where it is text, or once other code has changed it", async () => {
    const content = (prefix) =>
      `${input(`${prefix}.Sku`, "__index__")}<a title="__index__" data-index="${keyOf(prefix)}"></a>`;
    const { list } = await formWith(lines([1], { content }));
    const row = list.addRow();
    row.querySelector("a").dataset.index = "mine";
    list.removeRow(0);
    expect([row.querySelector("input").value, row.querySelector("a").outerHTML]).to.deep.equal([
      "__index__",
      '<a title="__index__" data-index="mine"></a>',
    ]);
  });

  for (const inner of ["__index__", "__part__"]) {
    it(`carries the key of its own list in a nested template (${inner})`, async () => {
      const part = (order) => (prefix) =>
        `${input(`${prefix}.Code`)}<b data-part="${keyOf(prefix)}" data-path="${prefix}"${inner === "__part__" ? ` data-at="${order}/${keyOf(prefix)}"` : ""}></b>`;
      const content = (prefix, parts = []) => {
        const template = `<template><bound-row>${part(keyOf(prefix))(`${prefix}.Parts[${inner}]`)}</bound-row></template>`;
        const nested = lines(parts, { name: `${prefix}.Parts`, content: part(keyOf(prefix)), template: false });
        return `<a data-line="${keyOf(prefix)}"></a>${nested.replace("</bound-list>", `${template}$&`)}`;
      };
      const { list } = await formWith(lines([[], [1, 2]], { content }));
      list.addRow({ Parts: [{}, {}] });
      for (const row of list.rows.slice(1)) row.querySelector("bound-list").addRow({}, { at: 0 });
      list.removeRow(0);
      expect(valuesOf(list, "a", "data-line")).to.deep.equal(["0", "1"]);
      const expected = [0, 1].flatMap((line) =>
        [0, 1, 2].map((at) => ({
          part: `${at}`,
          path: `Lines[${line}].Parts[${at}]`,
          ...(inner === "__part__" && { at: `${line}/${at}` }),
        })),
      );
      expect([...list.querySelectorAll("b")].map(({ dataset }) => ({ ...dataset }))).to.deep.equal(expected);
    });
  }

  it("is reported once where it cannot be replaced", async () => {
    const content = (prefix) => `${input(`${prefix}.Sku`)}<script type="text/plain">start(${keyOf(prefix)})</script>`;
    const { list } = await formWith(lines([1], { content }));
    list.addRow();
    expect(warnings.length).to.equal(1);
    expect(warnings[0]).to.match(/__index__ in a <script>.*bound-add/);
  });

  it("never gets a key that could be code", async () => {
    const content = (prefix) => `${input(prefix)}<a onclick="pick('${keyOf(prefix)}', '${prefix}')"></a>`;
    const { form, list } = await formWith(lines([], { content, attributes: 'index="none"' }));
    list.addRow("1", { key: "');alert(1);('" });
    list.addRow("2", { key: "sea-green" });
    const [unsafe, safe] = valuesOf(list, "a", "onclick");
    expect([unsafe.includes("alert"), safe]).to.deep.equal([false, "pick('sea-green', 'Lines[sea-green]')"]);
    expect(posted(form)).to.deep.equal(["Lines[');alert(1);(']=1", "Lines[sea-green]=2"]);
    expect(warnings.length).to.equal(1);
  });
});

describe("a reference from outside the rows", () => {
  it("that is a column's heading stays", async () => {
    const { form, list } = await formWith(`<label for="Lines_0__Sku" id="heading">SKU</label>${lines(["a", "b"])}`);
    list.removeRow(0);
    expect(form.querySelector("#heading").control.value).to.equal("b");
  });

  it("leads nowhere while its row is gone, and to that row once it is back", async () => {
    const content = (prefix, value) => `${input(`${prefix}.Sku`, value)}<p id="more-${keyOf(prefix)}">${value}</p>`;
    const links = [0, 1].map((at) => `<a href="#Lines_${at}__Sku"></a><a href="#more-${at}"></a>`).join("");
    const { form, list } = await formWith(
      `${links}<i hx-include="[name='Lines[0].Sku']"></i>${lines(["a", "b"], { content })}`,
    );
    const targets = () =>
      [...form.querySelectorAll("a, i")]
        .map((link) => form.querySelector(link.hash ?? link.getAttribute("hx-include")))
        .map((target) => target && (target.value ?? target.textContent));
    const [row] = list.rows;
    list.removeRow(row);
    list.addRow({ Sku: "c" });
    expect(targets()).to.deep.equal([null, null, "b", "b", null]);
    list.restoreRow(row, { at: 2 });
    expect(targets()).to.deep.equal(["a", "a", "b", "b", "a"]);
    row.remove();
    form.reset();
    expect(targets()).to.deep.equal(["a", "a", "b", "b", "a"]);
  });
});

describe("a field's name", () => {
  it("breaks nothing, though it hides a member of the form", async () => {
    const members = [];
    for (const member in HTMLFormElement.prototype) members.push(member);
    const host = document.body.appendChild(document.createElement("div"));
    const content = (prefix, value) =>
      `${input(`${prefix}.Sku`, value)}<button type="button" data-bound-action="remove"></button>`;
    host.innerHTML = `<div role="dialog"><form>${members.map((name) => `<input name="${name}">`).join("")}
      ${lines(["a", "b"], { content, attributes: 'id="lines" max="3"' })}${input("Lines[0].Note")}</form></div>`;
    const [form, list] = host.querySelectorAll("form, bound-list");
    const rows = () => posted(form).filter((pair) => pair.startsWith("Lines"));
    try {
      await microtask();
      list.querySelector("[data-bound-action=remove]").click();
      list.duplicateRow(0);
      list.rows[0].remove();
      expect(rows()).to.deep.equal(["Lines[0].Sku=b"]);

      list.addEventListener("bound-validate", ({ addError }) => addError("[0].Sku", "No"));
      expect(list.reportValidity()).to.equal(false);
      field(host, "Lines[0].Sku").dispatchEvent(new Event("input", { bubbles: true }));
      BoundList.showErrors(form, {});
      HTMLFormElement.prototype.reset.call(form);
      expect(rows()).to.deep.equal(["Lines[0].Sku=a", "Lines[1].Sku=b", "Lines[0].Note="]);
    } finally {
      host.remove();
    }
  });
});
