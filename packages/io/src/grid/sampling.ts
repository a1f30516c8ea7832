import { type Remark, type Station, TailcastError, type Variable } from "@tailcast/core";
import {
  blankColumn,
  countText,
  leastPossible,
  parseUnit,
  traitsOf,
  UNKNOWN_VARIABLE,
  variableOfKind,
  warning,
} from "@tailcast/core/internal";
import { listed } from "../spelling/wording";
import type { Stencil } from "./stencil";

/** The least that an observed field can be, as far as an option or its unit shows. */
export function floorOf(variable: Variable | undefined, units: string): number {
  return traitsOf(variable ?? variableOfKind(parseUnit(units).kind) ?? UNKNOWN_VARIABLE).floor;
}

/** How the values of some stations are taken from one grid. */
export class Sampling {
  /** The points of the grid that are needed. */
  readonly points: Int32Array;
  /** The stations that the grid does not reach. */
  readonly offGrid: readonly string[];
  private readonly weights: Float64Array;
  /** Station i has the entries of `points` and `weights` from `starts[i]` up to `starts[i + 1]`. */
  private readonly starts = [0];

  constructor(
    file: string,
    readonly stations: readonly Station[],
    private readonly stencils: readonly Stencil[],
  ) {
    this.offGrid = this.stationsWhere((stencil) => stencil.length === 0);
    if (this.offGrid.length === stations.length)
      throw new TailcastError(
        "BAD_DATA",
        `${file}: every station lies off the grid (${listed(this.offGrid)}); check that lat and lon are in degrees and not swapped, or give a file that covers them`,
      );
    for (const { length } of this.stencils) this.starts.push(this.starts[this.starts.length - 1] + length);
    this.points = Int32Array.from(this.stencils.flat(), ({ point }) => point);
    this.weights = Float64Array.from(this.stencils.flat(), ({ weight }) => weight);
  }

  /** The ids of the stations whose stencil meets a condition. */
  stationsWhere(condition: (stencil: Stencil) => boolean): string[] {
    return this.stations.filter((_, i) => condition(this.stencils[i])).map(({ id }) => id);
  }

  /**
   * Each station's value, from the values at `points`. It is NaN off the grid, and if a point that it needs is masked;
   * such a station is added to `masked`. A point below the `floor` is never averaged: the station gets its value, to be
   * known for what it is.
   */
  sample(values: Float64Array, masked: Set<string>, floor = Number.NEGATIVE_INFINITY): Float64Array {
    const { starts, weights, stations } = this;
    const least = leastPossible(values, floor);
    const sampled = blankColumn(stations.length);
    for (let i = 0; i < stations.length; i++) {
      if (starts[i] === starts[i + 1]) continue;
      // Counted from the first corner, so that equal corners give exactly their value.
      const base = values[starts[i]];
      sampled[i] = base;
      let lowest = base;
      for (let k = starts[i] + 1; k < starts[i + 1]; k++) {
        sampled[i] += weights[k] * (values[k] - base);
        lowest = Math.min(lowest, values[k]);
      }
      if (lowest < least) sampled[i] = lowest;
      if (Number.isNaN(sampled[i])) masked.add(stations[i].id);
    }
    return sampled;
  }
}

/** More stations than this are a region's grid points, and not a list that someone will mend. */
const MOST_NAMED = 200;

/** Stations as a warning names them: all of them, as each must be looked up and mended. */
export function namedStations(ids: Iterable<string>): string {
  const names = Array.from(ids, (id) => listed([id]));
  return `${countText(names.length, "station")} (${names.length > MOST_NAMED ? `${names[0]}, …` : names.join(", ")})`;
}

/** The warnings for stations that got no values. */
export function samplingWarnings(offGrid: Iterable<string>, masked: Iterable<string>): Remark[] {
  const [off, hidden] = [[...offGrid], [...masked]];
  const missing = (ids: readonly string[]): string => `values are missing for ${namedStations(ids)}`;
  return [
    off.length > 0 &&
      warning("off-grid", `${missing(off)} off the grid; check the latitude and longitude`, {
        stations: off,
      }),
    hidden.length > 0 &&
      warning(
        "masked-point",
        `${missing(hidden)} on a masked point; move such a station to a point that has values`,
        { stations: hidden },
      ),
  ].filter((own) => own !== false);
}
