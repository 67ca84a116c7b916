import { expect } from "@open-wc/testing";
import { button, field, formWith, hidden, input, lines, posted, watchConsole } from "./support.js";

describe("a row made without a template", () => {
  for (const ids of [[17], [17, 18]]) {
    it(`can post no id of another record (${ids.length} rendered)`, async () => {
      const content = (prefix, id) => `${hidden(`${prefix}.Id`, id)}${input(`${prefix}.Sku`)}
        <input type="checkbox" name="DropIds" value="${id}"><input type="radio" name="Main" value="${id}">
        <input type="checkbox" name="${prefix}.Pick" value="${id}"><input type="checkbox" name="${prefix}.Size" value="large">
        <button name="delete" value="${id}" formaction="/delete/${id}"></button>`;
      const { form, list } = await formWith(lines(ids, { content, template: false }));
      for (const row of [list.addRow(), list.duplicateRow(0)]) {
        for (const choice of row.querySelectorAll("input")) choice.click();
        expect(row.innerHTML).not.to.match(/["/]17"/);
        expect(posted(form)).to.include(`${list.prefixOf(row)}.Size=large`);
      }
      expect(posted(form).filter((pair) => /DropIds|Main|Pick/.test(pair))).to.deep.equal([]);
    });
  }

  it("is a duplicate of its source, with that row's text and open fields", async () => {
    const content = (prefix, value) =>
      `<b>${value}</b>${input(`${prefix}.Note`, `of ${value}`, value === "a" ? "disabled" : "")}${input(`${prefix}.Late`, "", "disabled")}`;
    const { form, list } = await formWith(lines(["a", "b"], { content, template: false }));
    Object.assign(field(form, "Lines[1].Late"), { disabled: false, value: "late" });
    list.rows[1].insertAdjacentHTML("beforeend", '<span class="widget"></span>');
    const copy = list.duplicateRow(list.duplicateRow(1));
    expect([copy.querySelector("b").textContent, copy.querySelector(".widget")]).to.deep.equal(["b", null]);
    expect(posted(form)).to.include.members(["Lines[3].Note=of b", "Lines[3].Late=late"]);
  });

  it("has the text of each nested row that it copies", async () => {
    const part = (prefix, value) => `<b>${value}</b>${input(`${prefix}.Code`, value)}`;
    const content = (prefix, parts) => lines(parts, { name: `${prefix}.Parts`, content: part, template: false });
    const { list } = await formWith(lines([["p"], ["q", "r"]], { content, template: false }));
    expect([...list.duplicateRow(1).querySelectorAll("b")].map(({ textContent }) => textContent)).to.deep.equal([
      "q",
      "r",
    ]);
  });

  it("shows none of the first row's errors", async () => {
    const content = (prefix) => `<div class="govuk-form-group govuk-form-group--error has-error">
      <p class="govuk-hint" id="hint">Hint</p><p class="govuk-error-message" id="sku-error">Enter a SKU</p>
      <input name="${prefix}.Sku" class="govuk-input govuk-input--error is-invalid" aria-invalid="true" aria-describedby="hint sku-error">
      <div class="validation-message">Required</div></div>`;
    const { list } = await formWith(lines([1], { content, template: false }));
    for (const row of [list.addRow(), list.duplicateRow(0)]) {
      expect([row.textContent.trim(), /error|invalid/.test(row.innerHTML)]).to.deep.equal(["Hint", false]);
      expect(row.querySelector("input").getAttribute("aria-describedby")).to.equal(row.querySelector("p").id);
    }
  });
});

describe("a duplicate", () => {
  it("has all options of a multi-select that follows a hidden blank", async () => {
    const content = (prefix) =>
      `${hidden(`${prefix}.Tags`, "")}<select multiple name="${prefix}.Tags"><option>x<option>y<option>z</select>`;
    const { form, list } = await formWith(lines([1], { content }));
    for (const option of [...list.querySelectorAll("option")].slice(1)) option.selected = true;
    list.duplicateRow(0);
    expect(list.value).to.deep.equal(Array(2).fill({ Tags: ["y", "z"] }));
    expect(new FormData(form).getAll("Lines[1].Tags")).to.deep.equal(["", "y", "z"]);
  });

  it("has what a listener of bound-before-add saved to its source, and what one put in the copy", async () => {
    const content = (prefix, value) => input(`${prefix}.Sku`, value) + input(`${prefix}.Text`, "stale");
    const { form, list } = await formWith(lines(["a"], { content }));
    list.addEventListener("bound-before-add", ({ row }) => {
      field(form, "Lines[0].Text").value = "fresh";
      row.querySelector("input").value += " (copy)";
    });
    list.duplicateRow(0);
    expect(list.value[1]).to.deep.equal({ Sku: "a (copy)", Text: "fresh" });
  });
});

describe("a value from code", () => {
  const warnings = watchConsole("warn");
  const write = async (type, value) => {
    const { list } = await formWith(
      lines([], {
        content: (prefix) => `<input type="${type}" name="${prefix}.V" value="${type === "radio" ? "a" : ""}">`,
      }),
    );
    list.addRow({ V: value });
    return list.value[0].V;
  };

  for (const [type, value, expected] of [
    ["date", "2026-03-04T00:00:00", "2026-03-04"],
    ["date", "2026-03-04T23:30:00.1234567+02:00", "2026-03-04"],
    ["date", new Date(2026, 2, 4, 23, 30), "2026-03-04"],
    ["datetime-local", "2026-03-04T09:30:00Z", "2026-03-04T09:30"],
    ["datetime-local", "2026-03-04", "2026-03-04T00:00"],
    ["time", "09:30:15.1234567", "09:30:15.123"],
    ["time", "2026-03-04T09:30:00", "09:30"],
    ["month", "2026-03-04T00:00:00", "2026-03"],
    ["radio", "A", "a"],
  ]) {
    it(`${JSON.stringify(value)} is ${expected} in a ${type} input`, async () => {
      expect([await write(type, value), warnings]).to.deep.equal([expected, []]);
    });
  }

  for (const [type, value] of [
    ["date", "04.03.2026"],
    ["number", "1,5"],
    ["range", 500],
    ["color", "no colour"],
    ["radio", "z"],
    ["file", "cat.png"],
  ]) {
    it(`${value} is warned of in a ${type} input`, async () => {
      await write(type, value);
      expect(warnings.join()).to.contain(`"${value}" into its field "V"`);
    });
  }
});

describe("a row's buttons", () => {
  it("work though a listener stops the click, and not when one cancels it", async () => {
    const { list } = await formWith(lines(["a", "b", "c"]));
    const [a, b, c] = list.rows;
    a.addEventListener("click", (event) => event.stopPropagation());
    button(b, "remove").addEventListener("click", (event) => event.stopPropagation());
    c.addEventListener("click", (event) => event.preventDefault());
    button(a, "duplicate").click();
    for (const row of [a, b, c]) button(row, "remove").click();
    expect(list.value).to.deep.equal([{ Sku: "a" }, { Sku: "c" }]);
  });
});

describe("a restored row", () => {
  it("leaves a choice across rows that was made since", async () => {
    const content = (prefix, value) =>
      `${input(`${prefix}.Sku`, value)}<input type="radio" name="Main" data-bound-index ${value === "a" ? "checked" : ""}>`;
    const { form, list } = await formWith(lines(["a", "b"], { content }));
    const [a, b] = list.rows;
    list.removeRow(a);
    list.restoreRow(a);
    expect(new FormData(form).get("Main")).to.equal("0");
    list.removeRow(a);
    b.querySelector("[type=radio]").click();
    list.restoreRow(a);
    expect(new FormData(form).get("Main")).to.equal("1");
  });

  for (const attributes of ["", 'delete-field="Gone"']) {
    it(`puts its message back in the summary (${attributes || "removed"})`, async () => {
      const content = (prefix, value) =>
        `${input(`${prefix}.Sku`)}<span class="field-validation-error" data-valmsg-for="${prefix}.Sku">Bad ${value}</span>`;
      const { form, list } = await formWith(
        `<div class="validation-summary-errors" data-valmsg-summary="true"><ul><li>Bad a</ul></div>${lines(["a"], { content, attributes })}`,
      );
      const [row] = list.rows;
      list.removeRow(row);
      expect(form.querySelector(".validation-summary-errors")).to.equal(null);
      list.restoreRow(row);
      expect(form.querySelector(".validation-summary-errors").textContent).to.equal("Bad a");
    });
  }
});

describe("setting value", () => {
  const attributes = 'delete-field="Gone"';
  const record = (prefix, id) => (id ? hidden(`${prefix}.Id`, id) : "") + input(`${prefix}.Sku`, id);

  for (const outer of [attributes, ""]) {
    it(`keeps the deleted rows of nested lists, and flags those that it leaves out (${outer || "outer rows just go"})`, async () => {
      const content = (prefix, id) =>
        record(prefix, id) + lines(id ? ["p", "q", "r"] : [], { name: `${prefix}.Parts`, attributes, content: record });
      const { form, list } = await formWith(lines(["a"], { attributes: outer, content }));
      list.querySelector("bound-list").removeRow(0);
      const [line] = list.value;
      list.value = [{ ...line, Parts: line.Parts.slice(1) }];
      list.querySelector("bound-list").removeRow(0);
      expect(posted(form).filter((pair) => !pair.includes("Sku"))).to.have.members([
        "Lines[0].Id=a",
        ...["r", "p", "q"].flatMap((id, at) => [`Lines[0].Parts[${at}].Id=${id}`, `Lines[0].Parts[${at}].Gone=true`]),
      ]);
    });
  }
});
