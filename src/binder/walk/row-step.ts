const firstSteps = Array.from({ length: 64 }, (_, position) => `[${position}]`);

/** What a row's position adds to a name: `[2]`. Short lists within rows share their strings. */
export const rowStep = (position: number) => firstSteps[position] ?? `[${position}]`;
