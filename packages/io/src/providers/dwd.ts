import type { Statistic } from "@tailcast/core";
import type { StatedPeriod } from "../raw/raw-table";
import { type Dialect, namedObs, type ProvidedTable, type Provider } from "./provider";

const [STATION, TIME, END_OF_RECORD] = [/^stations[_ ]id$/i, /^mess[_ ]datum$/i, /^eor$/i];

// Stamps are in UTC. DWD closes an hour ten minutes early, at 10:50 for 11; these periods are the nominal ones.
const day = (statistic: Statistic): StatedPeriod => ({ hours: 24, endsAfter: 24, statistic });
/** The rain of a date falls from 06 UTC until 06 UTC on the next day. */
const RAIN_DAY: StatedPeriod = { hours: 24, endsAfter: 30, statistic: "sum" };

type Measure = readonly [unit: string, period: StatedPeriod];

const MEASURES = new Map<string, Measure>([
  ["RSK", ["mm", RAIN_DAY]],
  ["RS", ["mm", RAIN_DAY]],
  ["R1", ["mm", { hours: 1, endsAfter: 0, statistic: "sum" }]],
  ["TMK", ["degC", day("mean")]],
  ["TXK", ["degC", day("max")]],
  ["TNK", ["degC", day("min")]],
  ["TT_TU", ["degC", { hours: 0, endsAfter: 0 }]],
  ["FM", ["m/s", day("mean")]],
  ["FX", ["m/s", day("max")]],
]);

/** What older files call the daily measures. Their hourly files use some of these names too. */
const LONG_NAMES = new Map([
  ["NIEDERSCHLAGSHOEHE", "RSK"],
  ["LUFTTEMPERATUR", "TMK"],
  ["LUFTTEMPERATUR_MAXIMUM", "TXK"],
  ["LUFTTEMPERATUR_MINIMUM", "TNK"],
  ["WINDGESCHWINDIGKEIT", "FM"],
  ["WINDSPITZE_MAXIMUM", "FX"],
]);

/** The columns of the station and the time. */
function keysOf(names: readonly string[]): (string | undefined)[] {
  return [STATION, TIME].map((key) => names.find((name) => key.test(name)));
}

function dialect(table: ProvidedTable): Dialect {
  const { file, names, body, remarks } = table;
  const [station, time] = keysOf(names);
  const isDaily = !/^\d{10}/.test(body[0]?.cells[names.indexOf(time ?? "")]?.trim() ?? "");
  const measureOf = (name: string): Measure | undefined =>
    MEASURES.get((isDaily && LONG_NAMES.get(name.toUpperCase())) || name.toUpperCase());
  const known = names.filter((name) => measureOf(name));
  const rain = known.find((name) => measureOf(name)?.[0] === "mm");
  const obs = namedObs(table) ?? rain ?? (known.length === 1 ? known[0] : undefined);
  const [unit, period] = measureOf(obs ?? "") ?? [];
  const header = END_OF_RECORD.test(names.at(-1) ?? "") ? names.slice(0, -1) : names;
  const span = period === RAIN_DAY ? ", from 06 UTC on its date until 06 UTC on the next" : "";
  const stated = unit === undefined ? "" : `: ${obs} is in ${unit}${span}`;
  remarks.note("provider-format", `${file} is a DWD climate file${stated}`, { provider: "DWD", units: unit });
  return {
    header,
    roles: { station, time, obs },
    units: new Map(obs !== undefined && unit !== undefined ? [[obs, unit]] : []),
    period,
    convert: (cells) => [cells.slice(0, header.length)],
  };
}

/** Station files from the Climate Data Center of the German weather service. */
export const dwd: Provider = {
  recognise: ({ heading }) => (keysOf(heading.names).every(Boolean) ? heading : undefined),
  dialect,
};
