import { typeName } from "../model/type-traits.js";
import type { Severity } from "../types.js";
import type { BindingContext } from "../walk/binding-context.js";
import type { Barrier, Cause } from "../walk/causes.js";
import { columnOf, type Explanation } from "./explanation.js";

type Wording = [code: string, severity: Severity, reason: string, fix: string];

/** Causes that lie in the model or in the server, and are the same for every pair that they affect. */
export function explainObstacle(context: BindingContext, cause: Cause): Explanation {
  const [code, severity, reason, fix] =
    cause.kind === "barred" ? barred(context, cause.barrier) : obstacle(context, cause);
  return { reason, finding: { code, severity, topic: columnOf(context.key), message: reason, fix } };
}

function barred({ key, type, member }: BindingContext, barrier: Barrier): Wording {
  const name = member?.property.name ?? key;
  const wordings: Record<Barrier, Wording> = {
    "no-setter": ["unknown-field", "error", `${name} has no setter.`, `Declare ${name} with { get; set; }.`],
    "private-setter": ["unknown-field", "error", `${name} has a private setter.`, `Make the setter of ${name} public.`],
    "marked-read-only": [
      "excluded-field",
      "info",
      `An attribute makes ${name} read-only.`,
      "Remove the attribute, or the field's name.",
    ],
    "in-struct": [
      "unbindable-type",
      "error",
      `${name} belongs to a struct, whose properties the server cannot set.`,
      "Make the struct a class.",
    ],
    computed: ["excluded-field", "info", `${name} is computed, so it takes no value.`, "Remove the field's name."],
    never: [
      "excluded-field",
      "info",
      `An attribute keeps ${name} from being bound.`,
      "Remove the attribute, or the field's name.",
    ],
    filtered: [
      "excluded-field",
      "warning",
      `[Bind] leaves ${name} out.`,
      `Have [Bind] include ${name}, spelt just so.`,
    ],
    "not-form": [
      "excluded-field",
      "warning",
      `${name} is not bound from a form.`,
      `Remove the [From…] attribute of ${name}.`,
    ],
    "unknown-type": [
      "unknown-type",
      "info",
      `Only the server knows how ${typeName(type)} is bound.`,
      `Add the source of ${typeName(type)} to the model.`,
    ],
    "unsupported-type": [
      "unbindable-type",
      "error",
      `The server has no binder for ${typeName(type)}.`,
      `Declare ${name} as a HashSet or a Dictionary.`,
    ],
  };
  return wordings[barrier];
}

function obstacle({ key }: BindingContext, cause: Cause): Wording {
  const name = key || "the model";
  switch (cause.kind) {
    case "hidden-by-sibling":
      return [
        "hidden-prefix",
        "error",
        `MVC 5 overlooks ${name}, because another field's name goes on from it with a hyphen or the like.`,
        `Rename the field that is called ${name}-… or similar.`,
      ];
    case "missed-recursion":
      return [
        "hidden-prefix",
        "error",
        `The form mapper overlooks ${name}. For a type that refers to itself, it heeds case and can miss a prefix.`,
        "Spell the names just as they are declared, or bind a type that does not refer to itself.",
      ];
    case "fixed-collection":
      return [
        "unbindable-type",
        "error",
        `The initial value of ${name} is read-only, and the server refills it rather than replacing it.`,
        `Start ${name} as a new List, or as null.`,
      ];
    case "unmappable":
      return [
        "unbindable-type",
        "error",
        `The form mapper cannot make a ${cause.type}, so it binds nothing at all.`,
        "Use concrete classes with one public constructor.",
      ];
    case "bad-key":
      return [
        "dictionary-key",
        "error",
        `The key ${cause.key} does not convert, which loses all of ${name}.`,
        "Correct that key.",
      ];
    case "repeated-key":
      return [
        "dictionary-key",
        "error",
        `A later entry of ${name} has the same key, and replaces this one.`,
        "Post each key once.",
      ];
    case "half-pair":
      return [
        "dictionary-key",
        "error",
        `${name} needs both a valid Key and a valid Value.`,
        `Post ${name}.Key and ${name}.Value.`,
      ];
    default:
      return [
        "dictionary-key",
        "error",
        `The server does not read this form of entry for ${name}.`,
        `Use one form for all entries: ${key}[key], or ${key}[0].Key and ${key}[0].Value. MVC 5 takes the first only for ` +
          "string keys, and a Minimal API takes the second only for enum keys.",
      ];
  }
}
