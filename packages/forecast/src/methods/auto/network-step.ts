import { type Cases, type Columns, createRandom, deriveSeed, type MethodContext } from "@tailcast/core";
import { pick } from "@tailcast/core/internal";
import { type Committee, fitCommittee, latentLoss, scaleOf } from "@tailcast/regression/internal";
import { shuffle } from "simple-statistics";
import { rowsByStation, selectCases } from "../../cases/cases";
import { sampleRows } from "../../table/extract";
import { blockwise } from "./blockwise";
import { type Estimate, latentAt } from "./estimate";
import { type Inputs, someInputs } from "./pool-terms";
import type { Regression, RegressionFit } from "./regression";
import { effectsOf } from "./stations";

/** With fewer independent rows than this, a network has nothing to find that the regression has not. */
const FEWEST_ROWS = 500;
/** A network of this size learns no more from further rows. */
const MOST_ROWS = 20_000;
/** Training takes a step for every so many rows, and at least this many. */
const STEPS = { rowsEach: 25, least: 200 };
/** Up to this many covariates are all given to the network. Of more, it gets those that the regression selected. */
const MOST_COVARIATES = 12;
/** The network moves the location and the log scale. */
export const OUTPUTS = 2;

/** A station is known to the network by its terms in the regression, so that like stations are treated alike. */
function stationColumns({ cases }: Inputs, { stations }: Regression): Float64Array[] {
  if (!stations) return [];
  const columns = Array.from(stations.variances, () => new Float64Array(cases.length));
  for (const [name, rows] of rowsByStation(cases))
    for (const [j, effect] of effectsOf(stations, name).entries())
      for (const row of rows) columns[j][row] = effect;
  return columns;
}

/** The places of the covariates that the regression or a network sees. */
export function covariatesUsed({ covariates }: Cases, regression: Regression, hasNetwork: boolean): number[] {
  const isSelected = (j: number): boolean => regression.covariates.some(({ covariate }) => covariate === j);
  return [...covariates.keys()].filter(
    (j) => (hasNetwork && covariates.length <= MOST_COVARIATES) || isSelected(j),
  );
}

/** The count of members at zero is left out: it jumps with the noise of a packed file. */
function columnsOf(inputs: Inputs, regression: Regression, { location, logScale }: Estimate): Columns {
  const { cases, forecast, spread, top, waves } = inputs;
  return [
    location,
    logScale,
    forecast,
    ...(spread ? [spread] : []),
    ...(top ? [top] : []),
    ...waves.filter(({ harmonic }) => harmonic === 1).map(({ values }) => values),
    ...stationColumns(inputs, regression),
    ...covariatesUsed(cases, regression, true).map((j) => cases.covariates[j]),
  ];
}

/** Networks that correct the regression, if there are enough rows. A refit goes without, to save time. */
export function fitNetwork(
  { inputs, regression, estimate, dependence }: RegressionFit,
  y: Float64Array,
  floor: number,
  { seed, isRefit }: MethodContext,
): Committee | undefined {
  const { length, time, station, predictor } = inputs.cases;
  if (isRefit || length / dependence < FEWEST_ROWS) return undefined;
  const byName = (a = "", b = ""): number => +(a > b) - +(a < b);
  // Rows are drawn by their place, so they get an order that does not depend on the table's.
  const timeOf = (row: number): number => time?.[row] || 0;
  const rows = [...sampleRows(length, MOST_ROWS, deriveSeed(seed, "network"))].sort(
    (a, b) =>
      timeOf(a) - timeOf(b) ||
      predictor[a] - predictor[b] ||
      y[a] - y[b] ||
      byName(station?.[a], station?.[b]),
  );
  // Rows without times are now in order of size, so they are shuffled to make the networks' parts alike.
  const dealt = new Int32Array(time ? rows : shuffle(rows, createRandom(seed)));
  const latent = latentAt(estimate, y, floor, dealt);
  return fitCommittee({
    x: columnsOf(
      someInputs(inputs, selectCases(inputs.cases, dealt), (column) => pick(column, dealt)),
      regression,
      latent,
    ),
    seed,
    outputs: OUTPUTS,
    steps: Math.max(STEPS.least, Math.round(rows.length / STEPS.rowsEach)),
    loss: latentLoss(latent),
  });
}

export function addNetwork(
  estimate: Estimate,
  inputs: Inputs,
  regression: Regression,
  network: Committee,
): void {
  blockwise(estimate, inputs, (part, own) => {
    const [shifts, stretches] = network.predict(columnsOf(own, regression, part));
    const { location, logScale } = part;
    for (let row = 0; row < location.length; row++) {
      location[row] += shifts[row] * scaleOf(logScale[row]);
      logScale[row] += stretches[row];
    }
  });
}
