import { getOwn } from "../json.js";
import type { Note } from "../model/index.js";
import { classesWithin } from "../model/reach.js";
import type { Walk } from "../walk/walk.js";
import type { DraftFinding } from "./explanation.js";

/** What the description cannot know. Of a page, only what this request binds is of interest. */
export function modelNotes({ model, settings, rules, page }: Walk): DraftFinding[] {
  const classes = page
    ? classesWithin(
        page.topLevels.map(({ type }) => type),
        model,
      )
    : new Map(Object.entries(model.classes));
  const isAboutBound = (note: Note) =>
    note.class === undefined ||
    classes.has(note.class) ||
    (page?.context.type.kind === "class" && note.class === page.context.type.name && isTopLevel(note.member));
  const isTopLevel = (name: string | undefined) =>
    name === undefined || page?.topLevels.some(({ member }) => member?.target.name === name);
  const notes = model.notes
    .filter(isAboutBound)
    .map(({ code, message, fix }): DraftFinding => ({ code, severity: "info", topic: message, message, fix }));

  const validates = rules.validatesGraph || rules.validateObject;
  for (const [name, { validatable }] of classes) {
    if (!validates || !validatable || getOwn(settings.validate, name)) continue;
    const message = `${name}.Validate runs only on the server, and may add errors.`;
    notes.push({
      code: "custom-code",
      severity: "info",
      topic: name,
      message,
      fix: "Submit the form to see what it reports.",
    });
  }
  return notes;
}
