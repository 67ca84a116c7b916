import type { ScalarName } from "../model/index.js";
import type { DateNames } from "../values/dates/names.js";

const defaultFormats: Partial<Record<ScalarName, string>> = {
  DateTime: "G",
  DateTimeOffset: "G",
  DateOnly: "d",
  TimeOnly: "t",
};

/**
 * A date or time as the culture writes it, or nothing for any other type. Of the formats, this supports `d`, `t`, `T`,
 * `g`, `G` and numeric patterns such as `dd/MM/yyyy`.
 */
export function dateText(iso: string, type: ScalarName, format: string, names: DateNames): string | undefined {
  const defaultFormat = defaultFormats[type];
  if (!defaultFormat) return undefined;
  const numbers = (type === "TimeOnly" ? `1-1-1T${iso}` : iso).split(/\D/).map(Number);
  const [y = 0, M = 0, d = 0, H = 0, m = 0, s = 0] = numbers;
  const fields: Record<string, number> = { y, M, d, H, h: H % 12 || 12, m, s };
  const text = patternFor(format || defaultFormat, names).replace(/tt|([yMdHhms])\1*/g, (field) => {
    if (field === "tt") return names.meridiems[H < 12 ? 0 : 1];
    return String(field === "yy" ? y % 100 : fields[field.charAt(0)]).padStart(field.length, "0");
  });
  return type === "DateTimeOffset" && !format ? `${text} ${iso.slice(-6)}` : text;
}

function patternFor(format: string, { datePattern, timePattern, dateSeparator, timeSeparator }: DateNames): string {
  if (format.length > 1) return format.replace(/[/:]/g, (mark) => (mark === "/" ? dateSeparator : timeSeparator));
  const shortTime = timePattern.replace(/.ss/, "");
  const standard = { d: datePattern, t: shortTime, T: timePattern, g: `${datePattern} ${shortTime}` }[format];
  return standard ?? `${datePattern} ${timePattern}`;
}
