/**
 * A view model as plain JSON. It states what the C# declares, and leaves what a server makes of that to the binder.
 * `parseCSharp` writes it from source text and the NuGet package from compiled types. A flag that is off and a list
 * that is empty are left out wherever they are optional.
 */
import type { CollectionName, TypeReference } from "./type-reference.js";
import type { Validator } from "./validator.js";

export const descriptionVersion = 2;

export interface ModelDescription {
  readonly version: 1 | typeof descriptionVersion;
  readonly root: Root;
  /** The classes, records and structs that the root reaches, by name: `Order`, `Page<Line>`. */
  readonly classes: Readonly<Record<string, ClassDescription>>;
  /** The enums that the root reaches, by name. */
  readonly enums: Readonly<Record<string, EnumDescription>>;
  readonly notes: readonly Note[];
}

/**
 * A value as System.Text.Json writes it, with enums by name (`"Read, Write"` for flags, a number where no name fits).
 * A number that a double cannot give back is a string, and so are `"NaN"`, `"Infinity"` and `"-Infinity"`.
 */
export type Value = null | boolean | number | string | readonly Value[] | { readonly [key: string]: Value };

/** Whatever takes a value: the root, a property or a constructor's parameter. */
export interface Target {
  readonly type: TypeReference;
  /**
   * A reference type that is declared never to be null: `string`, not `string?`, with nullable references on.
   * Left out where an attribute that derives from `[Required]` decides that instead.
   */
  readonly nonNullable?: true;
  /** The `Name` of `[ModelBinder]`, `[BindProperty]`, `[FromForm]` and similar attributes, or a parameter's `[Bind(Prefix)]`. */
  readonly bindName?: string;
  /** From `[FromForm]`, `[FromQuery]` and so on. */
  readonly source?: BindingSource;
  /** `[BindNever]` or `[BindRequired]`. On a class, they are given to its properties. */
  readonly binding?: "never" | "required";
  /** `[Bind]` on a parameter. */
  readonly bind?: BindFilter;
  /** `[ValidateNever]`. On a class, it is given to its properties. */
  readonly validateNever?: true;
  /** `[AllowHtml]`. */
  readonly allowHtml?: true;
  /** `[DisplayFormat(ConvertEmptyStringToNull = false)]`. */
  readonly keepEmptyString?: true;
  /** `[Display(Name)]`, or else `[DisplayName]`. */
  readonly displayName?: string;
  /** `[Display(Order)]`. */
  readonly displayOrder?: number;
  /** In the order written. */
  readonly validators?: readonly Validator[];
  /** Rules that only the server can run, as a user is shown them: `[Postcode]`. Since version 2. */
  readonly unknownRules?: readonly string[];
}

/** The action's parameter, or the page's property. */
export interface Root extends Target {
  /** The default of `bind()`'s `parameter`. Absent where only a type was given. */
  readonly name?: string;
}

/** The unknown rule on an undeclared type without a `?`, which ASP.NET Core requires only if it is a class. */
export const impliedRequiredRule = "The implied [Required]";

export const bindingSources = ["form", "query", "route", "header", "body", "services"] as const;
export type BindingSource = (typeof bindingSources)[number];

/** The lists of `[Bind]`, split at commas and trimmed. */
export interface BindFilter {
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
}

export interface ClassDescription {
  readonly struct?: true;
  readonly record?: true;
  /** An abstract class or an interface. */
  readonly abstract?: true;
  /**
   * The public constructors. A class that declares none has one without parameters; a struct lists only its own.
   * Where there are several, no server fills any, and their parameters' types are `unknown`.
   */
  readonly constructors: readonly Constructor[];
  /** Those with a public getter, in reflection's order: the class's own as written, then its base class's. */
  readonly properties: readonly Property[];
  /** Members that a developer may expect to bind, though no server sees them. */
  readonly unseen?: readonly UnseenMember[];
  /** `[Bind]` on the class. */
  readonly bind?: BindFilter;
  /** The class's `[Bind(Prefix)]` or `[ModelBinder(Name)]`. */
  readonly bindName?: string;
  /** It implements `IValidatableObject`. */
  readonly validatable?: true;
  /** It can be read as a collection of these, so ASP.NET Core validates its items and not its properties. Since version 2. */
  readonly enumerates?: TypeReference;
  /** As on a `Target`. Since version 2. */
  readonly unknownRules?: readonly string[];
  /** It is a page model or a controller, so each bound property is a top-level model. Since version 2. */
  readonly endpoint?: "page" | "controller";
  /** A page's handlers or a controller's actions, for GET and POST. Since version 2. */
  readonly handlers?: readonly Handler[];
}

export interface Handler {
  /** As declared: `OnPostSaveAsync`. */
  readonly method: string;
  /** What a request selects it by: `Save`. Absent for a page's default handler. */
  readonly name?: string;
  /** Absent for an action that takes any request. */
  readonly verb?: "get" | "post";
  /** Without services, cancellation tokens and `IFormCollection`. */
  readonly parameters: readonly Parameter[];
}

export interface Constructor {
  readonly parameters: readonly Parameter[];
}

/** A constructor's parameter is taken to fill the property of the same name, ignoring case. */
export interface Parameter extends Target {
  readonly name: string;
  /** Present when the parameter is optional. */
  readonly default?: Value;
}

export interface Property extends Target {
  readonly name: string;
  /** Why it has no public `set` or `init`. */
  readonly readOnly?: "no-setter" | "private-setter";
  /**
   * What a new instance holds, nested objects without their unknown properties. Absent for the type's default, and
   * for a property that the constructor's parameter fills.
   */
  readonly initial?: Value;
  /** What the initial collection is, where an interface is declared and it is not a `List`. Read-only ones are `array`. */
  readonly initialCollection?: CollectionName;
  /** A new instance holds something that only running the code would tell, such as `DateTime.Now`. */
  readonly initialUnknown?: true;
  /** It has no setter and its getter runs code (`Total => Price * Qty`), so its value cannot be known. */
  readonly computed?: true;
  /** `[Editable(false)]`, which ASP.NET Core MVC takes for a missing setter. */
  readonly notEditable?: true;
  /** `[ReadOnly(true)]`, which MVC 5 takes for a missing setter. */
  readonly markedReadOnly?: true;
  /** On a page model or a controller: no attribute asks for it to be bound. Since version 2. */
  readonly unmarked?: true;
  /** `[BindProperty]` or `[BindProperties]` without `SupportsGet`. Since version 2. */
  readonly postOnly?: true;
  /** C#'s `required` modifier. */
  readonly required?: true;
  /** `[DataMember]` and `[IgnoreDataMember]`, which only the form mapper uses. */
  readonly dataMember?: { readonly name?: string; readonly required?: true; readonly ignored?: true };
}

export interface UnseenMember {
  readonly name: string;
  /** A public field, or a property without a public getter. */
  readonly reason: "field" | "not-public";
}

export interface EnumDescription {
  readonly underlying: IntegerName;
  readonly flags?: true;
  /** In the order written. A value is a string where a double cannot hold it. */
  readonly members: readonly { readonly name: string; readonly value: number | string }[];
  /** The names of the other members, whose values the source does not tell. Since version 2. */
  readonly unknownMembers?: readonly string[];
}

export const integerNames = ["sbyte", "byte", "short", "ushort", "int", "uint", "long", "ulong"] as const;
export type IntegerName = (typeof integerNames)[number];

export const noteCodes = [
  "unknown-type",
  "unknown-attribute",
  "custom-binder",
  "unknown-value",
  "custom-code",
] as const;

/** Something that the description cannot know. Each becomes an `info` finding. */
export interface Note {
  readonly code: (typeof noteCodes)[number];
  /** A key of `classes`; absent for a note on the root. */
  readonly class?: string;
  readonly member?: string;
  readonly message: string;
  readonly fix: string;
}
