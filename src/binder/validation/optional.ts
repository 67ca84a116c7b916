import { classesWithin, targetsOf } from "../model/reach.js";
import type { Walk } from "../walk/walk.js";

/** For a server on which the app decides whether rules run: notes every rule of the model as not run. */
export function skipAllRules({ model, unchecked }: Walk, reason: string): void {
  for (const [name, description] of classesWithin([model.root.type], model)) {
    for (const target of targetsOf(description)) {
      const written = target.validators?.map(({ kind }) => `[${kind}]`) ?? [];
      for (const rule of [...written, ...(target.unknownRules ?? [])])
        unchecked.add(`${rule} on ${name}.${target.name}`, reason);
    }
    for (const rule of description.unknownRules ?? []) unchecked.add(`${rule} on ${name}`, reason);
    if (description.validatable) unchecked.add(`${name}.Validate`, reason);
  }
}
