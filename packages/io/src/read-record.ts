import { type ForecastTable, type Reported, TailcastError } from "@tailcast/core";
import { ignoredOptions, reported, say, traitsOf } from "@tailcast/core/internal";
import { readRaw } from "./formats/read-raw";
import { agreeUnits } from "./interpret/amounts/agree-units";
import { joinSpellings, nameByPosition } from "./interpret/cases/stations";
import { withinDates } from "./interpret/cases/within-dates";
import { type Settled, settleColumns } from "./interpret/columns/settle-columns";
import { fileOf, withTable } from "./interpret/draft";
import { columnsOfObservations } from "./interpret/observations/read-observations";
import { stackStations } from "./interpret/observations/station-columns";
import { withYearsAsDates } from "./interpret/observations/years";
import { ratesToAmounts } from "./interpret/periods/rates";
import { observedStatistic } from "./interpret/periods/statistic";
import { DATE_PARTS, VALUE_NAME } from "./interpret/roles/usual-names";
import type { ReadOptions } from "./options/read-options";
import { settleOptions } from "./options/settle-options";
import type { RawColumn } from "./raw/raw-column";
import type { RawTable } from "./raw/raw-table";
import { Remarks } from "./raw/remarks";
import type { Source } from "./raw/source";
import { isBookkeeping, isCoordinate, isUsual } from "./spelling/column-names";

const RECORD_KEYS = [
  "obs",
  "obsTime",
  "obsStation",
  "obsUnits",
  "obsStatistic",
  "obsParameter",
  "missing",
  "dateOrder",
  "decimal",
  "encoding",
  "sheet",
  "variable",
  "from",
  "to",
] as const;

/** How to understand files of observations. Each option is as in `readTable`. */
export type RecordOptions = Pick<ReadOptions, (typeof RECORD_KEYS)[number]>;

/** Observations, with their times and stations where the files have them. The table has no forecasts. */
export interface RecordReading extends Reported {
  readonly table: ForecastTable;
}

/** The columns that are stations, unless the table has one of stations or of values: those with numbers, and beside several such, the empty ones. */
function possibleStations({ columns }: RawTable): string[] {
  if (columns.filter(({ name }) => isUsual(name, [VALUE_NAME])).length === 1) return [];
  const unnamed = columns.filter(
    ({ name }) => !isCoordinate(name) && !isBookkeeping(name) && !isUsual(name, DATE_PARTS),
  );
  const filled = unnamed.filter(
    (column) => (column.codes?.includes(-1) ?? true) && column.values.some(Number.isFinite),
  );
  const isEmpty = ({ words, values }: RawColumn): boolean => words.length === 0 && values.every(Number.isNaN);
  return unnamed
    .filter((column) => filled.includes(column) || (filled.length > 1 && isEmpty(column)))
    .map(({ name }) => name);
}

/** A row per time and station. A lone column of values names no station. */
function stacked(settled: Settled, stations: readonly string[], remarks: Remarks): Settled {
  const { members } = settled.table;
  if (members.length > 1) {
    remarks.add(columnsOfObservations(settled));
    return stackStations(settled, stations);
  }
  const [obs = settled.roles.obs] = settled.roles.members;
  const long = withTable(
    { ...settled, roles: { ...settled.roles, obs, members: [] } },
    { obs: members[0] ?? settled.table.obs, members: [] },
  );
  remarks.add(columnsOfObservations(long));
  return nameByPosition(joinSpellings(long, remarks), false);
}

/**
 * Reads observations alone, as `returnLevels` takes them: a row per time and station, or a column per station. The
 * time may be a bare year, or absent. Rain that states its unit is converted to mm.
 */
export async function readRecord(
  sources: readonly Source[],
  given: RecordOptions = {},
): Promise<RecordReading> {
  if (sources.length === 0)
    throw new TailcastError("BAD_OPTION", "there is nothing to read; give at least one file");
  const known = Object.fromEntries(RECORD_KEYS.map((key) => [key, given[key]]));
  const { obsTime, obsStation: station, ...options } = settleOptions(known).options;
  const remarks = new Remarks();
  remarks.add(...ignoredOptions("readRecord", given, RECORD_KEYS));
  const cells = await readRaw(sources, { ...options, time: obsTime, station }, "observations");
  const { raw, time } = withYearsAsDates(cells, obsTime);
  const stations = possibleStations(raw);
  const settled = settleColumns(raw, { ...options, time, station }, "observations", remarks, stations);
  const amounts = ratesToAmounts(stacked(settled, stations, remarks), "observations", options, remarks);
  const record = withinDates(amounts, options, remarks);
  const { value, isStated } = observedStatistic(record, traitsOf(options.variable).statistic, options);
  const { overruled, value: unit } = record.obsUnit ?? {};
  // Forecasts beside the observations would show a wrong unit, and a record has none.
  if (overruled)
    remarks.warn(
      "unit-overruled",
      say`${fileOf(record)} was read in ${overruled}, as it states, and ${{ option: "obsUnits", value: unit?.name }} overrules that; leave it out unless the file is wrong`,
      { stated: overruled, units: unit?.name },
    );
  const observations = { columns: [record.table.obs as Float64Array], unit: record.obsUnit };
  const { units } = agreeUnits(fileOf(record), { columns: [] }, observations, options, remarks);
  return {
    table: { ...record.table, lead: undefined, units, statistic: isStated ? value : undefined },
    ...reported(remarks.all),
  };
}
