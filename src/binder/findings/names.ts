import { parsePath, relativePath, sameName } from "../../keys/index.js";
import type { TypeReference } from "../model/index.js";
import { isSimple, isUpload, typeName } from "../model/type-traits.js";
import { hasUnclosedBracket } from "../request/jquery.js";
import type { PostedPair } from "../request/pairs.js";
import type { BindingContext } from "../walk/binding-context.js";
import type { Walk } from "../walk/walk.js";
import { columnOf, type Diagnosis, type Explanation, subjectOf } from "./explanation.js";
import { type Guess, likelyName, typo } from "./likely-name.js";
import { explainMember } from "./members.js";
import { explainClash } from "./prefix-clash.js";

// A form with more distinct unknown names than this has been given the wrong model, and guesses would not help.
const mostGuesses = 200;

const loopAdvice = " Razor numbers the rows if you render them in a for loop or with EditorFor, but not in a foreach.";

const handlerInForm: Diagnosis = {
  code: "unknown-handler",
  severity: "warning",
  message:
    "A form field named handler does not select a handler. A page reads that name only from the route and the query.",
  fix: "Put asp-page-handler on the form or on the submit button.",
};

/** Explains names that lead nowhere in the model. */
export class UnknownNames {
  readonly #guesses = new Map<string, Diagnosis | undefined>();
  #columns?: Set<string>;
  /** Where a prefix is an accident, the explanation of every name that is lost to it. */
  readonly #clashes = new Map<BindingContext, Explanation>();

  constructor(
    private readonly walk: Walk,
    private readonly root: BindingContext,
  ) {
    for (const top of walk.page?.topLevels ?? [root]) {
      const clash = explainClash(walk, top);
      if (clash) this.#clashes.set(top, clash).set(root, clash);
    }
  }

  clashAt(top: BindingContext): Explanation | undefined {
    return this.#clashes.get(top);
  }

  /** `context` is the deepest that the name reaches, and absent where it lies outside the prefix. */
  explain(pair: PostedPair, context?: BindingContext): Explanation {
    const topic = columnOf(pair.name);
    const known = context && explainMember(this.walk, pair, context);
    const reason =
      known?.reason ??
      (context ? reasonAt(this.walk, context, pair) : `It does not start with the prefix ${this.root.key}.`);
    const diagnosis = known?.diagnosis ?? this.#diagnose(pair, topic, reason, context);
    const finding = { code: "unknown-field", topic, ...diagnosis };
    // A query and a route hold much that is meant for others.
    const isOthers = pair.source === "route" || (pair.source === "query" && this.walk.pairs[0]?.source === "form");
    return isOthers ? { reason } : { reason, finding };
  }

  #diagnose(pair: PostedPair, topic: string, reason: string, context?: BindingContext): Diagnosis {
    const { name } = pair;
    const lost = `${name} is not bound. ${reason}`;
    if (hasUnclosedBracket(name)) {
      return {
        code: "malformed-name",
        severity: "error",
        message: `${name} has an unclosed bracket.`,
        fix: "Close the bracket.",
      };
    }
    if (sameName(name, "handler") && pair.source === "form" && this.#isPage()) return handlerInForm;
    const guess = this.#guess(pair, topic);
    if (guess) return guess;
    if (context && context.node === pair.node && pair.value) {
      return { severity: "warning", message: lost, fix: mismatchFix(subjectOf(this.walk, context), context.type) };
    }
    if (context && mayInherit(this.walk, context)) {
      const fix = `Add the source of the base class of ${typeName(context.type)}.`;
      return { code: "unknown-type", severity: "info", message: `The preview cannot bind ${name}. ${reason}`, fix };
    }
    const isSingleValue = context !== undefined && !context.parent && isSimple(context.type);
    const ifMeant = isSingleValue ? `name it ${subjectOf(this.walk, context)}` : "add the property";
    return {
      severity: isPlain(name) ? "info" : "warning",
      message: lost,
      fix: `If it is meant for this model, ${ifMeant}. If it is not, add its name to the inspector's ignore attribute.`,
    };
  }

  #guess(pair: PostedPair, topic: string): Diagnosis | undefined {
    if (!this.#guesses.has(topic) && this.#guesses.size < mostGuesses) {
      // A page's models that have no prefix get the first guess.
      const roots = [
        ...(this.walk.page?.topLevels.filter(({ key, type }) => !key && type.kind === "class") ?? []),
        this.root,
      ];
      const guess = roots.map((root) => likelyName(this.walk, root, pair.name)).find(Boolean);
      this.#guesses.set(topic, guess && this.#weigh(pair, guess));
    }
    return this.#guesses.get(topic);
  }

  #weigh(pair: PostedPair, guess: Guess): Diagnosis | undefined {
    const { name } = pair;
    const message = `${name} is not bound. ${guess.mistake}`;
    const advice = guess.name.includes("[0]") && !name.includes("[") ? loopAdvice : "";
    const otherwise = guess.parameter
      ? ` If your C# calls the parameter ${guess.parameter}, set parameter="${guess.parameter}" on the inspector.`
      : "";
    const error: Diagnosis = { severity: "error", message, fix: `Name it ${guess.name}.${advice}${otherwise}` };
    if (!isPlain(name)) return error;
    // A button called `save` is not a typo of a `Sale` that is posted too.
    if (guess.mistake === typo) return this.#isPosted(guess.name) ? undefined : error;

    // Nor is the action's `id` a row's `Id`, unless more of that row comes without its prefix.
    const owner = guess.name.slice(0, -name.length);
    const isRowProperty = sameName(owner + name, guess.name) && (name === "id" || this.#isPosted(guess.name));
    if (!isRowProperty) return error;
    const isOfRow = (other: PostedPair) =>
      other.status === "unused" && isPlain(other.name) && this.#isPosted(owner + other.name);
    const fix = `If it belongs to a further row or object, give it its own prefix, as ${guess.name} has.${advice}`;
    return this.walk.pairs.some((other) => other !== pair && other.source === pair.source && isOfRow(other))
      ? { severity: "warning", message, fix }
      : undefined;
  }

  #isPage(): boolean {
    const { type } = this.root;
    const isPage = type.kind === "class" && this.walk.model.classes[type.name]?.endpoint === "page";
    return isPage && this.walk.page !== undefined;
  }

  /** In any row. */
  #isPosted(name: string): boolean {
    this.#columns ??= new Set(this.walk.pairs.map((pair) => columnOf(pair.name)));
    return this.#columns.has(columnOf(name));
  }
}

/** Submit buttons and other parameters have such names. */
const isPlain = (name: string) => !/[.[]/.test(name);

/** As in `Lines[0]Sku`. */
export const lacksDot = (name: string) => /\][^.[]/.test(name);

function mayInherit({ shapes }: Walk, { type }: BindingContext): boolean {
  return type.kind === "class" && shapes.of(type).hasUnknownBase;
}

/** For a name that exists, but is of a type that does not take what was posted. */
function mismatchFix(key: string, type: TypeReference): string {
  if (isUpload(type)) return 'Post the form with enctype="multipart/form-data".';
  return type.kind === "class"
    ? `Name the field after a property of ${key}.`
    : `Change the field, or the type of ${key}.`;
}

function reasonAt(walk: Walk, context: BindingContext, pair: PostedPair): string {
  const { type, key, node } = context;
  const [subject, name] = [subjectOf(walk, context), typeName(type)];
  const isList = type.kind === "collection";
  if (pair.node === node) {
    if (isList && node.hasNamesBelow) return `The server reads the rows of ${subject} instead.`;
    return `${subject} has the type ${name}, which does not take ${pair.file ? "a file" : "text"}.`;
  }
  if (lacksDot(pair.name)) return "A dot is missing after a closing bracket.";
  if (isList) return `${subject} is a list, so the name needs a row number, as in ${key}[0].`;
  if (type.kind !== "class") return `${subject} has the type ${name}, which takes only a field named ${subject}.`;
  const step = parsePath(relativePath(pair.name, key) ?? pair.name)[0]?.text ?? "";
  if (mayInherit(walk, context)) return `${name} declares no property named "${step}", but may inherit one.`;
  return `${name} has no ${context === walk.page?.context ? "bound property or parameter" : "property"} named "${step}".`;
}
