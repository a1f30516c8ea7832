import { type Statistic, TailcastError } from "@tailcast/core";
import { say } from "@tailcast/core/internal";
import type { StatedPeriod } from "../raw/raw-table";
import { parseDecimal } from "../spelling/cells";
import { listed } from "../spelling/wording";
import { type Dialect, namedObs, type ProvidedTable, type Provider } from "./provider";

/** A column that is written in tenths of its unit. */
type Measure = readonly [unit: string, period: StatedPeriod];

const day = (statistic: Statistic): StatedPeriod => ({ hours: 24, endsAfter: 24, statistic });
const hour = (statistic: Statistic): StatedPeriod => ({ hours: 1, endsAfter: 0, statistic });
const INSTANT: StatedPeriod = { hours: 0, endsAfter: 0 };

// After the legends at the top of the files. A day runs from 00 to 24 UTC, but the rain gauges are read at 08 UTC.
const DAILY = new Map<string, Measure>([
  ["RH", ["mm", day("sum")]],
  ["RD", ["mm", { hours: 24, endsAfter: 8, statistic: "sum" }]],
  ["RHX", ["mm", day("max")]],
  ["EV24", ["mm", day("sum")]],
  ["TG", ["degC", day("mean")]],
  ["TX", ["degC", day("max")]],
  ["TN", ["degC", day("min")]],
  ["T10N", ["degC", day("min")]],
  ["FG", ["m/s", day("mean")]],
  ["FHVEC", ["m/s", day("mean")]],
  ["FXX", ["m/s", day("max")]],
  ["FHX", ["m/s", day("max")]],
  ["FHN", ["m/s", day("min")]],
  ["PG", ["hPa", day("mean")]],
  ["PX", ["hPa", day("max")]],
  ["PN", ["hPa", day("min")]],
  ["SQ", ["h", day("sum")]],
  ["DR", ["h", day("sum")]],
]);
const HOURLY = new Map<string, Measure>([
  ["RH", ["mm", hour("sum")]],
  ["T", ["degC", INSTANT]],
  ["TD", ["degC", INSTANT]],
  ["T10N", ["degC", { hours: 6, endsAfter: 0, statistic: "min" }]],
  // The mean of the last ten minutes, which is how the wind at an instant is observed.
  ["FF", ["m/s", INSTANT]],
  ["FH", ["m/s", hour("mean")]],
  ["FX", ["m/s", hour("max")]],
  ["P", ["hPa", INSTANT]],
  ["SQ", ["h", hour("sum")]],
  ["DR", ["h", hour("sum")]],
]);

/** In these columns, -1 stands for less than 0.05. */
const WITH_TRACE = ["RH", "RD", "RHX", "SQ"];
const TRACE = -1;

/** No temperature is this low, in tenths of a degree. */
const HIGHEST_MISSING_CODE = -999;

const isRain = (name: string): boolean => name === "RH" || name === "RD";
const isHour = (name: string): boolean => name === "HH" || name === "H";

/** A cell in whole units. Codes for a missing value stay recognisable. */
function fromTenths(cell: string, unit: string, hasTrace: boolean): string {
  const tenths = parseDecimal(cell.trim());
  if (hasTrace && tenths === TRACE) return "0";
  const isMeasured = unit === "degC" ? tenths > HIGHEST_MISSING_CODE : tenths >= 0;
  return isMeasured ? String(tenths / 10) : cell;
}

function dialect(table: ProvidedTable): Dialect {
  const { file, names, remarks } = table;
  const hourAt = names.findIndex(isHour);
  const columns = names.slice(2).filter((name) => name !== "" && !isHour(name));
  const obs = namedObs(table) ?? columns.find(isRain) ?? (columns.length === 1 ? columns[0] : undefined);
  if (obs === undefined)
    throw new TailcastError(
      "BAD_DATA",
      say`${file} is a KNMI file with no rain; give ${{ option: "obs" }} one of ${listed(columns)}`,
    );

  const obsAt = names.indexOf(obs);
  const [unit, period] = (hourAt < 0 ? DAILY : HOURLY).get(obs) ?? [];
  const hasTrace = WITH_TRACE.includes(obs);
  const ignored = columns.filter((name) => name !== obs);
  const kind = hourAt < 0 ? "daily" : "hourly";
  const parts = [
    unit === undefined
      ? `${obs} was taken as it is`
      : `${obs} was turned from 0.1 ${unit} into ${unit}${hasTrace ? ", with -1 (a trace) as 0" : ""}`,
    hourAt >= 0 && `${names[hourAt]} is the end of the hour, in UTC`,
    ignored.length > 0 && `ignored ${listed(ignored)}`,
  ];
  const text = `${file} is a KNMI ${kind} file: ${parts.filter(Boolean).join("; ")}`;
  remarks.note("provider-format", text, { provider: "KNMI", units: unit, ignored });
  return {
    header: ["STN", "YYYYMMDD", obs],
    roles: { station: "STN", time: "YYYYMMDD", obs, members: [] },
    units: new Map(unit === undefined ? [] : [[obs, unit]]),
    period,
    convert(cells) {
      const time = hourAt < 0 ? cells[1] : `${cells[1].trim()} ${cells[hourAt].trim()}:00`;
      return [[cells[0], time, unit === undefined ? cells[obsAt] : fromTenths(cells[obsAt], unit, hasTrace)]];
    },
  };
}

/** Daily and hourly files of the Royal Netherlands Meteorological Institute, from weather stations and rain gauges. */
export const knmi: Provider = {
  recognise({ head, heading }) {
    const [station, date, ...rest] = heading.names;
    if (station !== "STN" || date !== "YYYYMMDD" || rest.length === 0) return undefined;
    // A user's own table may borrow the first two names.
    const isSigned = head.slice(0, heading.index).some(({ cells }) => cells.join().includes("(KNMI)"));
    const isKnown = (name: string): boolean => isHour(name) || DAILY.has(name) || HOURLY.has(name);
    return isSigned || rest.some(isRain) || rest.every(isKnown) ? heading : undefined;
  },
  dialect,
};
