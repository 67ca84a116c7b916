import type { TextRecord } from "./records.js";

const STARTS_WITH_DIGIT = /^\d/;
const IGNORED_IN_NAMES = /[\s\p{Cf}*:_]/gu;

/** A column, with the names that a header may give it. Earlier names are matched first. */
export interface Named {
  readonly names: readonly string[];
}

export interface Header<Column> {
  readonly record: TextRecord;
  /** For each of its cells, the column that it names. */
  readonly columns: readonly (Column | undefined)[];
  readonly hits: number;
}

/** Finds the record that names the most columns. Titles may stand above it. */
export function findHeader<Column extends Named>(
  records: readonly TextRecord[],
  columns: readonly Column[],
): Header<Column> | undefined {
  const candidates = columns
    .flatMap((column) => column.names.map((name, rank) => ({ column, rank, name: comparable(name) })))
    .sort((a, b) => a.rank - b.rank);

  let best: Header<Column> | undefined;
  let widestAbove = 0;
  for (const record of records) {
    const taken = new Set<Column>();
    const named = record.cells.map(comparable).map((text) => {
      const match = candidates.find(({ column, name }) => text && name === text && !taken.has(column));
      if (match) taken.add(match.column);
      return match?.column;
    });
    // A row of data may hold one column's name by chance. Numbers, or rows as wide above it, show that it is data.
    const looksLikeHeader = widthOf(record) > widestAbove && !record.cells.some((cell) => STARTS_WITH_DIGIT.test(cell));
    const convincing = taken.size > 1 || columns.length === 1 || looksLikeHeader;
    if (convincing && taken.size > (best?.hits ?? 0)) best = { record, columns: named, hits: taken.size };
    widestAbove = Math.max(widestAbove, widthOf(record));
  }
  return best;
}

/** How many cells have text. */
export function widthOf(record: TextRecord): number {
  return record.cells.filter(Boolean).length;
}

/** Ignores case, spaces, and the marks that labels and field names add: "Unit price*:" is "unit_price". */
export function comparable(text: string): string {
  return text.normalize("NFKC").toLowerCase().replace(IGNORED_IN_NAMES, "");
}
