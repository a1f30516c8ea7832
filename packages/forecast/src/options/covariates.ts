import { type ForecastTable, matchColumns, TailcastError } from "@tailcast/core";
import { checkPredictor, columnFor, findColumn } from "../cases/predictor";

/** Columns that number or label rows. A glob passes over them; they can still be named. */
const BOOKKEEPING = /^(fold|index|id|row|unnamed: ?\d*|)$/i;

function matching(table: ForecastTable, pattern: string, foldColumn: string | undefined): string[] {
  const names = matchColumns([...table.numbers.keys()], pattern);
  const isGlob = /[*?]/.test(pattern);
  if (names.length === 0 && pattern !== "*") columnFor(table, pattern, "--covariates");
  return names.filter((name) => {
    const isEmpty = table.numbers.get(name)?.every(Number.isNaN);
    return (
      !isGlob || !(BOOKKEEPING.test(name) || name.toLowerCase() === foldColumn?.toLowerCase() || isEmpty)
    );
  });
}

/** The predictor and the covariates, by name. With no other forecast, the first covariate is the predictor. */
export function covariatesFor(
  table: ForecastTable,
  options: {
    readonly predictor?: string;
    readonly covariates?: readonly string[];
    readonly folds?: number | string;
  },
): { predictor: string; covariates: string[] } {
  const foldColumn = typeof options.folds === "string" ? options.folds : undefined;
  const names = [...new Set(options.covariates?.flatMap((pattern) => matching(table, pattern, foldColumn)))];
  const hasForecast = table.members.length > 0 || findColumn(table, "fcst") !== undefined;
  if (options.covariates && names.length === 0 && !hasForecast && !options.predictor) {
    throw new TailcastError(
      "BAD_DATA",
      "--covariates matches no column of numbers; see them with tailcast inspect",
    );
  }
  const predictor = checkPredictor(table, options.predictor ?? (hasForecast ? undefined : names[0]));
  return { predictor, covariates: names.filter((name) => name.toLowerCase() !== predictor.toLowerCase()) };
}
