import { sortedQuantile } from "@tailcast/core";
import { meanAndSpread } from "@tailcast/regression/internal";
import { sum } from "simple-statistics";
import { correlationsOf, type Field, krige, type Neighbourhood, type Reach, type Sites } from "./kriging";

/** The reaches that are tried: in distance as multiples of the usual gap between stations, and in height. The second of each is the first guess. */
const REACHES = { gaps: [2, 6, 18], metres: [200, 600, 2000, 20_000] };
/** The shares of a field's variance that are tried for its pattern. The middle one is the first guess. */
const SHARES = [0, 0.3, 0.6, 0.8, 0.93];
/** A drift must gain this much in log likelihood to be believed. Chance gives that to about one field in twenty. */
const LEAST_GAIN = 2;
/** The choice is judged at no more than this many stations. */
const MOST_JUDGED = 250;
/** No two stations count as nearer than this many km, in the usual gap. */
const LEAST_GAP = 0.1;

/** What the stations measured of one term, and its variance between them. */
export interface Measured extends Pick<Field, "values" | "noises"> {
  readonly variance: number;
}

/** The reach that all terms share, and each term's field. */
export interface Pattern {
  readonly reach: Reach;
  readonly fields: readonly Field[];
}

/** The slope on height by weighted least squares, shrunk as far as chance could have made it. */
function driftOf({ values, noises, variance }: Measured, heights: Float64Array): number {
  let [products, squares] = [0, 0];
  for (const [s, height] of heights.entries()) {
    products += (height * values[s]) / (variance + noises[s]);
    squares += height ** 2 / (variance + noises[s]);
  }
  const gain = products ** 2 / squares / 2;
  return gain > LEAST_GAIN ? (products / squares) * (1 - LEAST_GAIN / gain) : 0;
}

function fieldOf(measured: Measured, heights: Float64Array): (share: number) => Field {
  const { values, noises, variance } = measured;
  const drift = driftOf(measured, heights);
  const left =
    variance - Math.min(Math.max(...SHARES) * variance, (drift * meanAndSpread(heights).spread) ** 2);
  return (share) => ({ values, noises, drift, pattern: share * left, nugget: (1 - share) * left });
}

function bestOf<Choice>(choices: readonly Choice[], lossOf: (choice: Choice) => number): Choice {
  const losses = choices.map(lossOf);
  return choices[losses.indexOf(Math.min(...losses))];
}

/**
 * The posterior mean of a pattern's share, under a prior that gives even odds to none. Each pair of stations is in the loss twice,
 * once for each as the neighbour of the other, so it counts half.
 */
function expectedShare(lossOf: (share: number) => number): number {
  const losses = SHARES.map(lossOf);
  const least = Math.min(...losses);
  const weights = losses.map((loss, i) => (i === 0 ? SHARES.length - 1 : 1) * Math.exp((least - loss) / 2));
  return sum(weights.map((weight, i) => weight * SHARES[i])) / sum(weights);
}

/**
 * Chooses the reach, and then each term's share of pattern, by how well the stations foretell each other: the likelihood of
 * each one's value, kriged from the others. `others` has each station's neighbourhood without itself.
 */
export function fitPattern(
  measured: readonly Measured[],
  sites: Sites,
  others: readonly Neighbourhood[],
): Pattern {
  const stride = Math.ceil(others.length / MOST_JUDGED);
  const judged = [...others.keys()].filter((s) => s % stride === 0);
  function lossesAt(reach: Reach): (field: Field) => number {
    const correlations = judged.map((s) => correlationsOf(others[s], reach));
    return (field) =>
      judged.reduce((loss, s, i) => {
        const { mean, variance } = krige(field, others[s], correlations[i]);
        const total = variance + field.noises[s];
        return loss + ((field.values[s] - mean) ** 2 / total + Math.log(total)) / 2;
      }, 0);
  }
  const makers = measured.map((own) => fieldOf(own, sites.heights));
  const guesses = makers.map((make) => make(SHARES[SHARES.length >> 1]));
  const lossOfReach = (reach: Reach): number => sum(guesses.map(lossesAt(reach)));
  const gap = Math.max(
    LEAST_GAP,
    sortedQuantile(Float64Array.from(others, ({ distances }) => distances[0]).sort(), 0.5),
  );
  const km = gap * bestOf(REACHES.gaps, (gaps) => lossOfReach({ km: gap * gaps, metres: REACHES.metres[1] }));
  const reach = { km, metres: bestOf(REACHES.metres, (metres) => lossOfReach({ km, metres })) };
  const lossOf = lossesAt(reach);
  const fields = makers.map((make) => make(expectedShare((share) => lossOf(make(share)))));
  return { reach, fields };
}
