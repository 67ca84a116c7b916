import type { JsonObject } from "../json.js";
import type {
  BindFilter,
  ClassDescription,
  CollectionType,
  DictionaryType,
  ModelDescription,
  PairType,
  Parameter,
  Property,
  ScalarType,
  Target,
  TypeReference,
} from "../model/index.js";
import type { Entry } from "../request/key-tree.js";
import type { PostedPair } from "../request/pairs.js";
import type { ProviderName, ProviderRules } from "../request/providers.js";
import type { Json, Limits } from "../types.js";
import type { Failure, ValueServer } from "../values/index.js";
import type { Bound } from "./bind-model.js";
import type { BindingContext } from "./binding-context.js";
import type { ShortKey } from "./dictionary.js";
import type { BoundRow, RowBinder } from "./rows.js";
import type { Member, MemberRules, Shape } from "./shapes.js";
import type { Walk } from "./walk.js";

/** All that differs between the .NET servers. The walk asks these, and never which server it is. */
export interface ServerRules extends RequestRules, ValueRules, ObjectRules, CollectionRules, DictionaryRules {
  /** The server whose conversions it shares. */
  readonly dialect: ValueServer;
  /** The name of the parameter or property, where nobody gives one. Default: `model`. */
  readonly defaultParameter?: string;
  readonly limits: Limits;
  /** Any name at or below a context makes it bind, to null if need be. Otherwise a value has to convert. */
  readonly anyNameBinds?: true;
  /** There is no ModelState: a binding error is a 400. */
  readonly firstErrorRefuses?: true;
  readonly capsErrors?: true;
  /** For a server on which one binding error changes how other values are bound. */
  createErrorHandler?(walk: Walk): ErrorHandler;
  checkDepth?(walk: Walk, context: BindingContext): void;
  /** Validates an object as soon as it is bound. `nulled` members were given a null that they could not take. */
  validateObject?(
    walk: Walk,
    context: BindingContext,
    shape: Shape,
    instance: JsonObject,
    nulled?: ReadonlySet<Member>,
  ): void;
  /** Each top-level model is validated whole once it is bound, and every value that was read awaits that. */
  readonly validatesGraph?: true;
  /** For a server that validates only if the app asks it to: why no rule is run here. */
  readonly optionalValidation?: string;
}

export interface ErrorHandler {
  /** Takes the place of ModelState's `addError`. */
  report(context: BindingContext, message: string): void;
  /** Surrounds the binding of every value, and gives what the server keeps of it. */
  guard(context: BindingContext, bind: () => Bound): Bound;
}

interface RequestRules extends ProviderRules {
  decodeBroken(text: string): string;
  readonly usesCulture?: true;
  /** What is held against `limits.valueCount`. The pairs have to be in a key tree. */
  countValues(form: readonly PostedPair[]): number;
  /** The server takes no prefix, or else it always takes one. */
  readonly prefixUse?: "never" | "always";
  /** A field that the server reads for itself, and why. */
  readonly controlField?: { readonly name: string; readonly reason: string };
  /** The name to look for at the root. */
  prefix(walk: Walk): string;
  /** The providers to ask for the root, as bits. Default: all. */
  rootProviders?(root: Target): number;
  /** Checks the form as a whole, and binds and validates the parameter. */
  bindParameter(walk: Walk, root: BindingContext, form: readonly PostedPair[]): Bound;
  /** Where the server's search can miss a prefix that is there, a test for that. */
  missedPrefixes?(
    pairs: readonly PostedPair[],
  ): ((context: Pick<BindingContext, "key" | "node">) => boolean) | undefined;
}

interface ValueRules {
  /** The providers that may give a context its values, as bits. */
  valueProviders(context: BindingContext): number;
  /** Sees all values before they are read, and may refuse the request. */
  validateRequest?(entry: Entry, target?: Target): void;
  /** Several values are converted as one text. Otherwise the first wins. */
  joinsValues(context: BindingContext, model: ModelDescription): boolean;
  join(pairs: readonly PostedPair[]): string;
  /** Whether a string with this text binds as null. */
  becomesNull(text: string, context: BindingContext): boolean;
  /** Where a `byte[]` is not bound like any simple value. */
  bindBytes?(walk: Walk, context: BindingContext, type: ScalarType): Bound;
  conversionError(failure: Failure, context: BindingContext, pairs: readonly PostedPair[], walk: Walk): string;
  /** For a blank where the type has no null. Without it, the null is passed on. */
  blankError?(context: BindingContext, pairs: readonly PostedPair[], walk: Walk): string;
  /** Earlier versions of the server refuse a blank for a nullable value type. */
  readonly onceRefusedBlanks?: true;
  /** Takes over wherever an object, collection or dictionary has a value at its own name. */
  convertPlainValue?(walk: Walk, context: BindingContext, plain: Entry): Json;
  /** Whether a file, or a collection of them, takes the uploads of its own name. */
  bindsAsUpload(type: TypeReference): boolean;
  /** The uploads for a context that takes others than those of its name, or binds even without any. */
  uploadsFor?(walk: Walk, context: BindingContext): readonly PostedPair[] | undefined;
}

interface ObjectRules {
  /** The parameters of the constructor that the server calls. */
  boundParameters(description: ClassDescription): readonly Parameter[];
  read(target: Property | Parameter, property: Property, owner: ClassDescription, model: ModelDescription): MemberRules;
  readonly bindsInDisplayOrder?: true;
  filtersOut?(filter: BindFilter, name: string): boolean;
  objectExists(walk: Walk, context: BindingContext, members: readonly Member[]): "yes" | "no" | "if-a-member-binds";
  /** Refuses a class or collection that it cannot make an instance of. */
  checkCreatable?(context: BindingContext, description?: ClassDescription): void;
  /** Initial values are kept and bound into. Otherwise every property is assigned, posted or not. */
  readonly updatesInPlace?: true;
  readonly refillsArrays?: true;
  /** Required members are missed only in an object that has some value, and after all its other errors. */
  readonly reportsMissingLast?: true;
  /** Called for a top-level object or collection that the request has nothing for. */
  onEmptyTopLevel?(walk: Walk, context: BindingContext): void;
  bindPair?(walk: Walk, context: BindingContext, type: PairType): Bound;
}

interface CollectionRules {
  entersCollection(walk: Walk, context: BindingContext, type: CollectionType | DictionaryType): boolean;
  /** The providers in which to look for `.Index`, as bits. */
  readonly indexProviders: number;
  /** A row that `.Index` lists and that does not bind becomes a default item. Otherwise it is skipped. */
  readonly fillsUnboundRows?: true;
  /** `Tags[0]` goes before `Tags`. Otherwise it is the other way round. */
  readonly rowsHidePlainValues?: true;
  /** Whether a collection without any items binds, as an empty one. */
  bindsEmptyCollection?(context: BindingContext): boolean;
  readonly filterReachesItems?: true;
  /** Called for an initial collection that cannot be refilled. */
  onFixedCollection?(context: BindingContext): void;
  /** Whether a row without any name can be passed over: it would neither bind nor cause an error. */
  needsNames?(walk: Walk, list: BindingContext, row: TypeReference): boolean;
  /** For a list whose rows are not bound like any other value. */
  rowBinderFor?(walk: Walk, list: BindingContext): RowBinder | undefined;
  /** The complaint about a collection that is past the limit, if the limit applies to it. */
  tooManyItems?(walk: Walk, context: BindingContext): string | undefined;
}

interface DictionaryRules {
  /** Binds `[0].Key` and `[0].Value`. */
  bindDictionaryPairs?(walk: Walk, context: BindingContext, type: PairType): readonly BoundRow[];
  /** The providers in which to look for short keys. */
  readonly keyProviders: readonly ProviderName[];
  /** Matches a short key at the start of what follows the dictionary's name. */
  shortKeyPattern(context: BindingContext): RegExp;
  /** An entry's name takes the case in which the dictionary's was posted. */
  readonly keepsPostedSpelling?: true;
  /** Without a prefix, ModelState has a key as it was last spelt, rather than first. */
  readonly respellsRootKeys?: true;
  /** `drop` loses this entry, `skip` too but it has been reported, and `abandon` loses all of them. */
  convertKey(
    walk: Walk,
    context: BindingContext,
    type: DictionaryType,
    key: ShortKey,
  ): { value: Json } | "drop" | "skip" | "abandon";
  /** `[red]` is also tried as `.red`, and the reverse. */
  readonly retriesOtherKeyStyle?: true;
  /** Called before an entry replaces one with the same key. */
  onRepeatedKey?(entry: BindingContext, name: string): void;
  bindsEmptyDictionary?(context: BindingContext): boolean;
  readonly capsShortKeys?: true;
}
