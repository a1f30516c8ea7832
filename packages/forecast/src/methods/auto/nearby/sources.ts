import type { Cases, Nearby } from "@tailcast/core";
import { pick, rowsWhere } from "@tailcast/core/internal";
import { difference } from "../arithmetic";
import type { WorkingScale } from "../working-scale";
import { disbeliefTest } from "./latest-error";

/** The forecasts that may be known around a row. */
export const NEARBY_FORECASTS = ["before", "after", "previousRun"] as const;
export type NearbyForecast = (typeof NEARBY_FORECASTS)[number];

/** Something that may be known around a row. Each pair is two values, whose difference is an input. */
export interface Source {
  readonly name: string;
  readonly pairs: readonly (readonly [keyof Nearby, keyof Nearby | "own"])[];
  /** Set if its first difference is a live error, which may be a gauge's fault. */
  readonly isLive?: boolean;
}

/** In the order in which a duty forecaster is likely to have them, so that what is often missing comes last. */
export const SOURCES: readonly Source[] = [
  { name: "the lead time before", pairs: [["before", "own"]] },
  { name: "the lead time after", pairs: [["after", "own"]] },
  { name: "the run before", pairs: [["previousRun", "own"]] },
  {
    name: "the latest error",
    pairs: [
      ["lastObserved", "lastForecast"],
      ["lastObserved", "own"],
    ],
    isLive: true,
  },
];

/** A source as a fit uses it. */
export interface UsedSource {
  readonly source: Source;
  /** The least and the greatest live error that is used. Before format 4 any is. */
  readonly believed?: readonly [number, number];
}

/** What a source says, in the rows that have it. All is on the working scale. */
export interface SourceValues {
  readonly rows: Int32Array;
  readonly own: Float64Array;
  /** A column for each pair. */
  readonly differences: readonly Float64Array[];
}

export function ownForecasts({ ensemble, predictor }: Cases): Float64Array {
  return ensemble?.mean ?? predictor;
}

export function rowsWith({ source, believed }: UsedSource, cases: Cases, scale: WorkingScale): Int32Array {
  const { nearby } = cases;
  if (!nearby) return new Int32Array();
  const needed = source.pairs.flat().flatMap((key) => (key === "own" ? [] : [nearby[key]]));
  const isLeftOut = disbeliefTest(cases, believed, scale);
  return rowsWhere(
    cases.length,
    (row) => needed.every((column) => !Number.isNaN(column[row])) && !isLeftOut(row),
  );
}

/** `rows` must have the source, and by default are all that do. */
export function valuesOf(
  used: UsedSource,
  cases: Cases,
  scale: WorkingScale,
  rows = rowsWith(used, cases, scale),
): SourceValues {
  const own = pick(ownForecasts(cases), rows).map(scale.to);
  const at = (key: keyof Nearby | "own"): Float64Array =>
    key === "own" ? own : pick(cases.nearby?.[key] ?? [], rows).map(scale.to);
  return {
    rows,
    own,
    differences: used.source.pairs.map(([first, second]) => difference(at(first), at(second))),
  };
}

/** The nearby forecasts among some sources. */
export function forecastsIn(used: readonly UsedSource[]): NearbyForecast[] {
  return NEARBY_FORECASTS.filter((key) => used.some(({ source }) => source.pairs[0][0] === key));
}
