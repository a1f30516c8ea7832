import { hourOf, timeOfYear } from "@tailcast/core/internal";

/** The year is cut into this many parts of five days. */
const PARTS = 73;
/** Neighbouring parts are averaged with normal weights of this sd, which is 25 days, out to three sds. */
const KERNEL = Array.from({ length: 31 }, (_, i) => Math.exp(-(((i - 15) / 5) ** 2) / 2));
/** Weather persists and is shared by stations, so about this many rows are worth one independent row. */
const DEPENDENCE = 2;
/** The waves per year of the harmonics. They swing freely where no row holds them, so none is used across a gap of a month. */
const HARMONICS = [1, 2, 3];
const WIDEST_GAP = 6;

/** A value of some rows, added up by cell. `noise` is the variance of one independent row. */
interface Totals {
  readonly sums: Float64Array;
  readonly counts: Float64Array;
  readonly noise: number;
}

/** Something that the climate may depend on. Each row is in one of its cells. */
export interface Factor {
  readonly cells: Int32Array;
  readonly count: number;
  /** The mean of each cell, shrunk towards 0 by as much as the cells' differences may be chance. */
  readonly means: (totals: Totals) => Float64Array;
}

function randomEffects({ sums, counts, noise }: Totals): Float64Array {
  const excess = sums.reduce(
    (total, sum, cell) => (counts[cell] > 0 ? total + sum ** 2 / counts[cell] - noise : total),
    0,
  );
  const signal = excess / counts.reduce((total, count) => total + count);
  return sums.map((sum, cell) => (signal > 0 ? sum / (counts[cell] + noise / signal) : 0));
}

/** The cells run through the year, once or for one station after another. */
function smoothed(sums: Float64Array): Float64Array {
  return sums.map((_, cell) => {
    const start = cell - (cell % PARTS);
    let total = 0;
    for (let i = 0; i < KERNEL.length; i++)
      total += KERNEL[i] * sums[start + ((cell + PARTS + i - (KERNEL.length >> 1)) % PARTS)];
    return total;
  });
}

function smoothEffects({ sums, counts, noise }: Totals): Float64Array {
  return randomEffects({ sums: smoothed(sums), counts: smoothed(counts), noise });
}

/** The least squares fit of one harmonic, shrunk by the positive-part rule of James and Stein. */
function harmonicEffects(waves: number, { sums, counts, noise }: Totals): Float64Array {
  const dot = (a: Float64Array, b: Float64Array): number =>
    a.reduce((total, own, i) => total + own * b[i], 0);
  const rows = counts.reduce((total, count) => total + count);
  const [cos, sin] = [Math.cos, Math.sin].map((wave) => {
    const values = counts.map((_, part) => wave((2 * Math.PI * waves * (part + 0.5)) / PARTS));
    const mean = dot(values, counts) / rows;
    return values.map((value) => value - mean);
  });
  const weighted = (values: Float64Array): Float64Array => values.map((value, part) => value * counts[part]);
  const [cc, cs, ss] = [dot(weighted(cos), cos), dot(weighted(cos), sin), dot(weighted(sin), sin)];
  const [cy, sy, determinant] = [dot(cos, sums), dot(sin, sums), cc * ss - cs ** 2];
  const [a, b] = [(ss * cy - cs * sy) / determinant, (cc * sy - cs * cy) / determinant];
  const share = 1 - (2 * noise) / (a * cy + b * sy);
  return cos.map((own, part) => (share > 0 && share <= 1 ? share * (a * own + b * sin[part]) : 0));
}

/** The cells of some labels, numbered as they first appear. A factor with one cell says nothing, and is left out. */
function plainFactor(labels: Float64Array | undefined): Factor[] {
  const places = new Map(Array.from(new Set(labels), (label, place) => [label, place]));
  if (!labels || places.size < 2) return [];
  const cells = new Int32Array(labels.map((label) => places.get(label) as number));
  return [{ cells, count: places.size, means: randomEffects }];
}

function coversYear(parts: Int32Array, learning: Int32Array): boolean {
  const isSeen = new Uint8Array(PARTS);
  for (const row of learning) isSeen[parts[row]] = 1;
  const gaps = Array.from({ length: WIDEST_GAP }, (_, step) => step);
  return isSeen.every((_, part) => gaps.some((step) => isSeen[(part + step) % PARTS]));
}

/**
 * The factors for some learning rows: the station, the hour, the season, and each station's own season. A smoothing
 * flattens the season, so harmonics go before it, or in a part of a year another smoothing.
 */
export function factorFinder(
  time: Float64Array | undefined,
  station: Float64Array | undefined,
): (learning: Int32Array) => Factor[] {
  const stations = plainFactor(station);
  if (!time) return () => stations;
  const hours = plainFactor(time.map(hourOf));
  const parts = new Int32Array(time.map((instant) => Math.min(PARTS - 1, PARTS * timeOfYear(instant))));
  const season = { cells: parts, count: PARTS, means: smoothEffects };
  const harmonics = HARMONICS.map((waves) => ({
    ...season,
    means: (totals: Totals) => harmonicEffects(waves, totals),
  }));
  const ownSeasons = stations.map(({ cells, count }) => ({
    cells: cells.map((cell, i) => cell * PARTS + parts[i]),
    count: count * PARTS,
    means: smoothEffects,
  }));
  return (learning) => [
    ...stations,
    ...hours,
    ...(coversYear(parts, learning) ? harmonics : [season]),
    season,
    ...ownSeasons,
  ];
}

/** What a factor adds in each of its cells to a value of the learning rows. */
export function effectsOf(
  { cells, count, means }: Factor,
  learning: Int32Array,
  valueAt: (row: number) => number,
): Float64Array {
  const [sums, counts] = [new Float64Array(count), new Float64Array(count)];
  let squares = 0;
  for (let i = 0; i < learning.length; i++) {
    const value = valueAt(learning[i]);
    squares += value ** 2;
    sums[cells[learning[i]]] += value;
    counts[cells[learning[i]]]++;
  }
  return means({ sums, counts, noise: (DEPENDENCE * squares) / learning.length });
}
