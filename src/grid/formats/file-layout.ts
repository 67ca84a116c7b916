import { findHeader, type Named } from "./header.js";
import { parseRecords, type TextRecord } from "./records.js";

// On a tie the earlier wins: `pen;1,5` has a comma too.
const DELIMITERS = ["\t", ";", ",", "|"];
const SEPARATOR_LINE = /^"?sep=([^\w"\n ])"?[,;\t]*$/im;

/** How far down a header is looked for. */
export const SAMPLE_LINES = 100;

export interface FileLayout {
  /** Undefined for a workbook. */
  readonly delimiter?: string;
  /** All that are not blank, the header and titles included. */
  readonly records: readonly TextRecord[];
}

/** Takes the delimiter that `sep=` states, else the one that reveals a header, else the one on the most lines. */
export function readLayout(text: string, columns: readonly Named[]): FileLayout {
  const stated = SEPARATOR_LINE.exec(text.split("\n", 1).join())?.[1];
  const body = stated ? text.replace(SEPARATOR_LINE, "") : text;
  const opening = body.split("\n", SAMPLE_LINES).join("\n");
  const parse = (source: string, delimiter: string) => parseRecords(source, delimiter).filter(({ blank }) => !blank);

  const trials = (stated ? [stated] : DELIMITERS).map((delimiter) => {
    const sample = parse(opening, delimiter);
    const header = findHeader(sample, columns);
    const splitLines = sample.filter(({ cells, misquoted }) => cells.length > 1 && !misquoted?.length).length;
    // A single column has no delimiter, so its commas are text.
    const isOneColumn = header ? header.record.cells.length === 1 : columns.length === 1;
    return { delimiter, score: (header?.hits ?? 0) * (SAMPLE_LINES + 1) + (isOneColumn ? 0 : splitLines) };
  });
  const { delimiter } = trials.reduce((best, trial) => (trial.score > best.score ? trial : best));
  return { delimiter, records: parse(body, delimiter) };
}
