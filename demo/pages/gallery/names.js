// Failures that lie in the names of the fields.
import { element, field, group, row } from "./markup.js";

const order = `
  public class Order { public List<Line>? Lines { get; set; } }
  public class Line { public string? Sku { get; set; } public int Qty { get; set; } }`;

const line = (prefix, sku, qty) => row(field("Item", `${prefix}Sku`, sku), field("Quantity", `${prefix}Qty`, qty));
const lines = (first, second) => [line(first, "pen", 2), line(second, "ink", 5)];

const address = (street, city) => group(field("Street", "Street", street), field("City", "City", city));
const [billing, shipping] = [() => address("4 High Street", "Leeds"), () => address("22 Mill Lane", "York")];

export const nameFailures = [
  {
    id: "gap",
    title: "A gap after a delete",
    story:
      "The middle row of three was removed. The server counts 0, 1, … and stops at the first number that is missing.",
    classes: order,
    broken: {
      code: `$(this).closest(".row").remove();`,
      fields: lines("Lines[0].", "Lines[2]."),
    },
    fixed: {
      code: `<bound-list name="Lines">…</bound-list>`,
      fields: element("bound-list", { name: "Lines" }, lines("Lines[0].", "Lines[2].")),
    },
  },
  {
    id: "foreach",
    title: "Names from a foreach",
    story: `Razor names a field after its expression, so every row is called line.Sku, and the list arrives null.
      Where the loop cannot be changed, <bound-list name="Lines" item="line"> fixes the names in the browser.`,
    classes: order,
    broken: {
      code: `@foreach (var line in Model.Lines) {
  <input asp-for="@line.Sku">
}`,
      fields: lines("line.", "line."),
    },
    fixed: {
      code: `@for (var i = 0; i < Model.Lines.Count; i++) {
  <input asp-for="Lines[i].Sku">
}`,
      fields: lines("Lines[0].", "Lines[1]."),
    },
  },
  {
    id: "partial",
    title: "A partial without a prefix",
    story: "A partial that is given a model does not know where that model belongs, and writes names without a prefix.",
    classes: `
      public class Customer { public string? Name { get; set; } public Address? Address { get; set; } }
      public class Address { public string? Street { get; set; } public string? City { get; set; } }`,
    broken: {
      code: `<partial name="_Address" model="Model.Address" />`,
      fields: [group(field("Name", "Name", "Corner Shop")), billing()],
    },
    fixed: {
      code: `<partial name="_Address" for="Address" />`,
      fields: [
        group(field("Name", "Name", "Corner Shop")),
        group(field("Street", "Address.Street", "4 High Street"), field("City", "Address.City", "Leeds")),
      ],
    },
  },
  {
    id: "twice",
    title: "One partial twice",
    story: "Both addresses post Street and City, and neither says which address it is.",
    classes: `
      public class Checkout { public Address? Billing { get; set; } public Address? Shipping { get; set; } }
      public class Address { public string? Street { get; set; } public string? City { get; set; } }`,
    broken: {
      code: `<partial name="_Address" model="Model.Billing" />
<partial name="_Address" model="Model.Shipping" />`,
      fields: [billing(), shipping()],
    },
    fixed: {
      code: `<bound-object name="Billing">…</bound-object>
<bound-object name="Shipping">…</bound-object>`,
      fields: [
        element("bound-object", { name: "Billing" }, billing()),
        element("bound-object", { name: "Shipping" }, shipping()),
      ],
    },
  },
  {
    id: "parameter",
    title: "A parameter named like a property",
    story:
      "One field has the parameter's name, so the server takes that name as the prefix of all fields, and binds none of them.",
    classes: "public class Comment { public string? Author { get; set; } public string? Message { get; set; } }",
    broken: {
      code: "public IActionResult Save(Comment message)",
      settings: { parameter: "message" },
      fields: group(field("Author", "Author", "Corner Shop"), field("Message", "Message", "More ink, please")),
    },
    fixed: {
      code: "public IActionResult Save(Comment comment)",
      settings: { parameter: "comment" },
      fields: group(field("Author", "Author", "Corner Shop"), field("Message", "Message", "More ink, please")),
    },
  },
];
