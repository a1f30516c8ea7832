import { type Labels, TailcastError } from "@tailcast/core";
import { HOUR } from "@tailcast/core/internal";
import { fileAndLine, type RawTable, type StatedPeriod } from "../../raw/raw-table";
import { parseClock } from "../../spelling/calendar";
import { bestNamed, hoursInName, isUsual } from "../../spelling/column-names";
import { parseLead } from "../../spelling/lead";
import type { ColumnParser } from "../columns/column-parser";
import type { Draft } from "../draft";
import type { Roles } from "../roles/roles";
import { RANGE_NAME, START_STEP_NAME } from "../roles/usual-names";

/** What the files state of each raw row's period, as in {@link StatedPeriod}. NaN is where a file does not. */
export interface StatedPeriods extends Pick<StatedPeriod, "statistic" | "totals"> {
  readonly hours?: Float64Array;
  readonly endsAfter?: Float64Array;
  /** The column whose name gives its values per hour, if nothing else states their period. */
  readonly rateName?: string;
}

function byRow(raw: RawTable, field: "hours" | "endsAfter"): Float64Array | undefined {
  if (raw.files.every(({ period }) => period?.[field] === undefined)) return undefined;
  const values = new Float64Array(raw.rows);
  for (const { period, firstRow } of raw.files) values.fill(period?.[field] ?? Number.NaN, firstRow);
  return values;
}

function byName({ rows }: RawTable, name: string): Float64Array | undefined {
  const hours = hoursInName(name);
  return hours === undefined ? undefined : new Float64Array(rows).fill(hours);
}

function byColumn(parser: ColumnParser, { periodHours: name }: Roles): Float64Array | undefined {
  if (name === undefined) return undefined;
  const hours = parser.numbers(name).slice();
  const row = hours.findIndex((length) => length < 0);
  if (row >= 0) throw parser.cellError(name, row, "a period cannot be negative; mend it");
  return hours;
}

/** Whether the values are totals, which all files must say alike. */
function totalsOf({ files }: RawTable): StatedPeriod["totals"] {
  const [ofTotals, other] = [
    files.find(({ period }) => period?.totals),
    files.find(({ period }) => !period?.totals),
  ];
  if (ofTotals && other)
    throw new TailcastError(
      "BAD_DATA",
      `${ofTotals.name} holds running totals, and ${other.name} is no such GRIB; extract the GRIB to a table first`,
    );
  return ofTotals?.period?.totals;
}

/** The hours from `startStep`, or from the start of a `stepRange`, to the lead. ECMWF's older totals give no span there. */
function bySteps(
  parser: ColumnParser,
  { columns }: RawTable,
  lead: Float64Array | undefined,
): Float64Array | undefined {
  const [start, range] = [bestNamed(columns, [START_STEP_NAME]), bestNamed(columns, [RANGE_NAME])];
  const starts = start ? parser.leads(start.name) : range && rangeStarts(parser.labels(range.name));
  const hours = starts && lead?.map((end, row) => end - starts[row]);
  return hours?.some((length) => length > 0) ? hours : undefined;
}

function rangeStarts({ names, codes }: Labels): Float64Array {
  const starts = names.map((word) => parseLead(word.split("-")[0]));
  return Float64Array.from(codes, (code) => starts[code]);
}

/** Observations whose hours count up to 24 are stamped with the ends of their steps. */
function byHour24(parser: ColumnParser, { rows }: RawTable, { time, hour }: Roles): Float64Array | undefined {
  const isLast = (word: string): boolean => (hour ? parseClock(word) === 24 : /[ T]24:00/.test(word));
  const name = hour ?? time;
  return name !== undefined && parser.labels(name).names.some(isLast) ? new Float64Array(rows) : undefined;
}

/** Whether some of a table's columns give each row a period of its own. */
export function hasPeriodsByRow(names: readonly string[], { periodEnd, periodHours }: Roles): boolean {
  const isStart = (name: string): boolean => isUsual(name, [START_STEP_NAME, RANGE_NAME]);
  return (periodEnd ?? periodHours) !== undefined || names.some(isStart);
}

/**
 * The periods that the files state: by their first and last time or step in each row, for a whole file, or in the name
 * of its values.
 */
export function statedPeriods(
  parser: ColumnParser,
  { raw, roles, content, table: { time, lead } }: Draft & { roles: Roles },
  { start, end }: { start?: Float64Array; end?: Float64Array },
  valueName: string,
): StatedPeriods {
  const statistic = raw.files.find(({ period }) => period?.statistic)?.period?.statistic;
  const totals = totalsOf(raw);
  if (!start || !end || !time) {
    const hours = byRow(raw, "hours") ?? byColumn(parser, roles) ?? bySteps(parser, raw, lead);
    return {
      statistic,
      totals,
      hours: hours ?? byName(raw, valueName),
      endsAfter:
        byRow(raw, "endsAfter") ?? (content === "observations" ? byHour24(parser, raw, roles) : undefined),
      rateName: !hours && hoursInName(valueName) === 1 ? valueName : undefined,
    };
  }
  const hours = end.map((at, row) => (at - start[row]) / HOUR);
  const row = hours.findIndex((length) => length < 0);
  if (row >= 0)
    throw new TailcastError(
      "BAD_DATA",
      `${fileAndLine(raw, row)}: the period ends before it starts; mend it`,
    );
  return { statistic, hours, endsAfter: end.map((at, i) => (at - time[i]) / HOUR) };
}
