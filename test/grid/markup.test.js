import { expect, fixture } from "@open-wc/testing";
import { focusedName, paste, press } from "./fixture.js";

async function gridOf(list, attributes = "") {
  const form = await fixture(`<form><bound-grid ${attributes}>${list}</bound-grid></form>`);
  return { form, grid: form.firstElementChild, posted: () => [...new FormData(form)].map((pair) => pair.join("=")) };
}

const TAGS = '<bound-list name="Tags"><bound-row><input name="Tags[0]" value="a"></bound-row></bound-list>';

describe("any markup that a list takes", () => {
  it("a list of scalars, with no template", async () => {
    const { grid, posted } = await gridOf(TAGS);
    await grid.import("b, c");
    expect(posted()).to.eql(["Tags[0]=a", "Tags[1]=b, c"]);
    expect(grid.export()).to.equal('Tags\r\na\r\n"b, c"\r\n');
  });

  it("a duplicate of a marked and selected row, with no template, has no marks that cannot be removed", async () => {
    const { form, grid } = await gridOf(`
      <bound-list name="L"><bound-row><input name="L[0].A"><input name="L[0].N" type="number"></bound-row></bound-list>`);
    const [first, second] = form.querySelectorAll("input");
    paste(first, "a\tmany");
    grid.select(first, second);
    grid.querySelector("bound-list").duplicateRow(0);
    grid.dismissProblems();
    const marks = "[data-bound-selected], [data-bound-refused], [data-bound-note], [aria-invalid], [aria-describedby]";
    expect([...form.querySelectorAll(marks)].map(({ outerHTML }) => outerHTML)).to.eql([]);
  });

  it("labels name columns, without the row's number or a select's options", async () => {
    const { grid, posted } = await gridOf(`
      <bound-list name="L"><template><bound-row>
        <label for="L___i____A">First name <span data-bound-number></span></label>
        <input name="L[__i__].A" id="L___i____A">
        <label>Role <select name="L[__i__].B.C"><option>x<option>y</select></label>
      </bound-row></template></bound-list>`);
    expect(await grid.import("role,firstname\ny,Ada")).to.eql({ added: 1, problems: [] });
    expect(posted()).to.eql(["L[0].A=Ada", "L[0].B.C=y"]);
  });

  it("headings are found through spans, and for items of several lines", async () => {
    const { grid, posted } = await gridOf(`
      <bound-list name="L"><table>
        <thead><tr><th rowspan="2">One<th colspan="2">Wide<th>Two<tr><th>Three<th>Four</thead>
        <template><tbody data-bound-row>
          <tr><td rowspan="2"><input name="L[__i__].A"><td><td><td><input name="L[__i__].B">
          <tr><td><td><input name="L[__i__].C">
        </tbody></template>
      </table></bound-list>`);
    await grid.import("Four,Two,One\nc,b,a");
    expect(posted()).to.eql(["L[0].A=a", "L[0].B=b", "L[0].C=c"]);
  });

  it("a nested list's fields are no columns, but its rows are undone", async () => {
    const { form, grid, posted } = await gridOf(`
      <bound-list name="L"><bound-row>
        <input name="L[0].A">
        <bound-list name="L[0].Parts"><bound-row><input name="L[0].Parts[0].A" value="p"></bound-row></bound-list>
        <input name="L[0].B">
      </bound-row></bound-list>`);
    paste(form.querySelector("input"), "a\tb");
    form.querySelector("bound-list bound-list").removeRow(0);
    grid.undo();
    expect(posted()).to.eql(["L[0].A=a", "L[0].Parts[0].A=p", "L[0].B=b"]);
  });

  it("a grid in a shadow root, with the page's language", async () => {
    const host = await fixture('<div lang="de-AT"></div>');
    host.attachShadow({ mode: "open" }).innerHTML = `<form><bound-grid>${TAGS}</bound-grid></form>`;
    const grid = host.shadowRoot.querySelector("bound-grid");
    paste(grid.querySelector("input"), "x\ny");
    await press("ArrowDown");
    expect([grid.culture, host.shadowRoot.activeElement.value]).to.eql(["de-AT", "y"]);
  });

  it("a grid that was moved, or whose list was swapped, acts once", async () => {
    const { form, grid, posted } = await gridOf(TAGS);
    await grid.import("old");
    grid.innerHTML = TAGS;
    form.append(grid);
    grid.querySelector("input").focus();
    expect(grid.undo()).to.be.false;
    await press("Enter");
    expect([posted(), focusedName()]).to.eql([["Tags[0]=a", "Tags[1]="], "Tags[1]"]);
  });

  it("bad markup gets an error that says how to fix it", async () => {
    const { grid: empty } = await gridOf("");
    expect(() => empty.export()).to.throw("Put one inside it");
    const { grid, posted } = await gridOf(TAGS, 'culture="not a culture"');
    expect((await grid.import("b").catch((error) => error)).message).to.include('such as "de-DE"');
    expect((await grid.import(null).catch((error) => error)).message).to.include("a string or a File");
    expect(posted()).to.eql(["Tags[0]=a"]);
  });

  it("Enter submits from no field of a nested list, but does from one beside the rows", async () => {
    const { form } = await gridOf(`
      <bound-list name="L"><bound-row>
        <bound-list name="L[0].Parts"><bound-row><input name="L[0].Parts[0].A"></bound-row></bound-list>
      </bound-row><input name="Search"><button>Find</button></bound-list>`);
    const submittedFrom = [];
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      submittedFrom.push(focusedName());
    });
    for (const field of form.querySelectorAll("input")) {
      field.focus();
      await press("Enter");
    }
    expect(submittedFrom).to.eql(["Search"]);
  });
});
