import type { ForecastTable, Variable } from "@tailcast/core";
import { allRows, DAY, groupedBy, parseUnit, pick, traitsOf } from "@tailcast/core/internal";
import { joinNumbers } from "../table/extract";
import { compareKeys, groupsOf } from "../table/groups";

/** Under this many mm a day is drizzle, on which sound gauges and forecasts disagree for months in a dry place. */
const WET_DAY = 1;

/** Observations beside their forecasts, in the order of time. */
export interface Series {
  readonly time: Float64Array;
  readonly obs: Float64Array;
  readonly forecast: Float64Array;
}

/** One station's observations, each once, with the forecast of the shortest lead. */
export interface Gauge extends Series {
  readonly station?: string;
  readonly lead: Float64Array;
}

/** What observations are compared with: a forecast of their centre, one of a far quantile, or a mere predictor. */
export type ForecastKind = "centre" | "quantile" | "predictor";

/** What the values of all gauges are. */
export interface Meaning {
  readonly variable: Variable;
  readonly kind: ForecastKind;
  /** The size of their unit in mm or °C, or 1 if it is not known. */
  readonly unitSize: number;
  /** Without times, the rows of a station and lead stand for successive days. */
  readonly hasTimes: boolean;
  /** The hours by which the reader has moved the observations, and whether an option that can be left out did so. */
  readonly shift: { readonly hours: number; readonly isOptional: boolean };
}

/** All that the check needs of a table. It is plain data, and the records of shards can be joined. */
export interface Records {
  readonly meaning: Meaning;
  /** In the order of their names. */
  readonly gauges: readonly Gauge[];
}

/** A forecast for each of some rows. */
export interface Yardstick {
  readonly kind: ForecastKind;
  has(row: number): boolean;
  at(rows: Int32Array): Float64Array;
}

/** For rain, the least amount of a wet day. */
export function wetDayOf({ variable, unitSize }: Meaning): number | undefined {
  return traitsOf(variable).hasDryDays ? WET_DAY / unitSize : undefined;
}

/** Of the rows of each time, the first with the shortest lead. A lead of 0 comes last, as it may have had no time to rain. */
function freshest(rows: Int32Array, time: Float64Array, lead: Float64Array | undefined): Int32Array {
  const age = (row: number): number => (lead && lead[row] > 0 ? lead[row] : Number.POSITIVE_INFINITY);
  if (rows.every((row, i) => time[row] > (i > 0 ? time[rows[i - 1]] : Number.NEGATIVE_INFINITY))) return rows;
  const best = new Map<number, number>();
  for (const row of rows) {
    const known = best.get(time[row]);
    if (known === undefined ? !Number.isNaN(time[row]) : age(row) < age(known)) best.set(time[row], row);
  }
  return Int32Array.from(Float64Array.from(best.keys()).sort(), (at) => best.get(at) as number);
}

function countedTimes(table: ForecastTable, rows: Int32Array): Float64Array {
  const time = new Float64Array(table.rows);
  for (const group of groupsOf(table, ["lead", "station"], rows))
    for (let i = 0; i < group.rows.length; i++) time[group.rows[i]] = i * DAY;
  return time;
}

function meaningOf({ time, units, input }: ForecastTable, variable: Variable, kind: ForecastKind): Meaning {
  const unit = parseUnit(units ?? "");
  const asked = input?.options.shiftObs;
  return {
    variable,
    kind,
    unitSize: unit.kind === "depth" || unit.kind === "temperature" ? unit.scale : 1,
    hasTimes: time !== undefined,
    shift: { hours: asked ?? input?.joinShift ?? 0, isOptional: Boolean(asked) && !input?.isLikeModel },
  };
}

/** The records of some rows, which all have an observation. Those without a forecast are left out. */
export function recordsOf(
  table: ForecastTable,
  rows: Int32Array,
  variable: Variable,
  yardstick: Yardstick,
): Records {
  const time = table.time ?? countedTimes(table, rows);
  const stations = groupsOf(table, ["station"], rows.filter(yardstick.has)).map(({ key, rows: all }) => ({
    key,
    rows: freshest(all, time, table.lead),
  }));
  const gauges = stations.map(({ key, rows: own }) => ({
    station: key.station,
    time: pick(time, own),
    lead: table.lead ? pick(table.lead, own) : new Float64Array(own.length),
    obs: pick(table.obs as Float64Array, own),
    forecast: yardstick.at(own),
  }));
  return { meaning: meaningOf(table, variable, yardstick.kind), gauges };
}

/** The records that the table of all shards would have given. */
export function joinRecords(parts: readonly Records[]): Records {
  const byStation = groupedBy(
    parts.flatMap(({ gauges }) => gauges),
    ({ station }) => station,
  );
  const gauges = Array.from(byStation, ([station, pieces]) => {
    const [time, lead, obs, forecast] = (["time", "lead", "obs", "forecast"] as const).map((name) =>
      joinNumbers(pieces.map((piece) => piece[name])),
    );
    const rows = freshest(allRows(time.length), time, lead);
    return { station, lead: pick(lead, rows), ...seriesAt({ time, obs, forecast }, rows) };
  });
  const inOrder = gauges.sort((a, b) => compareKeys({ station: a.station }, { station: b.station }));
  return { meaning: parts[0].meaning, gauges: inOrder };
}

export function seriesAt({ time, obs, forecast }: Series, rows: Int32Array): Series {
  return { time: pick(time, rows), obs: pick(obs, rows), forecast: pick(forecast, rows) };
}
