import type { ForecastTable } from "@tailcast/core";
import { eventNamed, pick, quantileLevel, rowsWhere } from "@tailcast/core/internal";
import { sampleCorrelation } from "simple-statistics";
import { ensembleMeans } from "../table/columns";

/** Words for the observation, and for what is worked out from it and a forecast. */
const FROM_OBS =
  /^(?:obs|observed|observations?|pit|errors?|err|(?:abs|sq)err(?:or)?|residuals?|resid|[tw]*crps|mae|rmse|pinball|brier|wis)$/;
/** Words that put such a value before the forecast, or make it the forecast's own, as a standard error is. */
const KNOWN_BEFORE =
  /^(?:lag(?:ged)?\d*|prev|previous|past|last|yesterday|clim|climatology|std|standard|\d+[dh]ago|ago)$/;

/** What `predict` writes beside its quantiles. */
const RESULT = /^(?:dry|exceed[-_\d].*|below-?\d.*|q[\d.]+_(?:low|high))$/i;

/** A column must differ from each of its extremes in this many rows, or it may follow the observations by chance. */
const FEWEST_DIFFERING = 10;

/** No forecast tells this well how far off the ensemble's mean will be, over this many rows. */
const MOST_CORRELATION = 0.98;
const FEWEST_CORRELATED = 30;
/** A smaller share of the variance is left only by a copy of the forecast. */
const ROUNDING = 1e-9;

function wordsOf(name: string): string[] {
  return name.toLowerCase().split(/[^a-z\d]+/);
}

/**
 * Whether a column, with the forecast, all but gives the observation, as their difference or an anomaly does. That
 * is so if its partial correlation with the observation, given the forecast, is next to 1.
 */
function completesObs(values: Float64Array, obs: Float64Array, forecast: Float64Array): boolean {
  const rows = rowsWhere(obs.length, (row) => !Number.isNaN(values[row] + obs[row] + forecast[row]));
  if (rows.length < FEWEST_CORRELATED) return false;
  const [x, y, z] = [values, obs, forecast].map((column) => Array.from(pick(column, rows)));
  const [xy, xz, yz] = [sampleCorrelation(x, y), sampleCorrelation(x, z), sampleCorrelation(y, z)];
  const unexplained = (1 - xz ** 2) * (1 - yz ** 2);
  return unexplained > ROUNDING && Math.abs(xy - xz * yz) > MOST_CORRELATION * Math.sqrt(unexplained);
}

function isNamedAfterObs(name: string): boolean {
  const words = wordsOf(name);
  if (words.includes("pit")) return true;
  return words.some((word) => FROM_OBS.test(word)) && !words.some((word) => KNOWN_BEFORE.test(word));
}

/** Whether a column only rises, or only falls, with the observation, as a copy, a logarithm or a mark of wet days does. */
function followsObs(values: Float64Array, obs: Float64Array, ascending: Int32Array): boolean {
  const rows = ascending.filter((row) => !Number.isNaN(values[row]));
  const [first, last] = [values[rows[0]], values[rows[rows.length - 1]]];
  for (let i = 1; i < rows.length; i++) {
    const step = values[rows[i]] - values[rows[i - 1]];
    if (step !== 0 && (obs[rows[i]] === obs[rows[i - 1]] || step * (last - first) < 0)) return false;
  }
  return [first, last].every((end) => rows.filter((row) => values[row] !== end).length >= FEWEST_DIFFERING);
}

/**
 * Those of a glob's matches that would give the observation away. A model's results may have been fitted to these very
 * observations, so they count too, unless the glob spells the start of their name.
 */
export function leakingColumns(table: ForecastTable, glob: string, names: readonly string[]): string[] {
  if (names.length === 0) return [];
  const { numbers, obs, members } = table;
  const isPredicted = numbers.has("dry");
  const isResult = (name: string): boolean =>
    RESULT.test(name) || (isPredicted && (quantileLevel(name) ?? eventNamed(name)) !== undefined);
  const ascending =
    obs && rowsWhere(obs.length, (row) => !Number.isNaN(obs[row])).sort((a, b) => obs[a] - obs[b]);
  const forecast = members.length > 0 ? ensembleMeans(table) : numbers.get("fcst");
  const completes = (name: string): boolean =>
    obs !== undefined &&
    forecast !== undefined &&
    !wordsOf(name).some((word) => KNOWN_BEFORE.test(word)) &&
    completesObs(numbers.get(name) as Float64Array, obs, forecast);
  return names.filter(
    (name) =>
      isNamedAfterObs(name) ||
      completes(name) ||
      (/^[*?]/.test(glob) && isResult(name)) ||
      (obs && ascending && followsObs(numbers.get(name) as Float64Array, obs, ascending)),
  );
}
