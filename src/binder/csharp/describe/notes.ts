/** The words for each thing that source text cannot tell. */
import type { Note } from "../../model/index.js";
import type { OpaqueType } from "../types/type.js";

/** `message` continues a sentence that starts with the class or member. */
export type NoteText = Pick<Note, "code" | "message" | "fix">;
export type Report = (remark: NoteText) => void;

const useHelper = "Use <bound-inspector asp-for> from the NuGet package, which reads the compiled types.";
const checkOnServer = "Submit the form to see the server's answer.";

export function opaqueType({ name, why }: OpaqueType): NoteText {
  const unpreviewed = "so the preview does not bind or validate its fields";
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
        message: `uses ${name}, which is the name of several types, ${unpreviewed}`,
        fix: `Add the file's usings, or write ${name} with its namespace.`,
      };
    case "unsupported":
      return {
        code: "unknown-type",
        message: `uses ${name}, whose binding only the server knows, ${unpreviewed}`,
        fix: checkOnServer,
      };
    case "custom-binder":
      return {
        code: "custom-binder",
        message: `uses custom code to bind ${name}, ${unpreviewed}`,
        fix: checkOnServer,
      };
  }
}

export const unknownBase = (name: string): NoteText => ({
  code: "unknown-type",
  message: `inherits from ${name}, which is not declared, so the properties it inherits are missing`,
  fix: `Add the source of ${name}.`,
});

export const unknownAttribute = (name: string): NoteText => ({
  code: "unknown-attribute",
  message: `has [${name}], whose effect on binding and validation is not known`,
  fix: checkOnServer,
});

export const mvc5Metadata: NoteText = {
  code: "unknown-attribute",
  message: "has [MetadataType], which the preview applies as MVC 5 does, although ASP.NET Core ignores it",
  fix: "On ASP.NET Core, write [ModelMetadataType].",
};

export const unknownArgument = (attribute: string, code: string): NoteText => ({
  code: "unknown-value",
  message: `gives [${attribute}] the value ${code}, which is not known, so the preview leaves it out`,
  fix: "Add the source that declares it.",
});

export const resourceText = (attribute: string): NoteText => ({
  code: "unknown-value",
  message: `takes the text of [${attribute}] from a resource, so the server's wording will differ`,
  fix: useHelper,
});

export const unknownInitial: NoteText = {
  code: "unknown-value",
  message: "starts with a value that only the server knows, so it is unknown unless the form posts it",
  fix: "Post a field for it, or submit the form to see the server's answer.",
};

export const customComparer: NoteText = {
  code: "custom-code",
  message:
    "starts with a StringComparer, which the preview does not apply, so the server may merge or order its keys differently",
  fix: checkOnServer,
};

export const unknownEnumMembers = (name: string): NoteText => ({
  code: "unknown-value",
  message: `uses ${name}, but the values of some of its members are not known, so the preview cannot match their names to numbers`,
  fix: `Add the source of the constants that ${name} uses.`,
});

export const assumedUndefined = (symbol: string): NoteText => ({
  code: "unknown-value",
  message: `depends on #if ${symbol}, which the preview treats as not defined`,
  fix: `If your project defines it, start the source with #define ${symbol}.`,
});

export const guessedRoot = (chosen: string, others: readonly string[]): NoteText => ({
  code: "unknown-value",
  message: `is taken to be ${chosen}, though it could be ${others.slice(0, 5).join(" or ")}`,
  fix: "Name the type, for example in the inspector's model attribute.",
});

export const computedProperty: NoteText = {
  code: "custom-code",
  message: "is computed by its getter, so its value is not shown",
  fix: "You do not need to do anything, because the server does not bind a computed property.",
};

export const customAccessor: NoteText = {
  code: "custom-code",
  message: "has code in its getter or setter, and the preview assumes that it keeps the posted value",
  fix: checkOnServer,
};

export const customConstructor: NoteText = {
  code: "custom-code",
  message: "has a constructor that does more than assign values, so its initial values may differ",
  fix: useHelper,
};
