import { type ForecastTable, quantileLevel, selectRows } from "@tailcast/core";
import type { Evaluation } from "@tailcast/forecast";
import type { OutputColumn } from "./csv";
import { quantileName } from "./prediction-columns";
import { keyColumns } from "./table-columns";

/**
 * Out-of-fold forecasts in the form that `verify` reads: the key columns, `obs`, `fold`, `method` and
 * `q0.99`…, with a row for each row of the table and method. A row that was not scored has no fold or quantiles.
 */
export function evaluationColumns(
  table: ForecastTable,
  { forecasts, foldLabels, levels }: Evaluation,
): OutputColumn[] {
  const count = forecasts.length;
  const rows = new Int32Array(table.rows * count).map((_, i) => Math.floor(i / count));
  const codes = rows.map((_, i) => i % count);
  const long = selectRows(
    { ...table, members: [], numbers: new Map([["fold", foldLabels]]), texts: new Map() },
    rows,
  );
  return [
    ...keyColumns(long),
    { name: "obs", values: long.obs as Float64Array },
    { name: "fold", values: long.numbers.get("fold") as Float64Array },
    { name: "method", values: { names: forecasts.map(({ method }) => method), codes } },
    ...levels.map((level, j) => ({
      name: quantileLevel(quantileName(level)) === level ? quantileName(level) : `q${level}`,
      values: new Float64Array(rows.length).map((_, i) => forecasts[codes[i]].quantiles[j][rows[i]]),
    })),
  ];
}
