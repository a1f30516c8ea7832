import { type Cases, createRandom, deriveSeed, type MethodContext, type Nearby } from "@tailcast/core";
import { countAtMost, pick } from "@tailcast/core/internal";
import { fitCommittee, latentLoss, startsOfParts } from "@tailcast/regression/internal";
import { shuffle } from "simple-statistics";
import { selectCases } from "../../../cases/cases";
import { sampleRows } from "../../../table/extract";
import { compareNames } from "../../../table/groups";
import { latentAt } from "../estimate";
import type { RegressionFit } from "../fit-regression";
import { someInputs } from "../inputs";
import { addNearby, type NearbyStep } from "../nearby/steps";
import type { WorkingScale } from "../working-scale";
import { networkColumns } from "./columns";
import { type Network, OUTPUTS } from "./network";

/** With fewer rows than this, a network finds little that the regression has not, and even the rounding of a packed file moves it. */
const FEWEST_ROWS = 1000;
/** A network of this size learns no more from further rows. */
const MOST_ROWS = 20_000;
/** Training takes a step for every so many rows, and at least this many. */
const STEPS = { rowsEach: 25, least: 400 };
/** A forecast may lack any rows nearby. So this share of the training rows is thinned, and each loses a source with the second chance. */
const THINNED = { share: 0.25, chance: 0.7 };

/** The rows that the networks learn from, in an order that does not depend on the table's. */
function dealtRows({ length, time, station, predictor }: Cases, y: Float64Array, seed: number): Int32Array {
  const timeOf = (row: number): number => time?.[row] || 0;
  const rows = [...sampleRows(length, MOST_ROWS, deriveSeed(seed, "network"))].sort(
    (a, b) =>
      timeOf(a) - timeOf(b) ||
      predictor[a] - predictor[b] ||
      y[a] - y[b] ||
      compareNames(station?.[a], station?.[b]),
  );
  // Rows without times are now in order of size, so they are shuffled to make the networks' parts alike.
  return new Int32Array(time ? rows : shuffle(rows, createRandom(seed)));
}

/** For each row, the network that left it out. A row that was not dealt goes with the others of its time. */
function partsOf({ length, time }: Cases, dealt: Int32Array): Uint8Array {
  const starts = startsOfParts(dealt.length).slice(1, -1);
  const times = starts.map((start) => time?.[dealt[start]] || 0);
  const parts = new Uint8Array(length).map((_, row) => countAtMost(times, time?.[row] || 0));
  for (const [i, row] of dealt.entries()) parts[row] = countAtMost(starts, i);
  return parts;
}

function thinned(nearby: Nearby, steps: readonly NearbyStep[], seed: number): Nearby {
  const random = createRandom(deriveSeed(seed, "thinned"));
  const isThinned = nearby.before.map(() => +(random() < THINNED.share));
  const hidden = steps.map(({ source: { pairs } }) => [
    pairs[0][0],
    nearby[pairs[0][0]].map((value, row) =>
      isThinned[row] && random() < THINNED.chance ? Number.NaN : value,
    ),
  ]);
  return { ...nearby, ...Object.fromEntries(hidden) };
}

/**
 * Networks that correct the regression and the `steps` after it, and for each training row the one that left it out. There are
 * none if the rows are too few or they gain nothing. A refit goes without, to save time.
 */
export function fitNetwork(
  { inputs, regression, estimate }: RegressionFit,
  steps: readonly NearbyStep[],
  y: Float64Array,
  scale: WorkingScale,
  { seed, isRefit }: MethodContext,
): { network: Network; parts: Uint8Array } | undefined {
  if (isRefit || inputs.cases.length < FEWEST_ROWS) return undefined;
  const dealt = dealtRows(inputs.cases, y, seed);
  const cases = selectCases(inputs.cases, dealt);
  const nearby = cases.nearby && thinned(cases.nearby, steps, seed);
  const own = someInputs(inputs, { ...cases, nearby }, (column) => pick(column, dealt));
  const latent = latentAt(estimate, y, scale.floor, dealt);
  for (const step of steps) addNearby(latent, own, step, scale);
  const columnsOf = networkColumns(regression, steps, scale);
  const committee = fitCommittee({
    x: columnsOf(own, latent),
    seed,
    outputs: OUTPUTS,
    steps: Math.max(STEPS.least, Math.round(dealt.length / STEPS.rowsEach)),
    loss: latentLoss(latent),
  });
  return committee.share > 0
    ? { network: { committee, columnsOf }, parts: partsOf(inputs.cases, dealt) }
    : undefined;
}
