const nested = (steps) => `${"Parent.".repeat(steps)}Name=x`;
const rows = (count, row) => Array.from({ length: count }, (_, at) => row(at)).join("&");

/** Bodies, or `[body, options]`, by the parameter's type. Every server gets them all. */
const byType = {
  "Shop.Order": [
    "",
    "Customer=Ann&Delivery.City=Oslo&Lines[0].Sku=pen&Lines[0].Urgent=true&Lines[0].Urgent=false",
    "Lines[0].Sku=a&Lines[2].Sku=c",
    "Lines[1].Sku=b",
    "Lines[0].Bogus=1&Lines[1].Sku=b",
    "Lines.Index=b&Lines.Index=a&Lines[a].Sku=1&Lines[b].Qty=0",
    "Lines.Index=a&Lines.Index=z&Lines[a].Sku=1",
    "Lines.Index=a&Lines.Index=a&Lines[a].Qty=x",
    "lines.INDEX=A&LINES[a].sku=x",
    "Lines.Index=&Lines[0].Sku=a",
    "Lines.Index=7f&Lines[7f][Sku]=a&Lines.Index=k&Lines[k][Sku]=b",
    "Lines[Index]=k&Lines[k].Sku=a",
    "Lines=&Lines[0].Sku=a",
    "Lines[].Sku=x",
    "Lines[00].Sku=x",
    "Lines[999999999].Sku=x",
    "Billing.Bogus=1",
    "Billing=x&Billing.City=c",
    "Billing.City=c&Billing-b=1&Billing_=1&Billing2=1&Gift=true",
    "model=x&Customer=Ann",
    "model.Customer=Ann&Id=3",
    "Gift=on&Gift=false",
    "Gift=false&Gift=true",
    "Id=&Due=&Shipping=9&Customer=+",
    "Tags[]=a&Tags[]=b",
    "Tags=a&Tags=&Tags=+",
    "Customer[=1",
    "Customer=%3Cb%3E",
    "__proto__.Id=1&constructor=2",
    ["Lines[0].Price=1.5", { culture: "de-DE" }],
    ["Lines[0].Price=1.5&__Invariant=lines[0].price", { culture: "de-DE" }],
    ["Id=1", { query: "Id=2&Lines[0].Price=1.5", route: { id: "3", customer: "Bo" }, culture: "de-DE" }],
    ["Id=1", { prefix: "Form" }],
    rows(250, (at) => `Lines[${at}].Qty=x`),
    rows(250, (at) => `Lines[${at}].Qty=0`),
    rows(1024, () => "Id=1"),
    rows(1025, () => "Id=1"),
    `${"x".repeat(2048)}=1`,
    `${"%5B%5D".repeat(342)}=1`,
  ],
  "List<Shop.Line>": ["[0].Sku=a&[1].Sku=b", "Index=3&[0].Sku=a", ["[0].Sku=a", { query: "index=1" }], "x=1"],
  "Catalogue.Product": [
    ...["Sizes=1&Sizes=x&Sizes=3", "Sizes=1&Sizes=&Sizes=3", "Sizes[0]=1&Sizes[1]=x&Sizes[2]=3", "Sizes=9&Sizes[0]=1"],
    ...["Sizes.Index=a&Sizes.Index=z&Sizes[a]=1", "Sizes[1]=5", "Sizes=1,2", "Flags=true&Flags=false&Flags=false"],
    ...["Name=a&Model=T", "CategoryIds[0]=1&CategoryIds[1]=1", "Matrix[0][0]=1&Matrix[1]=2&Matrix[1]=3"],
  ],
  "Catalogue.PriceList": [
    ...[
      "Prices[a]=1&Prices.b=2&Prices[A]=3&Prices[a.b]=4",
      "Labels[5]=x",
      "Labels[0]=a&Labels[00]=b",
      "Labels[x]=1",
      "Labels[99999999999]=1",
    ],
    ...["Prices[0].Key=a", "Prices[0].Key=&Prices[0].Value=1", "Prices.Index=k&Prices[k]=1", "Depots[a][City]=x"],
    "Prices[0].Key=a&Prices[0].Value=1&Prices[1].Key=a&Prices[1].Value=2",
    "Prices[__proto__]=1&Prices[constructor]=2",
  ],
  "Dictionary<string, string>": [
    ...["[a]=1&b=2", "a&b=1&&=2&c==3&", "a=%FF%zz%4&b=%C3%A5%C3&c=%u20ac+%2B", "a=%00", "?a=1;b=2"],
    "[%C3%9F]=1&[SS]=2&[%C4%B1]=3&[I]=4&[%C3%A5]=5&[%C3%85]=6",
  ],
  "Catalogue.Category": [29, 30, 31, 63, 64].map(nested).concat("Name=a&Children[0].Name=b", "children[0].name=b"),
  "Catalogue.Awkward": [
    "Empty=a",
    "Codes[0]=a",
    "Numbers[0]=1",
    "Unique=a",
    "Fixed.City=c&Names[0]=a&Names[1]=a",
    "Money.Currency=x",
  ],
  "Bookings.Booking": [
    "Name=a&Seats=10",
    "Name=a&Stay.From=31",
    "Name=a&Stay.From=5&Stay.To=1",
    "Stay.To=x&Return.To=0",
  ],
  "Unusual.Search": [
    "Found.Page=2&Owner=1&Level=None",
    "Found[0]=a&Level=5",
    "Level=Low&Found.Page=0",
    "Owner=1",
    "Level=Low&Lines.Page=0",
  ],
  int: ["model=5", "model=x", "x=1"],
  "int?": ["model=5", "x=1"],
};

/** The same for page models and controllers. */
const byPage = {
  "Handlers.SlipPage": ["Input.Title=t", "Title=t&Size=2&Note=n", "Input.Title=t&Size=2", "Note=&Heading=x", ""],
  "Handlers.OrderPage": [
    ["Customer=Ann&Id=x&Step=9&ship.Zip=1", { query: "returnUrl=/a" }],
    ["Order.Customer=Ann&index=1", { query: "handler=remove" }],
    ["Order.Customer=Ann", { route: { handler: "Remove" } }],
    ["Sku=pen&Price=3&ids=", { query: "handler=AddLine" }],
    ["secret=1&selected=a", { query: "handler=Hidden" }],
    ["", { method: "get", query: "Step=2&Customer=Ann&search=pen" }],
  ],
  "Handlers.PasswordPage": ["Password=a&Confirmation=b&Roles=1&Attempts=2&Status=x", "User=u&City=c&remember=on"],
  "Handlers.RowsPage": ["go=Save", "index=7", "[0].Sku=a&[2].Sku=c&Stock[a]=1&Slip.Size=1"],
  "Handlers.CartController": [
    ["lines[0].Qty=0&step=4&coupon_code=a&Address.City=c", { handler: "Save" }],
    ["confirmed=true", { handler: "Clear" }],
    ["", { handler: "Show", method: "get", query: "id=3&City=c" }],
  ],
};

/** An error in one field, and then one in a row or object, makes Blazor lose that row or object. */
const blazorErrors = {
  "Shop.Order": [
    "Id=x&Lines[0].Sku=a&Lines[1].Qty=x&Lines[2].Sku=c",
    "Id=x&Lines[0].Qty=x",
    "Lines[0].Qty=x&Lines[1].Qty=x",
  ],
  "Catalogue.Product": [
    "Price=x&Matrix[0][0]=x&Matrix[1][0]=1",
    "Price=x&Matrix[0][0]=1&Matrix[1][0]=x&Matrix[2][0]=1",
  ],
  "Catalogue.PriceList": [
    "Title=t&Labels[x]=1&Labels[1]=a&Stock[a][0]=x",
    "Prices[a]=1&Stock[a]=x&Stock[bb][0]=x&Picked[x]=true",
  ],
  "Invoices.Invoice": ["Terms=x&Payer.Address.City=c", "Number=1&Entries[0].Count=x"],
};

function casesOf(requestsByType) {
  return Object.entries(requestsByType).flatMap(([type, requests]) =>
    requests.map((request) => {
      const [body, options = {}] = [request].flat();
      return { type, body, options };
    }),
  );
}

/** As a Blazor form posts it: with the property's name before each field's. */
function forBlazor({ type, body, options }) {
  const prefixed = body.replace(/(?<=^|&)(?=[^&])/g, (_, at) => (body[at] === "[" ? "Model" : "Model."));
  return { type, body: `_handler=edit&${prefixed}`, options: { ...options, prefix: undefined, parameter: "Model" } };
}

/** See "Known differences" in docs/agreement.md. */
const isTooDeepForBlazor = ({ body }) => body.startsWith("Parent.".repeat(60));

export function writtenCases(server) {
  if (server === "pages") return casesOf(byPage);
  const cases = casesOf(byType).filter(({ type }) => server !== "mvc5" || !type.startsWith("Unusual."));
  if (server !== "blazor") return cases;
  return [...cases, ...casesOf(blazorErrors)].filter((request) => !isTooDeepForBlazor(request)).map(forBlazor);
}
