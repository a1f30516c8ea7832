import { type ForecastTable, TailcastError } from "@tailcast/core";
import { countText, distinctValues, HOUR, say } from "@tailcast/core/internal";
import type { Remarks } from "../../raw/remarks";
import { checkSeries } from "../cases/repeats";
import { RowIndex, seriesKey } from "../cases/row-index";
import { type Draft, fileOf } from "../draft";

/**
 * Looks up the observation that a row would get if `hours` were added to the time of every observation, or NaN.
 * A row of the same lead comes first, as leads may sum rain over different spans.
 */
function shiftedObs(
  table: ForecastTable,
  time: Float64Array,
  obs: Float64Array,
): (row: number, hours: number) => number {
  const series = [time, ...seriesKey(table, time)];
  const { lead } = table;
  const keys = lead && distinctValues(lead).length > 1 ? [[...series, lead], series] : [series];
  const indexes: RowIndex[] = [];
  return (row, hours) => {
    for (let j = 0; j < keys.length; j++) {
      indexes[j] ??= new RowIndex(keys[j], table.rows);
      const found = indexes[j].find(keys[j], row, -hours * HOUR);
      if (found >= 0) return obs[found];
    }
    return Number.NaN;
  };
}

/** The table's own observations, moved in time. With `mayLoseAll`, as on one morning, none need find a row. */
export function shiftObservations(
  draft: Draft,
  hours: number,
  mayLoseAll: boolean,
  remarks: Remarks,
): Float64Array | undefined {
  const { table } = draft;
  const { time, obs } = table;
  if (!obs) return undefined;
  const file = fileOf(draft);
  if (!time)
    throw new TailcastError(
      "BAD_DATA",
      say`${file} has no valid time for ${{ option: "shiftObs" }}; name its column with ${{ option: "time" }}`,
    );
  checkSeries(draft, time, [obs]);
  const lookUp = shiftedObs(table, time, obs);
  const shifted = obs.map((_, row) => lookUp(row, hours));
  const lacking = shifted.filter(Number.isNaN).length;
  if (lacking === table.rows && !mayLoseAll)
    throw new TailcastError(
      "BAD_DATA",
      say`${file}: no observation meets a forecast after a shift of ${hours} h; give ${{ option: "shiftObs" }} a whole number of time steps`,
    );
  remarks.note(
    "observations-shifted",
    `moved the observations by ${hours} h, which leaves ${countText(lacking, "row")} without one`,
    { hours, lacking },
  );
  return shifted;
}
