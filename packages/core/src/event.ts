import type { Side } from "./side";
import { exceedanceAmount } from "./table/column-names";

/** What a chance is of: an observation beyond one amount, or beyond its station's warning level. */
export interface EventName {
  /** Defaults to above. */
  readonly side?: Side;
  /** For a warning level, it is absent or NaN unless all stations have the same. */
  readonly amount?: number;
  /** The name of the warning level, if it is one. */
  readonly label?: string;
}

/** The column of an event's chances: `exceed20`, `below0`, `exceed_orange` or `below_frost`. No two events share one. */
export function chanceName({ side, amount, label }: EventName): string {
  return `${side === "below" ? "below" : "exceed"}${label === undefined ? amount : `_${label}`}`;
}

/** The event that {@link chanceName} gives this name, in any letter case, or nothing. */
export function eventNamed(name: string): (EventName & { readonly side: Side }) | undefined {
  const [, stem, rest] = /^(exceed|below)(.+)$/is.exec(name) ?? [];
  if (stem === undefined) return undefined;
  const side = stem.toLowerCase() === "below" ? "below" : "above";
  if (/^_./s.test(rest)) return { side, label: rest.slice(1) };
  const amount = exceedanceAmount(`exceed${rest}`);
  return amount === undefined ? undefined : { side, amount };
}

/** Whether a column holds the chances of an amount. A name such as `below_ground` may be anything. */
export function isChanceOfAmount(name: string): boolean {
  return eventNamed(name)?.amount !== undefined;
}

export function isSameEvent(first: EventName, second: EventName): boolean {
  return chanceName(first) === chanceName(second);
}

/** The words that stand before an amount. */
export function beyondText(side: Side | undefined): string {
  return side === "below" ? "less than" : "more than";
}

/** An event for people to read: `more than 20 mm`, or `level “frost” (less than 0 °C)`; without one amount, `low level “frost”`. */
export function eventText({ side, amount = Number.NaN, label }: EventName, units?: string): string {
  if (Number.isNaN(amount)) return `${side === "below" ? "low " : ""}level “${label}”`;
  const text = `${beyondText(side)} ${amount}${units ? ` ${units}` : ""}`;
  return label === undefined ? text : `level “${label}” (${text})`;
}
