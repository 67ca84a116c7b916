import assert from "node:assert/strict";
import { it } from "node:test";
import { getText } from "./support.js";

const advice = {
  partial: /asp-row="_Missing" was not found.*\/Views\/Forms\/_Missing\.cshtml/s,
  "no-row": /draws no row for Invoice\.Lines\. Put its content in <bound-row>/,
  "no-list": /needs a list or an array, but the type is String/,
  "no-model": /<bound-list> needs a model\. Add asp-for/,
  "no-object": /needs an object with properties.*Use <bound-list> for a list/,
  blank: /Give it one row: a Line/,
  rows: /<div asp-rows> has no list\. Put it inside/,
  "delete-field": /Misspelt\.Lines has DeleteField = "Gone"\. Add a public bool property/,
  part: /has no part "grids"\. Choose from: .*grid/,
};

export function checkMistakes(site, start) {
  for (const [mistake, message] of Object.entries(advice)) {
    it(`says what to do: ${mistake}`, async () => {
      assert.match(await getText(site.url(`/Forms/Mistake/${mistake}`)), message);
    });
  }

  it("says what to do: no AddBoundList()", async (t) => {
    const app = await start("Development", "--WithoutBoundList=true");
    t.after(app.close);
    for (const path of ["/", "/Forms/Grid"]) {
      assert.match(await getText(app.origin + path), /Add builder\.Services\.AddBoundList\(\); to Program\.cs/);
    }
  });
}
