import { connectedTrees } from "../model/tree.js";
import { installAdapters } from "../transaction/adapters.js";
import { setValidationService, type ValidationService } from "./aspnet-client-validation.js";
import { addJQuery, type JQuery } from "./jquery/api.js";
import { parseUnknownFields } from "./jquery/validation.js";

/** jQuery, as far as a caller has to show that it is. */
export interface JQueryLike {
  fn: { jquery: string };
}

/**
 * Keeps a validator in step with every list, where it cannot be found from the page: aspnet-client-validation's
 * service, or a jQuery that is not `window.jQuery`.
 */
export function connectValidation(validator: ValidationService | JQueryLike): void {
  if ((validator as Partial<JQueryLike> | undefined)?.fn?.jquery) {
    addJQuery(validator as unknown as JQuery);
    for (const { form } of connectedTrees()) if (form) parseUnknownFields(form);
  } else if (typeof (validator as Partial<ValidationService> | undefined)?.scan === "function") {
    setValidationService(validator as ValidationService);
  } else {
    throw new TypeError(
      `connectValidation takes jQuery or aspnet-client-validation's ValidationService, not "${validator}".`,
    );
  }
  installAdapters();
  // The page may call the service's `bootstrap` next, which adds its rules.
  queueMicrotask(installAdapters);
}
