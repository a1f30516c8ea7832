import { type EventName, type Numbers, selectRows, type TableLike } from "@tailcast/core";
import { chanceName, checkTable, quantileLevel } from "@tailcast/core/internal";
import { keyColumns, plainKeyColumns } from "./key-columns";
import type { OutputColumn } from "./output";
import { quantileName } from "./prediction-columns";
import { obsColumns, unitColumns, windowColumns } from "./table-columns";

/** What is written of the result of `evaluate`. */
export interface EvaluationLike {
  readonly levels: readonly number[];
  readonly foldLabels: Numbers;
  /** For each method, a column of quantiles for each level, and of chances for any events. */
  readonly forecasts: readonly {
    readonly method: string;
    readonly quantiles: readonly Numbers[];
    readonly exceedances?: readonly (EventName & { readonly amount: number; readonly values: Numbers })[];
  }[];
}

/**
 * Out-of-fold forecasts in the form that `verify` reads: the key columns, `obs`, `fold`, `method`, `q0.99`…,
 * `exceed20`…, `below0`… and `units` if known, with a row for each row of the table and method. A row that was not scored has no fold or quantiles.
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
  const chances = new Set(forecasts.flatMap(({ exceedances = [] }) => exceedances.map(chanceName)));
  const stacked = (columns: readonly (Numbers | undefined)[]): Float64Array =>
    new Float64Array(rows.length).map((_, i) => columns[codes[i]]?.[rows[i]] ?? Number.NaN);
  return [
    ...keyColumns(long),
    ...obsColumns(long),
    { name: "fold", values: long.numbers.get("fold") as Float64Array },
    { name: "method", values: { names: forecasts.map(({ method }) => method), codes } },
    ...levels.map((level, j) => ({
      name: quantileLevel(quantileName(level)) === level ? quantileName(level) : `q${level}`,
      values: stacked(forecasts.map(({ quantiles }) => quantiles[j])),
    })),
    ...Array.from(chances, (name) => ({
      name,
      values: stacked(
        forecasts.map(({ exceedances }) => exceedances?.find((own) => chanceName(own) === name)?.values),
      ),
    })),
    ...unitColumns(long),
    ...windowColumns(long),
    ...plainKeyColumns(long),
  ];
}
