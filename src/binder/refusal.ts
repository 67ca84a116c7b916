/** Ends the binding where the server would throw or refuse the request. `message` is the server's. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly fix: string,
    /** The names of the fields at fault. */
    readonly names: readonly string[] = [],
    /** The code of the finding that it becomes. */
    readonly code = "request-refused",
    /** With `runs-unbound`, the action still runs: nothing is bound, and ModelState has the message. */
    readonly outcome: "fails" | "runs-unbound" = "fails",
  ) {
    super(message);
  }
}

/** The binder's own limits. They lie far above real use, and hold whatever `limits` says. */
export const capacity = {
  characters: { most: 50_000_000, of: "characters in a body" },
  values: { most: 200_000, of: "values in a body" },
  nameCharacters: { most: 4_000_000, of: "characters in all names" },
  nesting: { most: 256, of: "levels of nesting" },
  visits: { most: 1_000_000, of: "properties and rows to visit" },
};

export const deepestNesting = capacity.nesting.most;

export function checkCapacity({ most, of }: { most: number; of: string }, amount: number): void {
  if (amount <= most) return;
  const message = `The request exceeds the binder's limit of ${most} ${of}.`;
  throw new Refusal(message, "Try a smaller part of the form.", [], "too-large");
}
