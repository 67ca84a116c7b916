import type { ModelDescription } from "./model/description.js";

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** `core` is ASP.NET Core MVC and Razor Pages, `minimal` Minimal APIs, `blazor` static rendering, `qs` Express. */
export type Server = "core" | "mvc5" | "minimal" | "blazor" | "qs";

/** What the binder reads of an upload. A `File` fits; one without a name is an empty file input. */
export interface PostedFile {
  readonly name: string;
  readonly size: number;
}

export type Pair = readonly [name: string, value: string | PostedFile];

/** A urlencoded string, or pairs: an array of them, `URLSearchParams` or `FormData`. */
export type Body = string | Iterable<Pair>;

/** `Infinity` lifts a limit. */
export interface Limits {
  /** Values in the form. MVC 5 counts distinct names. */
  valueCount: number;
  /** Bytes in a name, as it is sent. */
  keyLength: number;
  /** Indexed items in one collection. */
  collectionSize: number;
  /** Levels of nesting. */
  depth: number;
  /** Entries in `errors`. */
  errors: number;
}

/** One `ValidationResult`. Without `members`, the message belongs to the object itself. */
export interface ValidationProblem {
  message: string;
  members?: readonly string[];
}

/** Stands in for a class's `IValidatableObject.Validate`. It gets the object as `model` would show it. */
export type ClassValidator = (value: { [key: string]: Json }) => Iterable<ValidationProblem | string> | undefined;

export interface BindOptions {
  /** From `parseCSharp` or the C# helper. Without it, the shape is inferred from the names. */
  model?: ModelDescription;
  /** Default: `core`. */
  server?: Server;
  /** The action parameter's name: a prefix that falls back to none. Default: the root's name, else `model`. */
  parameter?: string;
  /** A prefix without a fallback, as `[Bind(Prefix = "…")]` gives. */
  prefix?: string;
  /** For a page model or a controller: the handler or action. Default: the one that the route or query names. */
  handler?: string;
  /** For a page model or a controller: the request's method. Default: `post`. */
  method?: "get" | "post";
  /** The request's culture; `""` is the invariant one. Default: `en-US`. */
  culture?: string;
  query?: Body | Readonly<Record<string, string>>;
  route?: Body | Readonly<Record<string, string>>;
  /** Names or prefixes that are meant for other parameters, and so raise no finding. */
  ignore?: readonly string[];
  limits?: Partial<Limits>;
  /** By class name. Each runs when and where the server runs `IValidatableObject`. */
  validate?: Readonly<Record<string, ClassValidator>>;
}

/** One pair of the request. It has either a `path` or a `reason`. */
export interface Field {
  name: string;
  /** For an upload, the file's name. */
  value: string;
  source: "form" | "route" | "query";
  /** `control` values do their job without being bound: `.Index`, `__Invariant`, a token, a checkbox's `false`. */
  status: "bound" | "control" | "invalid" | "unused";
  /** Where in `model` the value went. Rows count from 0, whatever their keys: `Lines[0].Sku`. */
  path?: string;
  /** Why the value went nowhere, as a sentence. */
  reason?: string;
}

/** `error`: data is lost or wrong. `warning`: it may be. `info`: it may well be meant. */
export type Severity = "error" | "warning" | "info";

export interface Finding {
  /** Such as `index-gap`. docs/findings.md lists them. */
  code: string;
  severity: Severity;
  /** The names of the fields at fault, as posted. */
  names: string[];
  message: string;
  fix: string;
}

/** A rule that the server may run and the preview did not. */
export interface UncheckedRule {
  /** Such as `[Postcode] on Address.Zip`. */
  rule: string;
  /** Why it was not run, as a sentence. */
  reason: string;
}

export interface BindResult {
  /** The object graph as System.Text.Json would write it, with names unchanged and enums by name. Unknown values are left out. */
  model: Json;
  /** ModelState's errors by key. An error without a text is `""`. */
  errors: Record<string, string[]>;
  /** No rule that was run found an error. */
  valid: boolean;
  /** Unless this is empty, the server may find errors that `errors` lacks. */
  unchecked: UncheckedRule[];
  /** Present where the server would throw or refuse the request. */
  failure?: { message: string };
  /** The body's pairs in order, then those of the route and the query. */
  fields: Field[];
  /** Worst first. */
  findings: Finding[];
}
