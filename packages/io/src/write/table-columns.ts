import { checkTable, type Labels, type TableLike } from "@tailcast/core";
import { distinctKeys } from "../raw/labels";
import { formatTimes } from "../spelling/time";
import type { OutputColumn } from "./output";

function timeLabels(times: Float64Array): Labels {
  const { keys, codes } = distinctKeys(times.length, (row) => times[row]);
  return { names: formatTimes(keys), codes };
}

/** The time, station and lead columns that a table has, named as its file named them. */
export function keyColumns(table: TableLike): OutputColumn[] {
  const { time, station, lead, keyNames } = checkTable(table);
  const columns: OutputColumn[] = [];
  if (time) columns.push({ name: keyNames?.time ?? "time", values: timeLabels(time) });
  if (station) columns.push({ name: keyNames?.station ?? "station", values: station });
  if (lead) columns.push({ name: keyNames?.lead ?? "lead", values: lead });
  return columns;
}

/**
 * A whole table in the wide form that `readTable` reads: keys, `obs`, other columns, `m1`, `m2`, ….
 * Another column that has one of those names is written with "_other" after it.
 */
export function tableColumns(given: TableLike): OutputColumn[] {
  const table = checkTable(given);
  const first = [...keyColumns(table), ...(table.obs ? [{ name: "obs", values: table.obs }] : [])];
  const members = table.members.map((values, j) => ({ name: `m${j + 1}`, values }));
  const reserved = new Set([...first, ...members].map(({ name }) => name));
  const others = [...table.numbers, ...table.texts].map(([name, values]) => ({
    name: reserved.has(name) ? `${name}_other` : name,
    values,
  }));
  return [...first, ...others, ...members];
}
