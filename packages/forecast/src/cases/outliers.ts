import { type Cases, type MethodContext, type Phrase, type Remark, sortedQuantile } from "@tailcast/core";
import { listText, note, pick, rowsWhere, say, traitsOf } from "@tailcast/core/internal";
import { namesAt } from "./cases";

/** An outlier is measured against the fourth most extreme value, or the one at this share, so that a few errors cannot hide each other. */
const LEAST_RANK = 4;
const RANK_SHARE = 0.001;
/** With fewer values than this on a side, nothing there can be called an outlier. */
const FEWEST = 20;
/** A value that the forecast came this close to is taken as real. */
export const FORECAST_SHARE = 1 / 3;
/** More than this would bury the rest of the note. */
const MOST_NAMED = 12;

const FINDING = "far beyond all others and its forecast, so it is left out of the fit";

function placeOf({ time, station }: Cases, row: number): string {
  const when =
    time && Number.isFinite(time[row]) ? ` on ${new Date(time[row]).toISOString().slice(0, 10)}` : "";
  return when + (station ? ` at ${station[row]}` : "");
}

/** The value beyond which an observation is an outlier, on the side where `inwards` starts. */
function limitOf(inwards: Float64Array, median: number, factor: number, none: number): number {
  const hasEnough = Math.sign(inwards[FEWEST - 1] - median) === Math.sign(none);
  const rank = Math.max(LEAST_RANK, Math.ceil(RANK_SHARE * inwards.length));
  return hasEnough ? median + factor * (inwards[rank - 1] - median) : none;
}

/** Names doubtful observations, says what is wrong with them and what was done, and gives the ways out. */
export function outlierPhrase(
  cases: Cases,
  observed: Float64Array,
  rows: Int32Array,
  finding: string,
): [Phrase, Remark["values"]] {
  const named = listText(
    Array.from(rows, (row) => `${observed[row]}${placeOf(cases, row)}`),
    MOST_NAMED,
  );
  const subject = rows.length > 1 ? "each of the observations" : "the observation";
  const stations = cases.station && [...new Set(namesAt({ names: cases.station, codes: rows }))];
  const first = rows.slice(0, MOST_NAMED);
  const times =
    cases.time && Array.from(pick(cases.time, first), (time) => (Number.isNaN(time) ? null : time));
  return [
    say`${subject} ${named} is ${finding}; if it is real, give ${{ option: "keepOutliers", value: true }}, and if not, list it in ${{ option: "missing" }} as the file writes it`,
    { observed: [...pick(observed, first)], times, rows: rows.length, stations },
  ];
}

/** The rows whose observations are plausible, and a note that names the others. `rows` is absent if it is all. */
export function plausibleRows(
  cases: Cases,
  observed: Float64Array,
  { variable, keepOutliers }: MethodContext,
): { rows?: Int32Array; notes: Remark[] } {
  const { length, predictor } = cases;
  const { outlierFactor } = traitsOf(variable);
  const ascending = observed.toSorted();
  const median = sortedQuantile(ascending, 0.5);
  const least = limitOf(ascending, median, outlierFactor, Number.NEGATIVE_INFINITY);
  const most = limitOf(ascending.toReversed(), median, outlierFactor, Number.POSITIVE_INFINITY);
  const isOutlier = (row: number): boolean => {
    const isForecast = (predictor[row] - median) / (observed[row] - median) > FORECAST_SHARE;
    return (observed[row] < least || observed[row] > most) && !isForecast && !keepOutliers;
  };
  const outliers = rowsWhere(length, isOutlier);
  if (outliers.length === 0) return { notes: [] };
  return {
    rows: rowsWhere(length, (row) => !isOutlier(row)),
    notes: [note("outliers-left-out", ...outlierPhrase(cases, observed, outliers, FINDING))],
  };
}
