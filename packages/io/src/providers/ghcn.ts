import type { Statistic } from "@tailcast/core";
import { note, say } from "@tailcast/core/internal";
import type { RawFile, RawTable } from "../raw/raw-table";
import { isUsual } from "../spelling/column-names";

/** The elements of GHCN-Daily that it keeps in tenths of their unit. */
const ELEMENTS = new Map<string, readonly [unit: string, statistic: Statistic]>([
  ["PRCP", ["0.1 mm", "sum"]],
  ["TMAX", ["0.1 degC", "max"]],
  ["TMIN", ["0.1 degC", "min"]],
  ["TAVG", ["0.1 degC", "mean"]],
  ["AWND", ["0.1 m/s", "mean"]],
  ...["WSF2", "WSF5", "WSFG"].map((name) => [name, ["0.1 m/s", "max"]] as const),
]);

/**
 * What is known of a file with a row for each element of GHCN-Daily, once one is picked. Users name its columns as they
 * like. NOAA's exports in whole units have decimals, so only whole numbers that state no unit are taken for tenths.
 */
export function asGhcn(file: RawFile, { columns }: RawTable, element: string, hasUnit: boolean): RawFile {
  const [unit, statistic] = ELEMENTS.get(element) ?? [];
  const values = columns.find(({ name }) => /^(?:data_?)?value$/i.test(name));
  if (!unit || !values || file.period) return file;
  const daily = { ...file, roles: { obs: values.name, ...file.roles }, period: { hours: 24, statistic } };
  if (
    hasUnit ||
    values.values.some((value) => value % 1) ||
    columns.some(({ name }) => isUsual(name, [/^units?$/]))
  )
    return daily;
  const text = say`${file.name}: ${element} is taken to be in ${unit}, as in GHCN-Daily; if not, give ${{ option: "obsUnits" }}`;
  return {
    ...daily,
    units: new Map([[values.name, unit]]),
    remarks: [...(file.remarks ?? []), note("provider-format", text, { provider: "GHCN", units: unit })],
  };
}
