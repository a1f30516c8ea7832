import { type ForecastTable, type Remark, TailcastError } from "@tailcast/core";
import { isFromMembers, matchColumns, momentColumns, note, say } from "@tailcast/core/internal";
import { isAddedMember } from "../table/added-ensembles";
import { findColumn, requireColumn } from "../table/columns";
import { leakingColumns } from "./leaks";

/** Columns that number or label rows. A glob passes over them; they can still be named. */
const BOOKKEEPING = /^(fold|index|id|row|unnamed: ?\d*|)$/i;

/** The i of a predictor `rank:i`. */
export function rankOf(predictor: string): number | undefined {
  return predictor.startsWith("rank:") ? Number(predictor.slice("rank:".length)) : undefined;
}

/** The column that holds the forecast of a table without members, if one goes by a usual name. */
export function forecastColumn(table: ForecastTable): string | undefined {
  return findColumn(table, "fcst") ? "fcst" : momentColumns([...table.numbers.keys()])?.mean;
}

/** The predictor to use, checked against the table. */
export function checkPredictor(table: ForecastTable, given: string | undefined): string {
  const size = table.members.length;
  if (given === undefined) {
    if (size > 0) return "max";
    const column = forecastColumn(table);
    if (column) return column;
    throw new TailcastError(
      "BAD_DATA",
      say`there are no members and no fcst column; name the forecast with ${{ option: "members" }}, ${{ option: "predictor" }} or ${{ option: "covariates" }}`,
    );
  }
  if (size === 0 || !isFromMembers(given)) {
    if (isFromMembers(given) && !findColumn(table, given)) {
      throw new TailcastError(
        "BAD_DATA",
        say`the predictor ${given} needs members, and there are none; name them with ${{ option: "members" }}`,
      );
    }
    requireColumn(table, given, "predictor");
    return given;
  }
  const rank = rankOf(given);
  if (rank !== undefined && !(Number.isInteger(rank) && rank >= 1 && rank <= size)) {
    throw new TailcastError("BAD_OPTION", `${given} needs a rank from 1 (the lowest member) to ${size}`);
  }
  return given;
}

/** The columns that a name or glob takes, and those that a glob passes over as they give the observation away. */
function matching(
  table: ForecastTable,
  pattern: string,
  foldColumn?: string,
): { taken: string[]; leaking: string[] } {
  const names = matchColumns([...table.numbers.keys()], pattern);
  if (names.length === 0 && pattern !== "*") requireColumn(table, pattern, "covariates");
  if (!/[*?]/.test(pattern)) return { taken: names, leaking: [] };
  const candidates = names.filter((name) => {
    const isEmpty = table.numbers.get(name)?.every(Number.isNaN);
    const hasRole = name.toLowerCase() === foldColumn?.toLowerCase() || isAddedMember(table, name);
    return !(BOOKKEEPING.test(name) || hasRole || isEmpty);
  });
  const leaking = leakingColumns(table, pattern, candidates);
  return { taken: candidates.filter((name) => !leaking.includes(name)), leaking };
}

/** A note on the columns that the globs among `covariates` pass over, as they give the observation away. */
export function leakNotes(table: ForecastTable, covariates: readonly string[] = []): Remark[] {
  const matches = covariates.map((pattern) => matching(table, pattern));
  const left = new Set(matches.flatMap(({ leaking }) => leaking));
  for (const name of matches.flatMap(({ taken }) => taken)) left.delete(name);
  if (left.size === 0) return [];
  return [
    note(
      "covariates-passed-over",
      say`${{ option: "covariates" }} passes over what seems made from the observations: ${[...left].join(", ")}; name in full any that is known when the forecast is made`,
      { columns: [...left] },
    ),
  ];
}

/** The names of the added ensembles. They are combined with a forecast of the variable itself, so there must be one. */
function addedNames(table: ForecastTable, predictor: string): { addedEnsembles?: string[] } {
  const names = table.addedEnsembles?.map(({ name }) => name) ?? [];
  if (names.length === 0) return {};
  if (table.members.length > 0 || predictor.toLowerCase() === forecastColumn(table)?.toLowerCase())
    return { addedEnsembles: names };
  throw new TailcastError(
    "BAD_DATA",
    say`there is no main ensemble to add ${names[0]} to; name its columns with ${{ option: "members" }}`,
  );
}

/** The predictor, the covariates and the added ensembles, by name. With no other forecast, the first covariate is the predictor. */
export function chooseInputs(
  table: ForecastTable,
  options: {
    readonly predictor?: string;
    readonly covariates?: readonly string[];
    readonly folds?: number | string;
  },
): { predictor: string; spread?: string; covariates: string[]; addedEnsembles?: string[] } {
  const foldColumn = typeof options.folds === "string" ? options.folds : undefined;
  const names = [
    ...new Set(options.covariates?.flatMap((pattern) => matching(table, pattern, foldColumn).taken)),
  ];
  const hasForecast = table.members.length > 0 || forecastColumn(table) !== undefined;
  if (options.covariates && names.length === 0 && !hasForecast && !options.predictor) {
    throw new TailcastError(
      "BAD_DATA",
      leakNotes(table, options.covariates)[0]?.phrase ??
        say`${{ option: "covariates" }} matches no column of numbers; name one that the table has`,
    );
  }
  const predictor = checkPredictor(table, options.predictor ?? (hasForecast ? undefined : names[0]));
  const isPredictor = (name: string): boolean => name.toLowerCase() === predictor.toLowerCase();
  const moments = table.members.length === 0 ? momentColumns([...table.numbers.keys()]) : undefined;
  return {
    predictor,
    spread: moments && isPredictor(moments.mean) ? moments.spread : undefined,
    covariates: names.filter((name) => !isPredictor(name)),
    ...addedNames(table, predictor),
  };
}
