import {
  createRandom,
  type Distributions,
  deriveSeed,
  type ForecastTable,
  TailcastError,
} from "@tailcast/core";
import { blankColumn } from "../../table/extract";

/** Calibrated members that are being filled in. */
export interface Scenarios {
  /** The table as it was given, with all its members. */
  readonly raw: ForecastTable;
  readonly seed: number;
  readonly members: readonly Float64Array[];
}

export function blankScenarios(raw: ForecastTable, seed: number): Scenarios {
  if (raw.members.length < 2)
    throw new TailcastError(
      "BAD_DATA",
      "`scenarios` takes its order from an ensemble, and these forecasts have none; name its columns in `members`, or leave it out",
    );
  return { raw, seed, members: raw.members.map(() => blankColumn(raw.rows)) };
}

/** A row's members that are present, from the lowest up. Ties are drawn by the row's own keys, so other rows do not matter. */
function rankOrder({ raw: { members, time, station, lead }, seed }: Scenarios, row: number): number[] {
  const keys = [time?.[row] ?? row, station?.names[station.codes[row]] ?? "", lead?.[row] ?? ""];
  const random = createRandom(deriveSeed(seed, "scenarios", ...keys));
  const values = members.map((member) => member[row]);
  const lots = members.map(random);
  return [...members.keys()]
    .filter((m) => !Number.isNaN(values[m]))
    .sort((a, b) => values[a] - values[b] || lots[a] - lots[b]);
}

/**
 * Ensemble copula coupling (Schefzik, Thorarinsdottir and Gneiting 2013): the i-th lowest of a row's m raw members is
 * replaced by the quantile at level i/(m+1). So a member that is wet at two stations, or on two days, stays so.
 */
export function fillScenarios(scenarios: Scenarios, rows: Int32Array, distributions: Distributions): void {
  for (const [i, row] of rows.entries()) {
    const order = rankOrder(scenarios, row);
    for (const [rank, m] of order.entries())
      scenarios.members[m][row] = distributions.quantile(i, (rank + 1) / (order.length + 1));
  }
}
