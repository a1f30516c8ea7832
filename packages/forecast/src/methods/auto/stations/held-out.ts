import type { Cases } from "@tailcast/core";
import { distinctFinite } from "@tailcast/core/internal";
import { rowsByStation } from "../../../cases/cases";
import { centred, fitStation, type StationFits, type StationProblem } from "./fit-stations";
import { type Beliefs, fitSmoothing } from "./smoothing";
import {
  adjustmentFor,
  PARTS,
  reliable,
  type StationTerms,
  termsAt,
  ungauged,
  unknownTerms,
} from "./station-terms";

/** The stations' terms, before it is known how reliable they are. */
export interface HeldOutTerms {
  /** For each term, its effect in each row, as fitted to the other half of the archive. */
  readonly effects: readonly Float64Array[];
  /** The terms for new rows, given the share of each that held in the other half. */
  termsWith(reliabilities: readonly number[]): StationTerms;
}

/** Splits a station's rows at the middle of the archive, or without times at the middle of its own rows. */
function halver({ time }: Cases): (rows: Int32Array) => Int32Array[] {
  const times = distinctFinite(time ?? []);
  const middle = times[times.length >> 1];
  return (rows) => {
    const isLate = (row: number, i: number): boolean => (time ? time[row] >= middle : 2 * i >= rows.length);
    return [rows.filter((row, i) => !isLate(row, i)), rows.filter(isLate)];
  };
}

/**
 * Gives each half of the archive the terms that its stations have in the other half. A station's own rows flatter its terms,
 * most of all where a spell of weather lasts for much of the archive. A refit goes without kriging, to save time.
 */
export function heldOutTerms(problem: StationProblem, fits: StationFits, isRefit = false): HeldOutTerms {
  const { inputs } = problem;
  const { priors } = fits;
  const stations = rowsByStation(inputs.cases);
  const names = [...stations.keys()];
  const halves = [...stations.values()].map(halver(inputs.cases));
  const places = names.map((name) => inputs.cases.places?.get(name));
  const smoothing = isRefit ? undefined : fitSmoothing(fits.beliefs, priors, places);
  const smooth = (beliefs: Beliefs): Beliefs => centred(smoothing?.smooth(beliefs) ?? beliefs, inputs.cases);

  const effects = PARTS.map(() => new Float64Array(inputs.cases.length));
  const usual = PARTS.map(() => 0);
  for (const half of [0, 1]) {
    const learned = smooth(
      halves.map((own, s) => fitStation(problem, own[1 - half], priors, fits.beliefs[s]).beliefs),
    );
    for (const [s, { [half]: rows }] of halves.entries())
      for (const [j, { values }] of termsAt(inputs, rows, priors).entries()) {
        for (let i = 0; i < rows.length; i++) effects[j][rows[i]] = learned[s][j].mean * values[i];
        usual[j] += (learned[s][j].variance * rows.length) / inputs.cases.length;
      }
  }

  function termsWith(reliabilities: readonly number[]): StationTerms {
    const trust = { reliabilities, usual };
    const pooled = ungauged(unknownTerms(priors), trust, names.length);
    return {
      own: new Map(
        smooth(fits.beliefs).map((beliefs, s) => [names[s], adjustmentFor(reliable(beliefs, trust))]),
      ),
      variances: Float64Array.from(pooled, ({ variance }) => variance),
      kriging: smoothing && { ...trust, atlas: smoothing.atlas },
    };
  }
  return { effects, termsWith };
}
