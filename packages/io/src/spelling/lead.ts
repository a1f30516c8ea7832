import { parseDecimal } from "./cells";

const AMOUNT = "(\\d+(?:[.,]\\d+)?)";
const DURATIONS = [
  `^p(?=.)(?:${AMOUNT}d)?(?:t(?=.)(?:${AMOUNT}h)?(?:${AMOUNT}m)?(?:${AMOUNT}s)?)?$`,
  `^(?:${AMOUNT} ?d(?:ays?)?,? ?)?(\\d+):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))?$`,
  `^(?=.)(?:${AMOUNT} ?d(?:ays?)? ?)?(?:${AMOUNT} ?h(?:rs?|ours?)? ?)?(?:${AMOUNT} ?min(?:ute)?s? ?)?(?:${AMOUNT} ?s(?:ec(?:ond)?s?)?)?$`,
].map((pattern) => new RegExp(pattern, "i"));

/** No lead is written longer, and the patterns above stay quick. */
const MOST_LEAD_CHARACTERS = 40;

/**
 * Hours of a lead time written as `24`, `24h`, `+24`, `PT24H`, `P1DT6H`, `1 days`, `1 days 06:00:00` or `-6h`, or NaN.
 * That of a range such as `0-24` is its end.
 */
export function parseLead(word: string): number {
  // pandas writes a negative span as whole days back and a time of day forward.
  const [, back, clock] = /^-(\d{1,6}) days?,? \+?(\d\d?:[\d:.]{2,20})$/.exec(word.trim()) ?? [];
  if (back !== undefined) return parseLead(clock) - 24 * Number(back);
  const [, rangeEnd] = /^\d{1,5}-(\d{1,5})$/.exec(word) ?? [];
  if (rangeEnd !== undefined) return Number(rangeEnd);
  if (/^-[^-+]/.test(word)) return -parseLead(word.slice(1));
  const text = word.length > MOST_LEAD_CHARACTERS ? "" : word.trim().replace(/^(t?\+|f(?=\d))/i, "");
  for (const pattern of DURATIONS) {
    const parts = pattern.exec(text)?.slice(1);
    if (!parts) continue;
    const [days, hours, minutes, seconds] = parts.map((part = "0") => Number(part.replace(",", ".")));
    return 24 * days + hours + minutes / 60 + seconds / 3600;
  }
  return parseDecimal(text);
}

/** The hours in a lead time, where a bare number counts `unitHours` hours; or NaN. */
export function leadHours(word: string, unitHours: number): number {
  return parseLead(word) * (Number.isNaN(parseDecimal(word)) ? 1 : unitHours);
}

/** The hours in one unit of a lead column, as in lead_days or "step (min)". */
export function hoursPerUnit(name: string): number {
  if (/(?:days?|[_ ([]d)[)\]]?$/i.test(name)) return 24;
  if (/min(?:ute)?s?[)\]]?$/i.test(name)) return 1 / 60;
  return /(?:seconds|[([]s)[)\]]?$/i.test(name) ? 1 / 3600 : 1;
}

/** Whether the name of a lead column says what its numbers count. */
export function statesLeadUnit(name: string): boolean {
  return hoursPerUnit(name) !== 1 || /(?:hours?|hrs?|[_ ([]h|leadh)[)\]]?$/i.test(name);
}
