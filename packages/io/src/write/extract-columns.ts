import type { TableLike } from "@tailcast/core";
import { checkTable } from "@tailcast/core/internal";
import { timeLabels } from "../raw/labels";
import { formatInstants, formatTimes } from "../spelling/time";
import { otherColumns } from "./key-columns";
import { namedApart, type OutputColumn } from "./output";
import { memberColumns, obsColumns, periodColumns, statisticColumns, unitColumns } from "./table-columns";

/**
 * A table as `tailcast extract` writes it, whatever its files called the columns: `date` (the valid time), `station`,
 * `lead` in hours, `obs`, `m1`…, then `units`, `period_hours` and `statistic` where they are known, and any other columns.
 */
export function extractColumns(given: TableLike): OutputColumn[] {
  const table = checkTable(given);
  const { time, station, lead, input } = table;
  // A date alone would be read back as the name of a day, and not as the midnight at which a period ends.
  const format = input?.namesDays === false ? formatInstants : formatTimes;
  const columns: OutputColumn[] = [
    ...(time ? [{ name: "date", values: timeLabels(time, format), isTime: true }] : []),
    ...(station ? [{ name: "station", values: station }] : []),
    ...(lead ? [{ name: "lead", values: lead }] : []),
    ...obsColumns(table),
    ...memberColumns(table),
    ...unitColumns(table),
    ...periodColumns(table),
    ...statisticColumns(table),
  ];
  return [...columns, ...namedApart(otherColumns(table), columns)];
}
