import { type Labels, type Statistic, TailcastError } from "@tailcast/core";
import { gatheredAs, HOUR, STATISTIC_WORDS, STATISTICS } from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import { fileAndLine, type RawTable, type StatedPeriod } from "../../raw/raw-table";
import { parseClock } from "../../spelling/calendar";
import { bestNamed, hoursInName, isUsual, splitUnit } from "../../spelling/column-names";
import { parseLead } from "../../spelling/lead";
import { statisticNamed } from "../../spelling/statistic";
import { quoted } from "../../spelling/wording";
import type { ColumnParser } from "../columns/column-parser";
import { type Draft, fileOf } from "../draft";
import { isBeforeStatistics } from "../memory/format-3";
import type { Roles } from "../roles/roles";
import { RANGE_NAME, START_STEP_NAME } from "../roles/usual-names";

/** What the files state of each raw row's period, as in {@link StatedPeriod}. NaN is where a file does not. */
export interface StatedPeriods
  extends Pick<StatedPeriod, "statistic" | "isNewlyRead" | "obsStatistic" | "totals"> {
  readonly hours?: Float64Array;
  readonly endsAfter?: Float64Array;
  /** The hours of lead at which totals restart, where an option says so. */
  readonly bucket?: number;
}

function byRow(raw: RawTable, field: "hours" | "endsAfter"): Float64Array | undefined {
  if (raw.files.every(({ period }) => period?.[field] === undefined)) return undefined;
  const values = new Float64Array(raw.rows);
  for (const { period, firstRow } of raw.files) values.fill(period?.[field] ?? Number.NaN, firstRow);
  return values;
}

function byName({ rows }: RawTable, name: string, { model }: ReadOptions): Float64Array | undefined {
  const hours =
    hoursInName(name) ??
    (isBeforeStatistics(model) && splitUnit(name).unit?.per?.hours === 1 ? 1 : undefined);
  return hours === undefined ? undefined : new Float64Array(rows).fill(hours);
}

function byColumn(parser: ColumnParser, { periodHours: name }: Roles): Float64Array | undefined {
  if (name === undefined) return undefined;
  const hours = parser.numbers(name).slice();
  const row = hours.findIndex((length) => length < 0);
  if (row >= 0) throw parser.cellError(name, row, "a period cannot be negative; mend it");
  return hours;
}

/** The statistics that a column names. A row may leave it empty. */
function statisticsIn(parser: ColumnParser, name: string): (Statistic | undefined)[] {
  const { names, codes } = parser.labels(name);
  const odd = names.findIndex((word) => word !== "" && !statisticNamed(word));
  if (odd < 0) return names.map(statisticNamed);
  const problem = `${quoted(names[odd])} is no statistic; write one of ${STATISTICS.join(", ")}`;
  throw parser.cellError(name, codes.indexOf(odd), problem);
}

/** The statistic that the files state, for all their rows or in a column. They must be such that they combine alike. */
function statisticOf(
  parser: ColumnParser,
  { raw, roles }: Draft & { roles: Roles },
  field: "statistic" | "obsStatistic",
): Statistic | undefined {
  const name = roles[field];
  const stated = [
    ...raw.files.map(
      ({ period }) =>
        period?.[field] ?? (field === "statistic" && period?.hours === 0 ? "instant" : undefined),
    ),
    ...(name === undefined ? [] : statisticsIn(parser, name)),
  ].filter((own) => own !== undefined);
  const other = stated.find((own) => gatheredAs(own) !== gatheredAs(stated[0]));
  if (!other) return stated[0];
  throw new TailcastError(
    "BAD_DATA",
    `${fileOf({ raw })}${raw.files.length > 1 ? " and the files beside it hold" : " holds"} both ${STATISTIC_WORDS[stated[0]]} and ${STATISTIC_WORDS[other]}; give values of one kind`,
  );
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
  draft: Draft & { roles: Roles },
  { start, end }: { start?: Float64Array; end?: Float64Array },
  valueName: string,
  options: ReadOptions,
): StatedPeriods {
  const { raw, roles, content } = draft;
  const { time, lead } = draft.table;
  const statistic = statisticOf(parser, draft, "statistic");
  const obsStatistic = content === "observations" ? statistic : statisticOf(parser, draft, "obsStatistic");
  const isNewlyRead = !raw.files.some(({ period }) => period?.statistic && !period.isNewlyRead);
  const statistics = { statistic, isNewlyRead, obsStatistic };
  const totals = totalsOf(raw);
  if (!start || !end || !time) {
    const hours = byRow(raw, "hours") ?? byColumn(parser, roles) ?? bySteps(parser, raw, lead);
    return {
      ...statistics,
      totals,
      hours: hours ?? byName(raw, valueName, options),
      endsAfter:
        byRow(raw, "endsAfter") ?? (content === "observations" ? byHour24(parser, raw, roles) : undefined),
    };
  }
  const hours = end.map((at, row) => (at - start[row]) / HOUR);
  const row = hours.findIndex((length) => length < 0);
  if (row >= 0)
    throw new TailcastError(
      "BAD_DATA",
      `${fileAndLine(raw, row)}: the period ends before it starts; mend it`,
    );
  return { ...statistics, hours, endsAfter: end.map((at, i) => (at - time[i]) / HOUR) };
}
