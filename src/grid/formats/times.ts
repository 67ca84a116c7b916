const TIME = /(?:^|[t\s])(\d\d?):([0-5]\d)(:[0-5]\d(?:\.\d{1,3})?)?\s*(?:([ap])\.? ?m\.?)?$/i;

/**
 * Takes the time of day off the end of a text. The time is empty where there is no valid one.
 *
 * @example splitTime("3/4/2025 1:30 PM") // ["3/4/2025", "13:30"]
 */
export function splitTime(text: string): [rest: string, time: string] {
  const match = TIME.exec(text);
  if (!match) return [text, ""];
  const [, written, minutes, seconds = "", half] = match;
  if (Number(written) > (half ? 12 : 23)) return [text, ""];
  const hours = half ? (Number(written) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(written);
  return [text.slice(0, match.index), `${twoDigits(hours)}:${minutes}${Number(seconds.slice(1)) ? seconds : ""}`];
}

export function twoDigits(number: number | string): string {
  return `${number}`.padStart(2, "0");
}
