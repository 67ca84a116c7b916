import { expect } from "@open-wc/testing";
import { customer, inspect, inspectPage, orderClasses } from "./support.js";

const verdictOf = (page) => [page.texts(".foot p")[0], page.all(".foot .icon.ok").length > 0];

describe("the verdict", () => {
  it("is green when every rule was run", async () => {
    const page = await inspect(customer, { classes: orderClasses });
    expect(verdictOf(page)).to.eql(["ModelState is valid", true]);
    expect(page.all(".unchecked")).to.eql([]);
  });

  it("counts and names the rules that were not run", async () => {
    const classes = "class A : IValidatableObject { [Postcode] public string? Customer { get; set; } }";
    const page = await inspect(customer, { classes });
    expect(verdictOf(page)).to.eql(["No errors, but 2 rules not run", false]);
    expect(page.texts(".unchecked dt")).to.eql(["[Postcode] on A.Customer", "A.Validate"]);
    expect(page.result.findings.map(({ fix }) => fix).join()).to.not.include("bind()");
  });

  it("is not green without a model", async () => {
    expect(verdictOf(await inspect(customer))).to.eql(["No errors, but the C# rules are not known", false]);
  });

  it("counts a rule in the markup that inference cannot run", async () => {
    const page = await inspect('<input name="Zip" value="1" data-val="true" data-val-postcode="No.">');
    expect(page.texts(".unchecked dt")).to.eql(["data-val-postcode on Model.Zip"]);
  });

  it("leaves the rules to Blazor, and counts its binding errors", async () => {
    const page = await inspect('<input name="Model.Lines[0].Qty" value="1">', { classes: orderClasses });
    await page.choose("Server", "Blazor");
    expect(verdictOf(page)).to.eql(["No errors, but 2 rules not run", false]);
    await page.type("Model.Lines[0].Qty", "x");
    expect(verdictOf(page)).to.eql(["1 binding error", false]);
  });
});

describe("a page model", () => {
  const classes = `
    class Slip { public string? Title { get; set; } public DateTime Made { get; set; } = DateTime.Now; }
    class Edit : PageModel {
      [BindProperty] public Slip Input { get; set; }
      [BindProperty] public string Note { get; set; } = "";
      public void OnPostRemove(int line) {}
    }`;

  it("shows its properties, and the parameters of the button's handler", async () => {
    const fields = '<input name="Title" value="t"><button formaction="?handler=Remove&line=2">Remove</button>';
    const page = await inspect(fields, { classes });
    expect(page.lines).to.eql([
      "this Edit",
      "Input Slip",
      'Title: "t" string',
      "Made: unknown DateTime",
      'Note: "" string',
      "line: 2 int",
    ]);
    expect(page.part(".node", "Note:").textContent).to.include("The Note field is required.");
    expect(page.texts("[role=tab]").join()).to.not.include("MVC 5");
    expect(JSON.parse(await page.copy("JSON"))).to.eql(page.result.model);
  });
});

describe("the culture", () => {
  it("is the one that the form states", async () => {
    const page = await inspectPage(`<form method="post" data-bound-culture="de-DE"><input name="W" value="1,5"></form>
      <bound-inspector><script type="text/csharp">class A { public decimal W { get; set; } }</script></bound-inspector>`);
    expect(page.result.model.W).to.equal(1.5);
  });
});
