import { DAY, rangeOf, timeOfYear } from "@tailcast/core/internal";
import { mean, median, sampleCorrelation, sum } from "simple-statistics";
import { meanOf } from "../table/columns";
import { type BiasScale, biasOf } from "./bias";
import type { Series } from "./records";
import { type Stretch, seriesIn, stretchOf } from "./stretches";

/** A block outlasts a spell of weather, and has enough days above the mean, and enough above 0, for a ratio to say something. */
const BLOCK_DAYS = 10;
const BLOCK_EVENTS = 5;
/** All stretches of blocks are tried, so a long record gets longer blocks, and the cost stays linear. */
const MOST_BLOCKS = 200;
/** A stretch and the rest each have at least this many blocks, so that a median can pass over a freak. */
const FEWEST_BLOCKS = 3;
/** A change short of another unit needs more, as a few blocks in a row can be far off by chance. */
const FEWEST_CHANGED_BLOCKS = 5;
/** The best stretch of a sound record stays under this many standard errors, however its blocks are distributed. */
const UNIT_ERRORS = 5;
/** A smaller change must beat the greatest of this many normal errors for each record that is searched: 4.3 for one. */
const DRAWS = 10_000;
/** Blocks within this share of a year of each other are of one season. */
const SEASON_REACH = 1 / 12;
/** One odd season, as under El Niño, can double a bias. It is ruled out if the two sides span these numbers of days. */
const LONG_SIDES = [
  [320, 320],
  [160, 640],
];
/** A block with nothing on one side has an infinite bias, which counts as this many times that of another unit. */
const MOST_UNITS = 2;

interface Block {
  readonly stretch: Stretch;
  readonly bias: number;
  /** Its place among all blocks of the record. */
  readonly place: number;
}

/** Some blocks that differ from the rest. */
interface Split {
  readonly inside: readonly Block[];
  readonly outside: readonly Block[];
}

/** The stretches of a record whose bias is unlike that of the rest. */
export interface BiasChanges {
  /** By as much as another unit would make it. */
  readonly units: readonly Stretch[];
  /** By less, but more than the seasons explain. */
  readonly changed: readonly Stretch[];
}

function blocksOf(series: Series, scale: BiasScale): Block[] {
  const { length } = series.obs;
  if (length < 2 * FEWEST_BLOCKS * BLOCK_DAYS) return [];
  const [obs, forecast] = [series.obs, series.forecast].map((values) => values.map(Math.abs));
  const [observed, predicted] = [obs, forecast].map(meanOf);
  const leastDays = Math.max(BLOCK_DAYS, length / MOST_BLOCKS);
  const ends = [0];
  for (let day = 0, events = 0, readings = 0; day < length; day++) {
    if (!scale.isRatio || obs[day] > observed || forecast[day] > predicted) events++;
    if (!scale.isRatio || obs[day] > 0) readings++;
    if (Math.min(events, readings) < BLOCK_EVENTS || day + 1 - ends[ends.length - 1] < leastDays) continue;
    ends.push(day + 1);
    events = 0;
    readings = 0;
  }
  if (ends.length <= 2 * FEWEST_BLOCKS) return [];
  ends[ends.length - 1] = length;
  const biases = ends.slice(1).map((to, b) => biasOf(series, scale, ends[b], to));
  const finite = biases.filter(Number.isFinite);
  if (finite.length === 0) return [];
  const [usual, reach] = [median(finite), MOST_UNITS * scale.greatest];
  return biases.map((bias, place) => ({
    stretch: stretchOf(series, ends[place], ends[place + 1]),
    bias: Math.min(usual + reach, Math.max(usual - reach, bias)),
    place,
  }));
}

const biasesOf = (blocks: readonly Block[]): number[] => blocks.map(({ bias }) => bias);

/** The run of blocks whose mean differs from that of the rest by most standard errors (Olshen and others, 2004). */
function bestSplit(blocks: readonly Block[]): Split | undefined {
  const count = blocks.length;
  if (count < 2 * FEWEST_BLOCKS) return undefined;
  const centre = mean(biasesOf(blocks));
  const sums = new Float64Array(count + 1);
  for (let b = 0; b < count; b++) sums[b + 1] = sums[b] + blocks[b].bias - centre;
  let [most, start, end] = [0, 0, 0];
  for (let size = FEWEST_BLOCKS; size <= count - FEWEST_BLOCKS; size++) {
    const weight = 1 / (size * (count - size));
    for (let from = 0; from + size <= count; from++) {
      const explained = weight * (sums[from + size] - sums[from]) ** 2;
      if (explained > most) [most, start, end] = [explained, from, from + size];
    }
  }
  return most > 0
    ? { inside: blocks.slice(start, end), outside: blocks.toSpliced(start, end - start) }
    : undefined;
}

/** The errors of a difference between the two sides: if blocks are independent, and given how they persist. */
function errorsOf({ inside, outside }: Split): { plain: number; persistent: number } {
  const residuals = [inside, outside].map(biasesOf).flatMap((biases) => {
    const centre = mean(biases);
    return biases.map((bias) => bias - centre);
  });
  const [earlier, later] = [residuals.slice(0, -1), residuals.slice(1)];
  const weight = 1 / inside.length + 1 / outside.length;
  // Steps from block to block hardly feel further faulty stretches among the rest.
  const local = mean(later.map((value, b) => (value - earlier[b]) ** 2)) / 2;
  const variance = sum(residuals.map((value) => value ** 2)) / (residuals.length - 2);
  const persistence = Math.max(0, sampleCorrelation(earlier, later)) || 0;
  return {
    plain: Math.sqrt(weight * local),
    persistent: Math.sqrt((weight * variance * (1 + persistence)) / (1 - persistence)),
  };
}

/** How far the inside lies above the outside in the same seasons. It is 0 if they share too few. */
function seasonalGap({ inside, outside }: Split): number {
  const seasonOf = ({ stretch }: Block): number => timeOfYear(mean([...stretch]));
  const seasons = outside.map(seasonOf);
  const gaps = inside.flatMap((block) => {
    const season = seasonOf(block);
    const alike = outside.filter(
      (_, b) => Math.abs(Math.abs(seasons[b] - season) - 0.5) > 0.5 - SEASON_REACH,
    );
    return alike.length > 0 ? block.bias - mean(biasesOf(alike)) : [];
  });
  return gaps.length < FEWEST_BLOCKS ? 0 : mean(gaps);
}

/** Blocks that follow each other are one stretch. */
function stretchesOf(blocks: readonly Block[]): Stretch[] {
  const inOrder = blocks.toSorted((a, b) => a.place - b.place);
  const firsts = inOrder.filter(({ place }, b) => inOrder[b - 1]?.place !== place - 1);
  const lasts = inOrder.filter(({ place }, b) => inOrder[b + 1]?.place !== place + 1);
  return firsts.map(({ stretch }, s) => [stretch[0], lasts[s].stretch[1]]);
}

/** Whether the two sides, whose medians are `gap` apart, differ by more than chance and the seasons explain. */
function isChange(split: Split, gap: number, { greatestChange }: BiasScale, records: number): boolean {
  const { inside, outside } = split;
  if (Math.min(inside.length, outside.length) < FEWEST_CHANGED_BLOCKS) return false;
  const [shorter, longer] = rangeOf(
    [inside, outside].map((side) => sum(stretchesOf(side).map(([first, last]) => (last - first) / DAY))),
  );
  const isLong = LONG_SIDES.some(([short, long]) => shorter > short && longer > long);
  const limit = isLong ? greatestChange : 2 * greatestChange;
  const meanGap = mean(biasesOf(inside)) - mean(biasesOf(outside));
  const normal = Math.sqrt(2 * Math.log(DRAWS * records));
  // Student's t for the level of a normal quantile, to first order.
  const errors = normal * (1 + (normal ** 2 + 1) / (4 * (inside.length + outside.length - 2)));
  return (
    Math.abs(meanGap) > errors * errorsOf(split).persistent &&
    Math.min(gap, Math.sign(meanGap) * seasonalGap(split)) > limit
  );
}

/**
 * Splits the daily means of a record, which is one of so many `records`, where its bias changes. Of two sides, the one
 * further from its forecasts is named.
 */
export function biasChanges(series: Series, scale: BiasScale, records = 1): BiasChanges {
  let blocks: readonly Block[] = blocksOf(series, scale);
  const units: Block[] = [];
  for (let split = bestSplit(blocks); split; split = bestSplit(blocks)) {
    const { inside, outside } = split;
    const [within, without] = [inside, outside].map((side) => median(biasesOf(side)));
    const isInsideOff = Math.abs(within - scale.expected) > Math.abs(without - scale.expected);
    const [off, usual] = isInsideOff ? [inside, without] : [outside, within];
    // The median passes over a freak block, and the totals over blocks with little in them.
    const gap = Math.min(
      Math.abs(within - without),
      Math.abs(biasOf(seriesIn(series, stretchesOf(off)), scale) - usual),
    );
    if (gap > Math.max(scale.greatest, UNIT_ERRORS * errorsOf(split).plain)) {
      units.push(...off);
      blocks = isInsideOff ? outside : inside;
      continue;
    }
    if (!isChange(split, gap, scale, records)) break;
    const named = stretchesOf(isInsideOff || stretchesOf(outside).length > 1 ? inside : outside);
    return { units: stretchesOf(units), changed: named };
  }
  return { units: stretchesOf(units), changed: [] };
}
