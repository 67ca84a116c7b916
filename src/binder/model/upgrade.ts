import {
  type ClassDescription,
  descriptionVersion,
  type ModelDescription,
  type Note,
  type Property,
} from "./description.js";

// Version 1 said these things only in the words of its notes.
const unknownAttribute = / has (\[\w+\]), whose effect/;
const unknownArgument = / gives (\[(?:\w*Length|Range|RegularExpression|Compare)\]) the value /;
const unknownBase = / inherits from (.+), which is not declared/;
const pageModel = / is a page model or a controller/;

/** A description of any version, in the current one. */
export function upgrade(description: ModelDescription): ModelDescription {
  if (description.version === descriptionVersion) return description;
  const { root, classes, notes } = description;
  const notesOn = (name: string | undefined) => notes.filter((note) => note.class === name);
  return {
    ...description,
    version: descriptionVersion,
    root: { ...root, unknownRules: unknownRulesIn(notesOn(undefined)) },
    classes: Object.fromEntries(
      Object.entries(classes).map(([name, type]) => [name, upgradeClass(type, notesOn(name))]),
    ),
    notes: notes.filter(({ message }) => !pageModel.test(message)),
  };
}

function upgradeClass(type: ClassDescription, notes: readonly Note[]): ClassDescription {
  const rulesOn = (member: string | undefined) => unknownRulesIn(notes.filter((note) => note.member === member));
  const withRules = <Target extends { name: string }>(target: Target) => ({
    ...target,
    unknownRules: rulesOn(target.name),
  });
  const upgraded = {
    ...type,
    constructors: type.constructors.map(({ parameters }) => ({ parameters: parameters.map(withRules) })),
    properties: type.properties.map(withRules),
    unknownRules: rulesOn(undefined),
  };
  if (!notes.some(({ message }) => pageModel.test(message))) return upgraded;
  // Version 1 has no handlers.
  const unknownRules = [...(upgraded.unknownRules ?? []), "The handler's parameters"];
  return { ...upgraded, endpoint: "page", properties: upgraded.properties.map(upgradePageProperty), unknownRules };
}

/** Version 1 wrote a property without `[BindProperty]` as if it had `[BindNever]` and `[ValidateNever]`. */
function upgradePageProperty(property: Property): Property {
  const { binding, validateNever, ...others } = property;
  return binding === "never" && validateNever ? { ...others, unmarked: true } : property;
}

function unknownRulesIn(notes: readonly Note[]): string[] | undefined {
  const rules = notes.flatMap(({ message }) => {
    const base = unknownBase.exec(message)?.[1];
    if (base) return `Rules inherited from ${base}`;
    return (unknownAttribute.exec(message) ?? unknownArgument.exec(message))?.[1] ?? [];
  });
  return rules.length ? rules : undefined;
}
