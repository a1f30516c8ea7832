import type { ForecastTable } from "@tailcast/core";
import type { Prediction } from "@tailcast/forecast";
import type { OutputColumn } from "./csv";
import { keyColumns } from "./table-columns";

/** The name of a quantile's column. Six digits tell 51/52 from its neighbours; a level nearer 1 keeps them all. */
export function quantileName(level: number): string {
  return `q${level > 0.9999 ? level : Number(level.toPrecision(6))}`;
}

/** The key columns, `dry`, `q0.99`…, `q0.99_low`, `q0.99_high`…, `exceed20`… and `note`, with a row for each row of the table. */
export function predictionColumns(table: ForecastTable, prediction: Prediction): OutputColumn[] {
  return [
    ...keyColumns(table),
    { name: "dry", values: prediction.dry },
    ...prediction.quantiles.map(({ level, values }) => ({ name: quantileName(level), values })),
    ...prediction.quantiles.flatMap(({ level, interval }) =>
      Object.entries(interval ?? {}).map(([end, values]) => ({
        name: `${quantileName(level)}_${end}`,
        values,
      })),
    ),
    ...prediction.exceedances.map(({ amount, values }) => ({ name: `exceed${amount}`, values })),
    { name: "note", values: prediction.rowNotes },
  ];
}
