import { type EnsembleSummary, type ForecastTable, TailcastError } from "@tailcast/core";

/** The trimmed mean drops this share of the members at each end. */
const TRIM = 0.1;

function rankOf(predictor: string): number | undefined {
  return predictor.startsWith("rank:") ? Number(predictor.slice("rank:".length)) : undefined;
}

/** Whether a predictor is computed from the members, and so is no column. */
export function isFromMembers(predictor: string): boolean {
  return ["max", "mean", "trimmed-mean"].includes(predictor) || rankOf(predictor) !== undefined;
}

/** A column of numbers by its name, in any letter case. */
export function findColumn(table: ForecastTable, name: string): Float64Array | undefined {
  return (
    table.numbers.get(name) ??
    [...table.numbers].find(([known]) => known.toLowerCase() === name.toLowerCase())?.[1]
  );
}

/** As {@link findColumn}, but a missing column is an error that names the flag which asked for it. */
export function columnFor(table: ForecastTable, name: string, flag: string): Float64Array {
  const column = findColumn(table, name);
  if (column) return column;
  const known = [...table.numbers.keys()];
  const choices =
    known.length > 0
      ? `there are ${known.slice(0, 8).join(", ")}${known.length > 8 ? ", …" : ""}`
      : "there are none beside the members";
  throw new TailcastError("BAD_DATA", `${flag} needs a column of numbers called "${name}"; ${choices}`);
}

/** The predictor to use, checked against the table. */
export function checkPredictor(table: ForecastTable, given: string | undefined): string {
  const size = table.members.length;
  if (given === undefined) {
    if (size > 0) return "max";
    if (findColumn(table, "fcst")) return "fcst";
    throw new TailcastError(
      "BAD_DATA",
      "there are no members and no fcst column; name the forecast with --members, --predictor or --covariates",
    );
  }
  if (size === 0 || !isFromMembers(given)) {
    if (isFromMembers(given) && !findColumn(table, given)) {
      throw new TailcastError(
        "BAD_DATA",
        `the predictor ${given} needs members, and there are none; name them with --members`,
      );
    }
    columnFor(table, given, "--predictor");
    return given;
  }
  const rank = rankOf(given);
  if (rank !== undefined && !(Number.isInteger(rank) && rank >= 1 && rank <= size)) {
    throw new TailcastError(
      "BAD_OPTION",
      `--predictor ${given} needs a rank from 1 (the lowest member) to ${size}`,
    );
  }
  return given;
}

/** A predictor that is computed from the members. A rank is rescaled in a row that misses some. */
export function predictorOf(ensemble: EnsembleSummary, predictor: string): Float64Array {
  if (predictor === "max" || predictor === "mean") return ensemble[predictor];
  const rank = rankOf(predictor);
  return ensemble.max.map((_, row) => {
    const sorted = ensemble.sorted(row);
    if (rank !== undefined) return sorted[Math.ceil((rank * sorted.length) / ensemble.size) - 1];
    const cut = Math.floor(TRIM * sorted.length);
    return (
      sorted.subarray(cut, sorted.length - cut).reduce((sum, value) => sum + value) /
      (sorted.length - 2 * cut)
    );
  });
}
