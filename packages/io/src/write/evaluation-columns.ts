import { checkTable, type Numbers, quantileLevel, selectRows, type TableLike } from "@tailcast/core";
import { keyColumns, plainKeyColumns } from "./key-columns";
import type { OutputColumn } from "./output";
import { quantileName } from "./prediction-columns";
import { obsColumns, unitColumns, windowColumns } from "./table-columns";

/** What is written of the result of `evaluate`. */
export interface EvaluationLike {
  readonly levels: readonly number[];
  readonly foldLabels: Numbers;
  /** For each method, a column of quantiles for each level. */
  readonly forecasts: readonly { readonly method: string; readonly quantiles: readonly Numbers[] }[];
}

/**
 * Out-of-fold forecasts in the form that `verify` reads: the key columns, `obs`, `fold`, `method`, `q0.99`… and
 * `units` if known, with a row for each row of the table and method. A row that was not scored has no fold or quantiles.
 */
export function evaluationColumns<Evaluation extends EvaluationLike>(
  given: TableLike,
  { forecasts, foldLabels, levels }: Evaluation,
): OutputColumn[] {
  const table = checkTable(given);
  const count = forecasts.length;
  const rows = new Int32Array(table.rows * count).map((_, i) => Math.floor(i / count));
  const codes = rows.map((_, i) => i % count);
  const long = selectRows(
    { ...table, members: [], numbers: new Map([["fold", foldLabels]]), texts: new Map() },
    rows,
  );
  return [
    ...keyColumns(long),
    ...obsColumns(long),
    { name: "fold", values: long.numbers.get("fold") as Float64Array },
    { name: "method", values: { names: forecasts.map(({ method }) => method), codes } },
    ...levels.map((level, j) => ({
      name: quantileLevel(quantileName(level)) === level ? quantileName(level) : `q${level}`,
      values: new Float64Array(rows.length).map((_, i) => forecasts[codes[i]].quantiles[j][rows[i]]),
    })),
    ...unitColumns(long),
    ...windowColumns(long),
    ...plainKeyColumns(long),
  ];
}
