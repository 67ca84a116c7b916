import { Refusal } from "../../refusal.js";
import type { Json } from "../../types.js";

/** An exception inside the form mapper. Blazor catches it at the nearest property, and otherwise the request fails. */
export class MappingException extends Refusal {
  /** What the collection that it is leaving holds. */
  partial: Json = null;
}
