import type { EventName, ForecastTable, Side } from "@tailcast/core";
import { SIDES, sideOf, signOf } from "@tailcast/core/internal";
import type { TableEvent } from "../options/events";
import { observationsOf } from "../table/columns";
import { chancesOf, type MethodForecasts } from "./scores";

/** More than this would not be read. */
const MOST_EVENTS = 10;

/** What one method had forecast for an observation, at one lead time. */
export interface EventForecast {
  readonly method: string;
  readonly lead?: number;
  /** At the outermost level on the event's side, if any level is on it. */
  readonly quantile?: { readonly level: number; readonly value: number };
  /** A chance for each of the observation's `limits`; NaN (null in JSON) where the method gave none. */
  readonly chances: readonly number[];
}

/** One of the highest observations that were scored, or one of the lowest. */
export interface LargeEvent {
  readonly side: Side;
  /** The valid time, in ISO form. */
  readonly time?: string;
  readonly station?: string;
  readonly observed: number;
  /** The amounts and warning levels that its station has on that side, and whether it lay beyond each. */
  readonly limits: readonly (EventName & { readonly amount: number; readonly isPassed: boolean })[];
  /** By rising lead time. Climatology is left out. */
  readonly forecasts: readonly EventForecast[];
}

/** The events that are scored, and the forecasts for them. */
export interface EventForecasts {
  readonly events: readonly TableEvent[];
  readonly levels: readonly number[];
  readonly forecasts: readonly MethodForecasts[];
}

/** The rows of each of the most extreme observations. All lead times forecast the same one, which only a time can tell. */
function extremeCases(table: ForecastTable, rows: Int32Array, side: Side): number[][] {
  const { time, station, lead } = table;
  const observed = observationsOf(table);
  const cases = new Map<string | number, number[]>();
  for (const row of rows.toSorted((a, b) => signOf(side) * (observed[b] - observed[a]) || a - b)) {
    const key = time ? `${time[row]} ${station?.codes[row]} ${observed[row]}` : row;
    if (!cases.has(key) && cases.size < MOST_EVENTS) cases.set(key, []);
    cases.get(key)?.push(row);
  }
  return Array.from(cases.values(), (own) => own.sort((a, b) => (lead?.[a] ?? 0) - (lead?.[b] ?? 0)));
}

function largeEvent(
  table: ForecastTable,
  rows: readonly number[],
  side: Side,
  given: EventForecasts,
): LargeEvent {
  const { time, station, lead } = table;
  const [first] = rows;
  const observed = observationsOf(table)[first];
  const limits = given.events
    .filter((event) => event.side === side)
    .map(({ label, amount, amounts }) => ({ side, label, amount: amounts?.[first] ?? amount }))
    .filter(({ amount }) => !Number.isNaN(amount))
    .map((limit) => ({ ...limit, isPassed: signOf(side) * (observed - limit.amount) > 0 }));
  const outer = side === "above" ? given.levels.length - 1 : 0;
  const level = given.levels[outer];
  const hasLevel = level !== undefined && sideOf(level) === side;
  const forecasts = rows.flatMap((row) =>
    given.forecasts
      .filter(({ role }) => role !== "climatology")
      .map((own) => ({
        method: own.method,
        lead: lead?.[row],
        quantile: hasLevel && own.quantiles[outer] ? { level, value: own.quantiles[outer][row] } : undefined,
        chances: limits.map((limit) => chancesOf(own, limit)?.[row] ?? Number.NaN),
      })),
  );
  const when = time && new Date(time[first]).toISOString();
  return { side, time: when, station: station?.names[station.codes[first]], observed, limits, forecasts };
}

/** For each side that has an event, the most extreme observations at the stations that have one. */
export function largestEventsOf(table: ForecastTable, rows: Int32Array, given: EventForecasts): LargeEvent[] {
  return SIDES.flatMap((side) => {
    const events = given.events.filter((event) => event.side === side);
    const warned = rows.filter((row) => events.some(({ amounts }) => !Number.isNaN(amounts?.[row])));
    return extremeCases(table, warned, side).map((own) => largeEvent(table, own, side, given));
  });
}
