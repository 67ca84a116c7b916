import { walkXml } from "./xml.js";

/** A workbook stores dates and times as numbers. Only a cell's format tells them apart. */
export interface NumberFormat {
  readonly kind: "number" | "date" | "time";
  /** A format such as `00000` shows leading zeros, which are part of a postal code or an item number. */
  readonly minimumDigits?: number;
}

// Formats that are known by their number alone, as ranges. Those from 27 on are East Asian and Thai.
const BUILT_IN_TIMES = [
  [18, 21],
  [32, 35],
  [45, 47],
  [75, 76],
  [78, 80],
];
const BUILT_IN_DATES = [
  [14, 17],
  [22, 22],
  [27, 31],
  [36, 36],
  [50, 58],
  [71, 74],
  [77, 77],
  [81, 81],
];

// Quoted text, escaped characters, padding, colours and locales, but not the [h] of a duration.
const LITERAL_TEXT = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am\/pm/gi;
const DAY_OR_YEAR = /[dy]/i;
const HOUR_OR_SECOND = /[hs]/i;
const MONTH_OR_MINUTE = /m/i;
const ONLY_ZEROS = /^0+$/;

/** The format of each cell style, by the style's number. */
export function readNumberFormats(stylesXml: string | undefined): NumberFormat[] {
  const codes = new Map<number, string>();
  const formatIds: number[] = [];
  let section = "";
  if (!stylesXml) return [];
  walkXml(stylesXml, {
    open(tag, attribute) {
      if (tag === "numFmts" || tag === "cellXfs") section = tag;
      const id = () => Number(attribute("numFmtId") ?? 0);
      if (section === "numFmts" && tag === "numFmt") codes.set(id(), attribute("formatCode") ?? "");
      if (section === "cellXfs" && tag === "xf") formatIds.push(id());
    },
    close(tag) {
      if (tag === section) section = "";
    },
  });
  return formatIds.map((id) => {
    const code = codes.get(id);
    return code === undefined ? builtInFormat(id) : customFormat(code);
  });
}

function builtInFormat(id: number): NumberFormat {
  const isAmong = (ranges: number[][]) => ranges.some(([first = 0, last = 0]) => id >= first && id <= last);
  if (isAmong(BUILT_IN_DATES)) return { kind: "date" };
  return { kind: isAmong(BUILT_IN_TIMES) ? "time" : "number" };
}

function customFormat(code: string): NumberFormat {
  const symbols = code.replace(LITERAL_TEXT, "");
  if (DAY_OR_YEAR.test(symbols)) return { kind: "date" };
  if (HOUR_OR_SECOND.test(symbols)) return { kind: "time" };
  if (MONTH_OR_MINUTE.test(symbols)) return { kind: "date" };
  return ONLY_ZEROS.test(symbols) ? { kind: "number", minimumDigits: symbols.length } : { kind: "number" };
}
