import type { EventName, ForecastTable, Remark, Side, WarningLevel } from "@tailcast/core";
import { parseUnit, pick, possibleRange, rangeOf, SIDES, signOf, warning } from "@tailcast/core/internal";
import { levelAmounts } from "../table/warning-levels";
import { checkAmounts } from "./settings";

/** The events whose chances are wanted. */
export interface EventOptions {
  /** Amounts, for the chance of more. */
  readonly exceed?: readonly number[];
  /** Amounts, for the chance of less. */
  readonly below?: readonly number[];
  /** Each station's own warning levels, in the unit of the observations. */
  readonly thresholds?: readonly WarningLevel[];
}

export const EVENT_KEYS = ["exceed", "below", "thresholds"] as const;

/** An event, set against the rows of a table. */
export interface TableEvent {
  readonly side: Side;
  /** NaN for a warning level whose amount differs between the stations. */
  readonly amount: number;
  readonly label?: string;
  /** For a warning level, the amount of each row; NaN where its station has none. */
  readonly amounts?: Float64Array;
}

/** An event in some rows: one amount for all of them, or one for each. */
export interface Limit {
  readonly side: Side;
  readonly amount: number | Float64Array;
}

export function limitAt(
  { side = "above", amount = Number.NaN, amounts }: Partial<TableEvent>,
  rows: Int32Array,
): Limit {
  return { side, amount: amounts ? pick(amounts, rows) : amount };
}

/** The amounts of `exceed` and then those of `below`, in the order given and each once. */
export function amountEvents({ exceed, below }: EventOptions): TableEvent[] {
  return [
    ...checkAmounts(exceed, "exceed").map((amount): TableEvent => ({ side: "above", amount })),
    ...checkAmounts(below, "below").map((amount): TableEvent => ({ side: "below", amount })),
  ];
}

/** The events to score: the amounts of each side from the mildest on, and then the warning levels. */
export function eventsOf(options: EventOptions, table: ForecastTable): TableEvent[] {
  const amounts = amountEvents(options);
  const levels = options.thresholds ? levelAmounts(options.thresholds, table) : [];
  return [
    ...SIDES.flatMap((side) =>
      amounts.filter((own) => own.side === side).sort((a, b) => signOf(side) * (a.amount - b.amount)),
    ),
    ...levels.map((level) => {
      const [least, greatest] = rangeOf(level.amounts);
      return { ...level, amount: least === greatest ? least : Number.NaN };
    }),
  ];
}

/** The sides that some events are on, or the high side if there are none. */
export function sidesOf(events: readonly { readonly side?: Side }[]): Side[] {
  const sides = SIDES.filter((side) => events.some((event) => (event.side ?? "above") === side));
  return sides.length > 0 ? sides : ["above"];
}

/** How results name an event. */
export function nameOf({
  side = "above",
  amount,
  label,
}: EventName & { amount: number }): Omit<TableEvent, "amounts"> {
  return { amount, side, ...(label !== undefined && { label }) };
}

/** Warns of an amount that no weather reaches in a unit of temperature, such as 0 K. Its chance would be a false all-clear. */
export function amountWarnings(
  { exceed = [], below = [], thresholds = [] }: EventOptions,
  units = "",
): Remark[] {
  const unit = parseUnit(units);
  if (unit.kind !== "temperature") return [];
  const [least, most] = possibleRange(unit);
  const amounts = [...exceed, ...below, ...thresholds.map((level) => level.amount)];
  const amount = amounts.find((own) => own < least || own > most);
  if (amount === undefined) return [];
  const text = `the amount ${amount} is taken to be in ${unit.name}, the unit of the model, and no weather has that; give it in ${unit.name}`;
  return [warning("amount-impossible", text, { amount, units: unit.name })];
}
