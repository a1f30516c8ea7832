import type { Columns, Numbers } from "../data";
import { rangeOf, rowsWhere } from "../order";

/** Packing and rounding move a total by less than this share of itself, or on a dry day of the greatest forecast. */
const NOISE = { ofTotal: 0.02, ofGreatest: 0.002 };
/** Amounts per step fall about as often as they rise; totals do so in under this share of their changes. */
const MOST_FALLS = 0.02;
/** The steps and rises that tell totals from one front coming in: by themselves, and if nothing falls where a model of amounts expects it. */
const EVIDENCE = { alone: { steps: 6, rises: 60 }, againstModel: { steps: 3, rises: 20 } };
/** Totals start under this share of their largest value, unlike a temperature that rises all morning. */
const START_SHARE = 0.25;

/** The size of packing noise among forecasts that reach the greatest of these values. */
export function packingNoise(columns: readonly Numbers[]): number {
  return NOISE.ofGreatest * columns.reduce((most, values) => Math.max(most, rangeOf(values)[1]), 0);
}

/** The most that packing or `noise` can move a total. */
export function leastChange(total: number, noise: number): number {
  return Math.max(noise, NOISE.ofTotal * Math.abs(total));
}

/** How some columns change from one step of a run to the next. */
export interface Changes {
  readonly steps: number;
  /** The steps in which any column rises. */
  readonly risingSteps: number;
  readonly rises: number;
  readonly falls: number;
  readonly startsLow: boolean;
}

/**
 * Counts the changes to each row from its `previous` one, which is -1 if it has none. A change within the columns'
 * packing noise, or within `leastNoise`, does not count.
 */
export function countChanges(previous: Int32Array, columns: Columns, leastNoise = 0): Changes {
  const rows = rowsWhere(previous.length, (row) => previous[row] >= 0);
  let [rises, falls, largest, lowest] = [0, 0, 0, Number.POSITIVE_INFINITY];
  for (const values of columns) {
    for (let i = 0; i < rows.length; i++) {
      if (values[rows[i]] > largest) largest = values[rows[i]];
      if (values[previous[rows[i]]] < lowest) lowest = values[previous[rows[i]]];
    }
  }
  const noise = Math.max(leastNoise, packingNoise([[largest]]));
  const rising = new Uint8Array(rows.length);
  for (const values of columns) {
    for (let i = 0; i < rows.length; i++) {
      const before = values[previous[rows[i]]];
      const change = values[rows[i]] - before;
      const least = leastChange(before, noise);
      if (change < -least) falls++;
      if (change > least) {
        rises++;
        rising[i] = 1;
      }
    }
  }
  return {
    steps: rows.length,
    risingSteps: rising.filter(Boolean).length,
    rises,
    falls,
    startsLow: Math.abs(lowest) < START_SHARE * largest,
  };
}

/** Whether values fall as seldom as totals do. */
export function mayBeTotals({ rises, falls }: Changes): boolean {
  return falls <= MOST_FALLS * rises;
}

/** Whether values are to be suspected of being totals. Less shows that where a model was fitted to amounts per step. */
export function looksLikeTotals(changes: Changes, isAgainstModel = false): boolean {
  const { steps, risingSteps, rises, falls, startsLow } = changes;
  const { alone, againstModel } = EVIDENCE;
  if (isAgainstModel) return falls === 0 && risingSteps >= againstModel.steps && rises >= againstModel.rises;
  return startsLow && steps >= alone.steps && rises >= alone.rises && mayBeTotals(changes);
}
