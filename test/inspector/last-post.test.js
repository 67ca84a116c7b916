import { expect } from "@open-wc/testing";
import "../../dist/bound-binder.js";
import { customer, inspectPage, orderClasses } from "./support.js";

const describeType = (root) => JSON.stringify(BoundList.parseCSharp(orderClasses, root));
const order = (value) => ({ name: "order", prefix: null, isRequired: true, value, description: describeType("Order") });

const agreeing = {
  version: 1,
  path: "/orders/7",
  time: "2026-03-04T10:00:00Z",
  culture: "en-US",
  limits: {},
  form: [
    ["Customer", "Shop"],
    ["Lines[0].Qty", "0"],
  ],
  query: [],
  route: [["id", "7"]],
  arguments: [
    { name: "id", prefix: null, isRequired: true, value: 7, description: describeType("int") },
    { name: "returnUrl", prefix: null, isRequired: false, value: null, description: describeType("string") },
    order({ Customer: "Shop", Lines: [{ Sku: null, Qty: 0 }] }),
  ],
  errors: { "lines[0].qty": ["The field Qty must be between 1 and 99."] },
  isComplete: true,
};

const pageWith = (content) =>
  inspectPage(`<form method="post">${customer}</form><bound-inspector open>${content}</bound-inspector>`);

async function lastPost(changes) {
  const json = JSON.stringify({ ...agreeing, ...changes }).replaceAll("<", "\\u003c");
  const page = await pageWith(`<script type="application/x-bound-last-post+json">${json}</script>`);
  await page.openTab("Last post");
  return page;
}

describe("the inspector's last post", () => {
  it("has no tab until the server has recorded a post", async () => {
    expect((await pageWith("")).texts("[role=tab]").join()).not.to.include("Last post");
  });

  it("shows the arguments and the errors, and that the preview agrees", async () => {
    const page = await lastPost();
    expect(page.text).to.include("The server did what the preview expects");
    expect(page.texts(".error-entry")).to.eql(["lines[0].qty The field Qty must be between 1 and 99."]);
    expect(page.texts(".last-post pre").at(-1)).to.include('"Customer": "Shop"');
    await expect(page.inspector).to.be.accessible();
  });

  it("lists each value and error in which the server differs, as text", async () => {
    const page = await lastPost({
      arguments: [order({ Customer: "<b>SHOP</b>", Lines: [{ Sku: null, Qty: 0 }, null] })],
      errors: { "": ["We are closed."] },
    });
    expect(page.texts(".difference")).to.eql([
      'order.Customer value Server "<b>SHOP</b>" Preview "Shop"',
      "order.Lines[1] value Server null Preview absent",
      "Lines[0].Qty ModelState Server No error. Preview The field Qty must be between 1 and 99.",
      "The model ModelState Server We are closed. Preview No error.",
    ]);
    expect(page.texts("[aria-selected=true]")).to.eql(["Last post 4"]);
  });

  it("is shown on a page that has no form", async () => {
    const page = await lastPost();
    page.form.remove();
    await page.settled();
    expect(page.texts("[role=tab]")).to.eql(["Last post"]);
  });

  it("finds no difference in a value that the server masked", async () => {
    const page = await lastPost({
      form: [agreeing.form[0], ["Lines[0].Qty", "********"]],
      arguments: [order({ Customer: "Shop", Lines: [{ Sku: null, Qty: "********" }] })],
      errors: {},
    });
    expect(page.text).to.include("The server did what the preview expects");
  });

  it("does not compare a post that was cut, or a record of another version", async () => {
    const cut = await lastPost({ isComplete: false, form: [] });
    expect(cut.text).to.include("too large to keep whole");
    expect(cut.all(".difference")).to.eql([]);
    expect((await lastPost({ version: 2 })).text).to.include("the inspector script that comes with your NuGet package");
  });
});
