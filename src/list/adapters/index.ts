import { registerAdapter } from "../transaction/adapters.js";
import { aspnetClientValidation } from "./aspnet-client-validation.js";
import { blazor } from "./blazor.js";
import { htmx } from "./htmx.js";
import { jQueryForms } from "./jquery/forms.js";
import { jQueryValidation } from "./jquery/validation.js";
import { select2 } from "./select2.js";
import { summary } from "./summary.js";
import { widgets } from "./widgets.js";

/** The summary comes first, since it asks jQuery validation about the old names. */
export function registerAdapters(): void {
  [summary, jQueryForms, jQueryValidation, aspnetClientValidation, widgets, select2, htmx, blazor].forEach(
    registerAdapter,
  );
}
