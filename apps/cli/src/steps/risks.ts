import type { ForecastTable } from "@tailcast/core";
import { chanceName } from "@tailcast/core/internal";
import type { Prediction, ThresholdChances } from "@tailcast/forecast";
import { isoTime, type Risk } from "../morning/summary";

/** The levels that the morning page shows. A plain amount is labelled as its column is. */
function levelsOf({ thresholds = [], exceedances, outlook, absent = [] }: Prediction): ThresholdChances[] {
  const amounts = exceedances.map((event) => ({
    label: chanceName(event),
    side: event.side,
    amounts: new Float64Array(event.values.length + absent.length).fill(event.amount),
    values: event.values,
  }));
  return [...thresholds, ...amounts, ...(outlook?.rare ? [outlook.rare] : [])];
}

/** Each station's highest chance of each level that it has, the greatest first, and those that are unknown last. */
export function risksOf({ rows, station, time }: ForecastTable, prediction: Prediction): Risk[] {
  const absent = prediction.absent ?? [];
  const risks = levelsOf(prediction).flatMap(({ label, side, amounts, values }) => {
    const peaks = new Map<string | null, number | undefined>();
    // The amounts go on past the rows, for the forecasts that the run lacks.
    for (let row = 0; row < amounts.length; row++) {
      if (Number.isNaN(amounts[row])) continue;
      const name = (row < rows ? station?.names[station.codes[row]] : absent[row - rows]?.station) ?? null;
      const peak = peaks.get(name);
      const isHigher = row < rows && values[row] > (peak === undefined ? -1 : values[peak]);
      peaks.set(name, isHigher ? row : peak);
    }
    return Array.from(peaks, ([name, row]) => ({
      station: name,
      label,
      ...(side === "below" && { side }),
      date: row === undefined || !time ? null : isoTime(time[row]),
      chance: row === undefined ? null : values[row],
    }));
  });
  return risks.sort((a, b) => (b.chance ?? -1) - (a.chance ?? -1));
}
