import type { Cases, Columns } from "@tailcast/core";
import { scaleOf } from "@tailcast/regression/internal";
import { rowsByStation } from "../../../cases/cases";
import type { Estimate } from "../estimate";
import type { Inputs } from "../inputs";
import { type UsedSource, valuesOf } from "../nearby/sources";
import type { Regression } from "../regression";
import { effectsOf } from "../stations/station-terms";
import type { WorkingScale } from "../working-scale";

/** Up to this many covariates are all given to the network. Of more, it gets those that the regression selected. */
const MOST_COVARIATES = 12;
/** A difference nearby counts in full up to about this many scales of its row, and beyond that by its logarithm. */
const NEARBY_SCALES = 2;
/** Stands for the size of a difference in a row that lacks it. No size is negative. */
const ABSENT = -1;

/** What a network is given for some rows. */
export type NetworkColumns = (inputs: Inputs, estimate: Estimate) => Columns;

/** The places of the covariates that the regression or a network sees. */
export function covariatesUsed({ covariates }: Cases, regression: Regression, hasNetwork: boolean): number[] {
  const isSelected = (j: number): boolean => regression.covariates.some(({ covariate }) => covariate === j);
  return [...covariates.keys()].filter(
    (j) => (hasNetwork && covariates.length <= MOST_COVARIATES) || isSelected(j),
  );
}

/** The count of members at zero is left out: it jumps with the noise of a packed file. */
function columnsWith(regression: Regression, further: NetworkColumns): NetworkColumns {
  return (inputs, estimate) => {
    const { cases, forecast, spread, top, waves } = inputs;
    return [
      estimate.location,
      estimate.logScale,
      forecast,
      ...(spread ? [spread] : []),
      ...(top ? [top] : []),
      ...waves.filter(({ harmonic }) => harmonic === 1).map(({ values }) => values),
      ...further(inputs, estimate),
      ...covariatesUsed(cases, regression, true).map((j) => cases.covariates[j]),
    ];
  };
}

/** A source's differences, and the size of the first. */
function sourceColumns(used: UsedSource, cases: Cases, { logScale }: Estimate, scale: WorkingScale): Columns {
  const { rows, differences } = valuesOf(used, cases, scale);
  const columns = differences.map(() => new Float64Array(cases.length));
  const sizes = new Float64Array(cases.length).fill(ABSENT);
  for (let i = 0; i < rows.length; i++) {
    const unit = NEARBY_SCALES * scaleOf(logScale[rows[i]]);
    for (let j = 0; j < columns.length; j++) columns[j][rows[i]] = Math.asinh(differences[j][i] / unit);
    sizes[rows[i]] = Math.abs(columns[0][rows[i]]);
  }
  return [...columns, sizes];
}

/** The stations' terms are left out, as they hold the errors of the very rows that the network learns from. */
export function networkColumns(
  regression: Regression,
  sources: readonly UsedSource[],
  scale: WorkingScale,
): NetworkColumns {
  return columnsWith(regression, ({ cases }, estimate) =>
    sources.flatMap((used) => sourceColumns(used, cases, estimate, scale)),
  );
}

/** In a model file of format 3, the network sees the stations' terms and no rows nearby. */
export function earlyNetworkColumns(regression: Regression): NetworkColumns {
  const { stations } = regression;
  return columnsWith(regression, ({ cases }) => {
    const columns = Array.from(stations?.variances ?? [], () => new Float64Array(cases.length));
    for (const [name, rows] of stations ? rowsByStation(cases) : [])
      for (const [j, effect] of effectsOf(stations, name).entries())
        for (const row of rows) columns[j][row] = effect;
    return columns;
  });
}
