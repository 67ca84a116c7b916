import { typeName } from "../model/type-traits.js";
import type { Severity } from "../types.js";
import type { BindingContext } from "../walk/binding-context.js";
import type { Barrier, Cause } from "../walk/causes.js";
import type { Walk } from "../walk/walk.js";
import { columnOf, type Explanation, subjectOf } from "./explanation.js";

type Wording = [code: string, severity: Severity, reason: string, fix: string];

/** Causes that lie in the model or in the server, and are the same for every pair that they affect. */
export function explainObstacle(walk: Walk, context: BindingContext, cause: Cause): Explanation {
  const subject = subjectOf(walk, context);
  const [code, severity, reason, fix] =
    cause.kind === "barred"
      ? barred(context.member?.property.name ?? subject, typeName(context.type), cause.barrier)
      : obstacle(subject, cause);
  return { reason, finding: { code, severity, topic: columnOf(context.key), message: reason, fix } };
}

function barred(name: string, type: string, barrier: Barrier): Wording {
  const allowOrUnname =
    "To bind it, remove the attribute. Otherwise remove the field's name, so that it is not posted.";
  const wordings: Record<Barrier, Wording> = {
    "no-setter": ["unknown-field", "error", `${name} has no setter.`, `Declare ${name} with { get; set; }.`],
    "private-setter": ["unknown-field", "error", `${name} has a private setter.`, `Make the setter of ${name} public.`],
    "marked-read-only": ["excluded-field", "info", `An attribute makes ${name} read-only.`, allowOrUnname],
    "in-struct": [
      "unbindable-type",
      "error",
      `${name} belongs to a struct, and the server cannot set a struct's properties.`,
      "Make the struct a class.",
    ],
    computed: [
      "excluded-field",
      "info",
      `${name} is computed, so it takes no value.`,
      "Remove the field's name, so that it is not posted.",
    ],
    never: ["excluded-field", "info", `An attribute keeps ${name} from being bound.`, allowOrUnname],
    unmarked: [
      "excluded-field",
      "warning",
      `${name} has no [BindProperty], so the server does not bind it.`,
      `Put [BindProperty] on ${name}.`,
    ],
    "post-only": [
      "excluded-field",
      "warning",
      `${name} is not bound in a GET request.`,
      `Put [BindProperty(SupportsGet = true)] on ${name}, or give the form method="post".`,
    ],
    filtered: [
      "excluded-field",
      "warning",
      `[Bind] leaves ${name} out.`,
      `Add ${name} to [Bind], with exactly that spelling.`,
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
      `Only the server knows how to bind ${name}, which has the type ${type}.`,
      "Submit the form to see the server's answer.",
    ],
    "unsupported-type": [
      "unbindable-type",
      "error",
      `The server has no binder for ${type}.`,
      `Declare ${name} as a HashSet or a Dictionary.`,
    ],
  };
  return wordings[barrier];
}

function obstacle(name: string, cause: Cause): Wording {
  switch (cause.kind) {
    case "hidden-by-sibling":
      return [
        "hidden-prefix",
        "error",
        `MVC 5 does not find ${name}, because another field's name continues it with a hyphen or a similar character.`,
        `Rename the field whose name is like ${name}-note.`,
      ];
    case "missed-recursion":
      return [
        "hidden-prefix",
        "error",
        `The server does not find ${name}. In a type that refers to itself, its search is case-sensitive and can miss a prefix.`,
        "Spell the names exactly as they are declared, or bind a type that does not refer to itself.",
      ];
    case "fixed-collection":
      return [
        "unbindable-type",
        "error",
        `The initial value of ${name} is read-only. The server tries to refill it, and does not replace it.`,
        `Initialize ${name} with a new List, or leave it null.`,
      ];
    case "unmappable":
      return [
        "unbindable-type",
        "error",
        `The server cannot create the type ${cause.type}, so it binds nothing at all.`,
        "Use concrete classes with one public constructor.",
      ];
    case "lost-to-error":
      return [
        "lost-to-error",
        "error",
        `Blazor loses the values of ${name} because of another error in the form.`,
        "Keep values that do not convert out of the post, with input types and required attributes.",
      ];
    case "too-many-items":
      return [
        "value-limit",
        "error",
        `${name} has more items than the server takes, so it drops the last ones.`,
        "Post fewer rows, or raise MaxFormMappingCollectionSize.",
      ];
    case "bad-key":
      return [
        "dictionary-key",
        "error",
        `The key "${cause.key}" does not convert, so the server drops all of ${name}.`,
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
        `The server does not read entries of ${name} that are named in this style.`,
        `Use one style for all entries: ${name}[key], or ${name}[0].Key and ${name}[0].Value. MVC 5 takes the first only ` +
          "for string keys. Minimal APIs and Blazor take the second only for enum keys.",
      ];
  }
}
