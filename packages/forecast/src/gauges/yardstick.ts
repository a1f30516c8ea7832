import type { ForecastTable } from "@tailcast/core";
import { pick } from "@tailcast/core/internal";
import { forecastColumn } from "../options/predictor";
import type { Settings } from "../options/settings";
import type { MethodForecasts } from "../scores/scores";
import { ensembleMeans, requireColumn } from "../table/columns";
import type { ForecastKind, Yardstick } from "./records";

/** Rain is skewed, so its mean lies near this level. For other variables that is still close to the centre. */
const CENTRAL_LEVEL = 0.7;
/** A quantile further than this from that level is not of the observations' size. */
const CENTRAL_REACH = 0.21;

function columnYardstick(values: Float64Array, kind: ForecastKind): Yardstick {
  return { kind, has: (row) => Number.isFinite(values[row]), at: (rows) => pick(values, rows) };
}

/** The ensemble's mean, or else the column that a table's single forecast usually has. */
export function plainYardstick(table: ForecastTable): Yardstick | undefined {
  if (table.members.length > 0) return columnYardstick(ensembleMeans(table), "centre");
  const name = forecastColumn(table);
  return name === undefined ? undefined : columnYardstick(requireColumn(table, name, "predictor"), "centre");
}

/** For a fit. Any other predictor may be in its own unit, or of another quantity. */
export function trainingYardstick(table: ForecastTable, { predictor }: Settings): Yardstick {
  return plainYardstick(table) ?? columnYardstick(requireColumn(table, predictor, "predictor"), "predictor");
}

/** For forecasts that were made elsewhere: without a plain forecast, the most central quantile, or else a chance. */
export function givenYardstick(
  table: ForecastTable,
  levels: readonly number[],
  forecasts: readonly MethodForecasts[],
): Yardstick | undefined {
  const plain = plainYardstick(table);
  const given = forecasts.find(({ role }) => role !== "climatology");
  if (plain || !given) return plain;
  if (levels.length === 0) {
    const [{ side, values } = {}] = given.exceedances ?? [];
    // A yardstick rises with the observation.
    return (
      values && columnYardstick(side === "below" ? values.map((chance) => 1 - chance) : values, "predictor")
    );
  }
  const distances = levels.map((level) => Math.abs(level - CENTRAL_LEVEL));
  const nearest = distances.indexOf(Math.min(...distances));
  const far = levels[nearest] > CENTRAL_LEVEL ? "quantile" : "predictor";
  return columnYardstick(given.quantiles[nearest], distances[nearest] < CENTRAL_REACH ? "centre" : far);
}
