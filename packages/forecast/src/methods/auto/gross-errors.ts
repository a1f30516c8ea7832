import { type Cases, type MethodContext, type Remark, sortedQuantile } from "@tailcast/core";
import { note, pick, rowsWhere, traitsOf } from "@tailcast/core/internal";
import { meanAndSpread } from "@tailcast/regression/internal";
import { rowsByStation } from "../../cases/cases";
import { FORECAST_SHARE, outlierPhrase } from "../../cases/outliers";
import type { WorkingScale } from "./working-scale";

/** A large error is one that a tenth of those on its side pass. */
const LARGE_LEVEL = 0.9;
/** A gross error lies this many large errors beyond the ensemble. With exponential errors, 1 in 30,000 on a side does. */
const MARGIN = 4.5;
/** Where forecasts have little skill that is very far, so rain of this many large wet days beyond them is gross too. */
const WET_DAYS = 5;
/** For its own station's terms, a gross error counts up to this many margins: a gauge that often has them is unsure. */
const STATION_MARGINS = 2;
/** The errors on a side that it takes to tell a large one: among all rows, and at one station. */
const FEWEST = { pool: 20, station: 50 };
/** An error this small on the working scale is rounding. */
const ROUNDING = 1e-9;

/** Observations with their gross errors drawn in. */
export interface Limited {
  /** In their own units. */
  readonly observed: Float64Array;
  /** On the working scale. */
  readonly y: Float64Array;
  /** The same with far looser limits, for the terms of the stations. */
  readonly loose: Float64Array;
  readonly notes: readonly Remark[];
}

/** The large one among the values above zero, or NaN if they are too few. */
function largeOf(values: Float64Array, fewest: number): number {
  const positive = pick(
    values,
    rowsWhere(values.length, (row) => values[row] > ROUNDING),
  ).sort();
  return positive.length >= fewest ? sortedQuantile(positive, LARGE_LEVEL) : Number.NaN;
}

/**
 * Judges each observation against its own forecast, less its station's median error. One that lies far beyond the
 * ensemble still counts as a large error, and no more. An amount of which a member forecast a third is never limited.
 */
export function limitGrossErrors(
  cases: Cases,
  given: Float64Array,
  scale: WorkingScale,
  { variable, keepOutliers }: MethodContext,
): Limited {
  const raw = given.map(scale.to);
  if (keepOutliers || traitsOf(variable).isUnknown) return { observed: given, y: raw, loose: raw, notes: [] };
  const { centre, spread } = scale.momentsOf(cases);
  // Forecasts that vary more than the observations do are not taken at face value.
  const trust = 1 / Math.max(1, meanAndSpread(centre).spread);
  const reach = centre.map((value, row) =>
    cases.ensemble ? scale.to(cases.ensemble.max[row]) - value : 2 * (spread?.[row] ?? 0),
  );
  const errors = raw.map((value, row) => value - trust * centre[row]);
  const stations = [...rowsByStation(cases).values()];
  for (const rows of stations) {
    const bias = sortedQuantile(pick(errors, rows).sort(), 0.5);
    for (const row of rows) errors[row] -= bias;
  }

  const hasFloor = Number.isFinite(scale.floor);
  const largeWetDay = largeOf(
    raw.map((value) => value - scale.floor),
    FEWEST.pool,
  );
  const widest =
    (traitsOf(variable).hasDryDays && Math.sqrt(WET_DAYS) * largeWetDay) || Number.POSITIVE_INFINITY;
  const [observed, y, loose] = [given.slice(), raw.slice(), raw.slice()];
  for (const side of hasFloor ? [1] : [1, -1]) {
    const outwards = errors.map((error) => side * error);
    const pooled = largeOf(outwards, FEWEST.pool);
    for (const rows of stations) {
      const large = Math.max(pooled, largeOf(pick(outwards, rows), FEWEST.station) || 0);
      const margin = Math.min(MARGIN * large, (widest * large) / pooled);
      for (const row of rows) {
        const beyond = outwards[row] - reach[row];
        const edge = raw[row] - side * beyond;
        if (!(beyond > margin) || (hasFloor && scale.from(edge) > FORECAST_SHARE * given[row])) continue;
        y[row] = edge + side * Math.min(large, margin);
        loose[row] = edge + side * Math.min(beyond, STATION_MARGINS * margin);
        observed[row] = scale.from(y[row]);
      }
    }
  }
  const limited = rowsWhere(cases.length, (row) => y[row] !== raw[row]);
  const finding = "far beyond its forecast, so its influence is limited";
  return {
    observed,
    y,
    loose,
    notes:
      limited.length > 0 ? [note("outliers-limited", ...outlierPhrase(cases, given, limited, finding))] : [],
  };
}
