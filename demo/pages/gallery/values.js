// Failures that lie in what the fields post.
import { checkbox, element, field, group, hidden, row } from "./markup.js";

const shippedLine = (lock, ...more) =>
  row(element("span", { class: "field shown" }, "pen (shipped)"), field("Quantity", "Lines[0].Qty", 2, lock), more);
const openLine = () => row(field("Item", "Lines[1].Sku", "ink"), field("Quantity", "Lines[1].Qty", 5));

const toppings = [
  ["Cheese", true],
  ["Olives", false],
  ["Basil", true],
];
const toppingBox = ([name, checked]) => checkbox(name, "Toppings", name, checked);

const STOCK_ROWS = 350;
const stockRows = () =>
  Array.from({ length: STOCK_ROWS }, (_, at) =>
    row(
      hidden(`Items[${at}].Id`, at + 1),
      hidden(`Items[${at}].Shelf`, `A${at + 1}`),
      field(`Shelf A${at + 1}`, `Items[${at}].Count`, 10),
    ),
  );

export const valueFailures = [
  {
    id: "disabled",
    title: "Display-only and disabled fields",
    story:
      "Text is not posted, and neither is a disabled field. A row made of those is a gap, and takes the rest with it.",
    classes: `
      public class Order { public List<Line>? Lines { get; set; } }
      public class Line { public string? Sku { get; set; } public int Qty { get; set; } }`,
    broken: {
      code: `@Model.Lines[i].Sku
<input asp-for="Lines[i].Qty" disabled>`,
      fields: [shippedLine({ disabled: true }), openLine()],
    },
    fixed: {
      code: `<input asp-for="Lines[i].Sku" type="hidden">
<input asp-for="Lines[i].Qty" readonly>`,
      fields: [shippedLine({ readonly: true }, hidden("Lines[0].Sku", "pen")), openLine()],
    },
  },
  {
    id: "checkboxes",
    title: "Checkbox pairs in a string[]",
    story:
      "Html.CheckBox adds a hidden false to each box. A bool takes only the first value, but an array takes them all.",
    classes: "public class Pizza { public string[]? Toppings { get; set; } }",
    broken: {
      code: `@Html.CheckBox("Toppings", new { value = name })`,
      fields: group(toppings.flatMap((topping) => [toppingBox(topping), hidden("Toppings", "false")])),
    },
    fixed: {
      code: `<input type="checkbox" name="Toppings" value="@name">`,
      fields: group(toppings.map(toppingBox)),
    },
  },
  {
    id: "comma",
    title: "A decimal comma",
    story:
      "A number input always posts a point. Under a German culture the point groups thousands, so 1.5 arrives as 15.",
    classes: "public class Parcel { public decimal Weight { get; set; } }",
    settings: { culture: "de-DE" },
    broken: {
      code: `@Html.TextBoxFor(m => m.Weight,
  new { type = "number" })`,
      fields: group(field("Weight in kg", "Weight", "1.5", { type: "number", step: "any" })),
    },
    fixed: {
      code: `@* The tag helper adds a hidden __Invariant. *@
<input asp-for="Weight" type="number">`,
      fields: group(
        field("Weight in kg", "Weight", "1.5", { type: "number", step: "any" }),
        hidden("__Invariant", "Weight"),
      ),
    },
  },
  {
    id: "limit",
    title: "Too many values",
    story: `${STOCK_ROWS} rows of three fields are more than the 1,024 values that ASP.NET Core reads. It binds none of them.`,
    classes: `
      public class Stocktake { public List<Item>? Items { get; set; } }
      public class Item { public int Id { get; set; } public string? Shelf { get; set; } public int Count { get; set; } }`,
    broken: {
      code: "public IActionResult Save(Stocktake model)",
      fields: stockRows(),
    },
    fixed: {
      code: `[RequestFormLimits(ValueCountLimit = 4096)]
public IActionResult Save(Stocktake model)`,
      settings: { limits: "valueCount=4096" },
      fields: stockRows(),
    },
  },
];
