/** The words for each thing that source text cannot tell. */
import type { Note } from "../../model/index.js";
import type { OpaqueType } from "../types/type.js";

/** `message` continues a sentence that starts with the class or member. */
export type NoteText = Pick<Note, "code" | "message" | "fix">;
export type Report = (remark: NoteText) => void;

const useHelper = "Describe the model with ModelDescription.cs, which reads the compiled types.";
const checkOnServer = "Check this on the server.";

export function opaqueType({ name, why }: OpaqueType): NoteText {
  const unpreviewed = "so what is posted for it is not bound or validated here";
  switch (why) {
    case "undeclared":
      return {
        code: "unknown-type",
        message: `uses ${name}, which is not declared, ${unpreviewed}`,
        fix: `Add the source of ${name}.`,
      };
    case "ambiguous":
      return {
        code: "unknown-type",
        message: `uses ${name}, a name that several types have, ${unpreviewed}`,
        fix: `Add the file's usings, or write ${name} with its namespace.`,
      };
    case "unsupported":
      return {
        code: "unknown-type",
        message: `uses ${name}, whose binding is not known, ${unpreviewed}`,
        fix: checkOnServer,
      };
    case "custom-binder":
      return {
        code: "custom-binder",
        message: `has a ${name} that custom code binds, ${unpreviewed}`,
        fix: checkOnServer,
      };
  }
}

export const unknownBase = (name: string): NoteText => ({
  code: "unknown-type",
  message: `inherits from ${name}, which is not declared, so the properties it inherits are missing`,
  fix: `Add the source of ${name}.`,
});

export const handlerClass: NoteText = {
  code: "custom-binder",
  message: "is a page model or a controller, whose properties the server also binds from names without their prefix",
  fix: "Take one property's type as the model, and its name as the parameter.",
};

export const unknownAttribute = (name: string): NoteText => ({
  code: "unknown-attribute",
  message: `has [${name}], whose effect on binding and validation is not known`,
  fix: checkOnServer,
});

export const mvc5Metadata: NoteText = {
  code: "unknown-attribute",
  message: "has [MetadataType], which is applied here as MVC 5 does, though ASP.NET Core ignores it",
  fix: "On ASP.NET Core, write [ModelMetadataType].",
};

export const unknownArgument = (attribute: string, code: string): NoteText => ({
  code: "unknown-value",
  message: `gives [${attribute}] the value ${code}, which cannot be worked out, so that is left out`,
  fix: "Add the source that declares it.",
});

export const resourceText = (attribute: string): NoteText => ({
  code: "unknown-value",
  message: `takes the text of [${attribute}] from a resource, so the server's wording will differ`,
  fix: useHelper,
});

export const unknownInitial: NoteText = {
  code: "unknown-value",
  message: "starts with a value that only running the code would tell, which matters when it is not posted",
  fix: "Nothing, if the form posts it.",
};

export const customComparer: NoteText = {
  code: "custom-code",
  message:
    "starts with a StringComparer, which is not applied here, so the server may merge or order its keys differently",
  fix: checkOnServer,
};

export const unknownEnumMembers = (name: string): NoteText => ({
  code: "unknown-value",
  message: `uses ${name}, some of whose members have values that cannot be worked out, and are left out`,
  fix: `Add the source of the constants that ${name} uses.`,
});

export const assumedUndefined = (symbol: string): NoteText => ({
  code: "unknown-value",
  message: `depends on #if ${symbol}, which is taken as not defined`,
  fix: `List the defined symbols in parseCSharp's "symbols" option, or start the source with #define ${symbol}.`,
});

export const guessedRoot = (chosen: string, others: readonly string[]): NoteText => ({
  code: "unknown-value",
  message: `is taken to be ${chosen}, though it could be ${others.slice(0, 5).join(" or ")}`,
  fix: "Name the model's type.",
});

export const computedProperty: NoteText = {
  code: "custom-code",
  message: "is computed by its getter, so its value is not shown",
  fix: "Nothing: a computed property is not bound.",
};

export const customAccessor: NoteText = {
  code: "custom-code",
  message: "has code in its getter or setter, and is taken to keep what it is given",
  fix: checkOnServer,
};

export const customConstructor: NoteText = {
  code: "custom-code",
  message: "has a constructor that does more than assign, so its initial values may differ",
  fix: useHelper,
};
