import {
  createRandom,
  type Distributions,
  deriveSeed,
  type ForecastTable,
  selectRows,
  TailcastError,
} from "@tailcast/core";
import { blankColumn, say } from "@tailcast/core/internal";

/** What puts the members of some rows in order. */
export interface Ranking {
  /** The rows as they were given, with all their members. Where they have no times, their places stand in. */
  readonly raw: Pick<ForecastTable, "members" | "station" | "lead"> & { readonly time: Float64Array };
  readonly seed: number;
}

/** A column for each raw member, to be filled in. */
export function blankScenarios(raw: ForecastTable): Float64Array[] {
  if (raw.members.length < 2)
    throw new TailcastError(
      "BAD_DATA",
      say`${{ option: "scenarios" }} takes its order from an ensemble, and these forecasts have none; name its columns in ${{ option: "members" }}, or leave it out`,
    );
  return raw.members.map(() => blankColumn(raw.rows));
}

export function rankingOf(table: ForecastTable, rows: Int32Array, seed: number): Ranking {
  const { members, station, lead, time = new Float64Array(rows) } = selectRows(table, rows);
  return { raw: { members, station, lead, time }, seed };
}

/** A row's members that are present, from the lowest up. Ties are drawn by the row's own keys, so other rows do not matter. */
function rankOrder({ raw: { members, time, station, lead }, seed }: Ranking, row: number): number[] {
  const keys = [time[row], station?.names[station.codes[row]] ?? "", lead?.[row] ?? ""];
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
export function scenariosOf(ranking: Ranking, distributions: Distributions): Float64Array[] {
  const scenarios = ranking.raw.members.map(() => blankColumn(distributions.length));
  for (let row = 0; row < distributions.length; row++) {
    const order = rankOrder(ranking, row);
    for (const [rank, m] of order.entries())
      scenarios[m][row] = distributions.quantile(row, (rank + 1) / (order.length + 1));
  }
  return scenarios;
}
