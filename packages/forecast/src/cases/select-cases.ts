import { type Cases, type EnsembleSummary, pick } from "@tailcast/core";

function selectEnsemble(ensemble: EnsembleSummary, rows: Int32Array): EnsembleSummary {
  return {
    size: ensemble.size,
    max: pick(ensemble.max, rows),
    mean: pick(ensemble.mean, rows),
    spread: pick(ensemble.spread, rows),
    rootMean: pick(ensemble.rootMean, rows),
    rootSpread: pick(ensemble.rootSpread, rows),
    zeros: pick(ensemble.zeros, rows),
    sorted: (row) => ensemble.sorted(rows[row]),
  };
}

/** The cases at the given rows. */
export function selectCases(
  { predictor, covariates, ensemble, timeOfYear, station }: Cases,
  rows: Int32Array,
): Cases {
  return {
    length: rows.length,
    predictor: pick(predictor, rows),
    covariates: covariates.map((column) => pick(column, rows)),
    ensemble: ensemble && selectEnsemble(ensemble, rows),
    timeOfYear: timeOfYear && pick(timeOfYear, rows),
    station: station && Array.from(rows, (row) => station[row]),
  };
}
