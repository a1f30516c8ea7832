import type { Numbers, Side, TableLike } from "@tailcast/core";
import { chanceName, checkTable, levelText } from "@tailcast/core/internal";
import { keyColumns, labelColumns, plainKeyColumns } from "./key-columns";
import { namedApart, type OutputColumn } from "./output";
import { obsColumns, unitColumns, windowColumns } from "./table-columns";

/** What is written of the result of `predict`. Writers take it as a type parameter, so a literal may have more fields. */
export interface PredictionLike {
  readonly dry: Numbers;
  readonly quantiles: readonly {
    readonly level: number;
    readonly values: Numbers;
    readonly interval?: { readonly low: Numbers; readonly high: Numbers };
  }[];
  readonly exceedances: readonly {
    readonly amount: number;
    readonly side?: Side;
    readonly values: Numbers;
  }[];
  readonly thresholds?: readonly { readonly label: string; readonly side?: Side; readonly values: Numbers }[];
  readonly rowNotes: readonly string[];
}

/** The name of a quantile's column. */
export function quantileName(level: number): string {
  return `q${levelText(level)}`;
}

/** The columns from `dry` to `note`. */
export function resultColumns(prediction: PredictionLike): OutputColumn[] {
  return [
    { name: "dry", values: prediction.dry },
    ...prediction.quantiles.map(({ level, values }) => ({ name: quantileName(level), values })),
    ...prediction.quantiles.flatMap(({ level, interval }) =>
      Object.entries(interval ?? {}).map(([end, values]) => ({
        name: `${quantileName(level)}_${end}`,
        values,
      })),
    ),
    ...[...prediction.exceedances, ...(prediction.thresholds ?? [])].map((event) => ({
      name: chanceName(event),
      values: event.values,
    })),
    { name: "note", values: prediction.rowNotes },
  ];
}

/**
 * The key columns, `dry`, `q0.99`…, `q0.99_low`, `q0.99_high`…, `exceed20`…, `below0`…, `exceed_LABEL`…, `below_LABEL`… and
 * `note`, with a row for each row of the table. What `verify` needs comes after them, so that their places do not depend on it: `obs` and `units` where the
 * table has them, `period_hours` for sums over a period, and the other columns that tell its rows apart.
 */
export function predictionColumns<Prediction extends PredictionLike>(
  given: TableLike,
  prediction: Prediction,
): OutputColumn[] {
  const table = checkTable(given);
  const columns = [
    ...keyColumns(table),
    ...resultColumns(prediction),
    ...obsColumns(table),
    ...unitColumns(table),
    ...windowColumns(table),
    ...plainKeyColumns(table),
  ];
  return [...columns, ...namedApart(labelColumns(table), columns)];
}
