import { expect } from "@open-wc/testing";
import { box, field, hidden, input, lines, load, posted, restoreOnto, set, stored } from "./support.js";

const SECRETS = {
  "a password": '<input type="password" name="A">',
  "a password's text field": '<input name="User.NewPassword">',
  "a field for a new password": '<input name="A" autocomplete="new-password">',
  "a card's field": '<input name="A" autocomplete="section-pay billing cc-exp">',
  "a [CreditCard] property": '<input name="A" data-val-creditcard="Not a card.">',
  "a card number": '<input name="Payment.Card.Number">',
  "a number in a list of cards": lines([""], { name: "Cards", content: (prefix) => input(`${prefix}.Number`) }),
  "a card number in one word": '<input name="ccnum">',
  "a password's confirmation": '<input name="ConfirmPass">',
  "the answer to a security question": '<input name="SecurityAnswer">',
  "an access key": '<input name="Storage.AccessKey">',
  "a CVV": '<input name="cardCVV">',
  "a one-time code": '<input name="A" autocomplete="one-time-code">',
  "Identity's second factor": '<input name="Input.TwoFactorCode">',
  "an antiforgery token": hidden("__RequestVerificationToken", ""),
  "another token": hidden("stripe_token", ""),
  "a concurrency token": hidden("Order.RowVersion", ""),
  "a private field": '<p data-bound-private><input name="A"></p>',
};

describe("what is never stored", () => {
  for (const [title, markup] of Object.entries(SECRETS)) {
    it(title, async () => {
      const { draft, form } = await load(markup + input("Title"));
      set(form.querySelector("input"), "top-secret");
      set("Title", "kept");
      expect(draft.dirty).to.equal(true);
      expect(stored()).to.contain("kept").and.not.contain("top-secret");
    });
  }

  it("a password while it is shown, though it makes the form dirty", async () => {
    const { draft } = await load('<input type="password" name="A">');
    field("A").type = "text";
    set("A", "top-secret");
    expect([draft.dirty, stored()]).to.deep.equal([true, ""]);
  });

  it("the rows of a private list", async () => {
    const { draft, list } = await load(`<div data-bound-private>${lines(["a"])}</div>`);
    list.addRow({ Sku: "top-secret" });
    expect([draft.dirty, stored()]).to.deep.equal([true, ""]);
  });

  it("the server's own values", async () => {
    const { draft } = await load(input("Salary", "servers-value") + input("Title"));
    set("Title", "kept");
    expect(draft.dirty).to.equal(true);
    expect(stored()).to.contain("kept").and.not.contain("servers-value");
  });

  it("a file, and the offer says so", async () => {
    const markup = `<input type="file" name="Scan">${input("Title")}`;
    await load(markup);
    const transfer = new DataTransfer();
    transfer.items.add(new File(["top-secret"], "top-secret.pdf"));
    field("Scan").files = transfer.files;
    set("Title", "kept");
    const { draft } = await load(markup, 'data-bound-say-draft-files="Dateien neu wählen."');
    expect(stored()).not.to.contain("top-secret");
    expect(draft.querySelector("p:not([hidden])").textContent).to.contain("Dateien neu wählen.");
    expect((await draft.restore()).needsFiles).to.equal(true);
  });

  it("but names that only look like secrets are", async () => {
    const names = [
      "Footprint",
      "CompassCode",
      "TokenCount",
      "PasswordRules.Length",
      "Shipping",
      "DiscardCode",
      "PinCode",
      "Version",
      "BoardingPass",
    ];
    const { form, left } = await restoreOnto(names.map((name) => input(name)).join("") + box("ChangePassword"), () => {
      for (const name of names) set(name, "1");
      set("ChangePassword", true);
    });
    expect(posted(form)).to.deep.equal(left);
  });
});
