import { TailcastError } from "@tailcast/core";
import { fileAndLine, type RawTable, type StatedPeriod } from "../../raw/raw-table";
import { HOUR } from "../../spelling/calendar";
import { hoursInName } from "../../spelling/column-names";

/** What the files state of each raw row's period, as in {@link StatedPeriod}. NaN is where a file does not. */
export interface StatedPeriods extends Pick<StatedPeriod, "statistic"> {
  readonly hours?: Float64Array;
  readonly endsAfter?: Float64Array;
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

/** The periods that the files state: by their first and last time in each row, for a whole file, or in the name of its values. */
export function statedPeriods(
  raw: RawTable,
  time: Float64Array | undefined,
  { start, end }: { start?: Float64Array; end?: Float64Array },
  valueName: string,
): StatedPeriods {
  const statistic = raw.files.find(({ period }) => period?.statistic)?.period?.statistic;
  if (!start || !end || !time)
    return {
      statistic,
      hours: byRow(raw, "hours") ?? byName(raw, valueName),
      endsAfter: byRow(raw, "endsAfter"),
    };
  const hours = end.map((at, row) => (at - start[row]) / HOUR);
  const row = hours.findIndex((length) => length < 0);
  if (row >= 0)
    throw new TailcastError(
      "BAD_DATA",
      `${fileAndLine(raw, row)}: the period ends before it starts; mend it`,
    );
  return { statistic, hours, endsAfter: end.map((at, i) => (at - time[i]) / HOUR) };
}
