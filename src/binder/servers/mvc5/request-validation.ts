import type { Target } from "../../model/index.js";
import { Refusal } from "../../refusal.js";
import type { Entry } from "../../request/key-tree.js";

const collections = { form: "Form", query: "QueryString" };
const markup = /<[a-zA-Z!/?]|&#/;

/** System.Web refuses a value that looks like markup, at the moment it is read. */
export function validateRequest({ pairs }: Entry, target?: Target): void {
  if (target?.allowHtml) return;
  for (const { name, value, source, file } of pairs) {
    if (source === "route" || file || !markup.test(value)) continue;
    throw new Refusal(
      `A potentially dangerous Request.${collections[source]} value was detected from the client (${name}="${value}").`,
      "Put [AllowHtml] on the property if it may hold markup, and encode it wherever it is shown.",
      [name],
    );
  }
}
