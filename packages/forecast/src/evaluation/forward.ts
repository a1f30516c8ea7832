import { type ForecastTable, type Remark, TailcastError } from "@tailcast/core";
import { checkPositive, countText, HOUR, note, pick, rowsWhere, say } from "@tailcast/core/internal";
import type { Split } from "@tailcast/verification";
import { blockSplit, type ForwardBlock, forwardBlocks, isInSpan } from "@tailcast/verification/internal";
import { FEWEST_ROWS } from "../cases/usable";
import { periodOf } from "../table/days";
import { seasonTest } from "../table/season";
import { FORWARD, type FoldRule } from "./folds";

/** How rows are held out. */
export interface FoldOptions {
  /**
   * `year`, a number of blocks of time, or a column. Defaults to years, or to five blocks under three years. `forward`
   * is a hindcast: it scores the last four of six blocks of time, each learned from what was valid before it was issued.
   * `stations` holds out a fifth of the stations at a time, and forecasts them as places without a gauge.
   */
  readonly folds?: FoldRule;
  /** With `forward`, the hours that each block lasts. */
  readonly refitEvery?: number;
  /** With `forward`, the hours before its earliest issue time from which a block learns. Defaults to all. */
  readonly window?: number;
}

export const FOLD_KEYS = ["folds", "refitEvery", "window"] as const;

/** One block of a hindcast. Its times are valid times, in ISO form. */
export interface HindcastBlock {
  /** The first and the last that were scored. */
  readonly period: readonly [string, string];
  /** Its earliest issue time. It learned only from rows that were valid before that. */
  readonly trainedBefore: string;
}

/** No forecast is issued after its period has begun, whatever its lead is counted to. */
function issueTimes({ lead, period }: ForecastTable, time: Float64Array): Float64Array {
  return time.map((valid, row) => valid - Math.max(lead?.[row] || 0, period?.[row] || 0) * HOUR);
}

/** The blocks that all groups share, if a hindcast is asked for. */
export function blocksFor(
  table: ForecastTable,
  options: FoldOptions & { readonly season?: string },
): ForwardBlock[] | undefined {
  const [refitEvery, window] = (["refitEvery", "window"] as const).map((option) => {
    const hours = options[option] ?? undefined;
    if (hours === undefined) return undefined;
    if (options.folds === FORWARD) return checkPositive(hours, { option }) * HOUR;
    throw new TailcastError(
      "BAD_OPTION",
      say`${{ option }} is for a hindcast; give ${{ option: "folds", value: FORWARD }} too, or leave it out`,
    );
  });
  if (options.folds !== FORWARD) return undefined;
  if (!table.time)
    throw new TailcastError(
      "BAD_DATA",
      say`${{ option: "folds", value: FORWARD }} needs a time column; give one as ${{ option: "time" }}, or use ${{ option: "folds", value: 5 }}`,
    );
  const isInSeason = seasonTest(table, options.season);
  const valid = table.time.map((time, row) => (isInSeason(row) ? time : Number.NaN));
  return forwardBlocks(valid, issueTimes(table, valid), { refitEvery, window });
}

/** Each row's block, counted from 1; NaN for a row before the first. */
export function blockLabels({ time }: ForecastTable, blocks: readonly ForwardBlock[]): Float64Array {
  return (time as Float64Array).map(
    (valid) => blocks.findIndex(({ test }) => isInSpan(valid, test)) + 1 || Number.NaN,
  );
}

/** The splits of a group's `usable` rows, for the blocks that have enough to learn from. Only rows that `meet` the condition are tested. */
export function hindcastSplits(
  time: Float64Array,
  usable: Int32Array,
  meets: (row: number) => boolean,
  blocks: readonly ForwardBlock[],
): Split[] {
  const valid = new Float64Array(time.length).fill(Number.NaN);
  for (const row of usable) valid[row] = time[row];
  const met = valid.map((own, row) => (meets(row) ? own : Number.NaN));
  return blocks
    .map((block) => blockSplit(valid, block, met))
    .filter(({ train, test }) => test.length > 0 && train.length >= FEWEST_ROWS && train.some(meets));
}

/** The blocks that had rows to score, and notes on the `candidates` that were not scored. Throws if none was. */
export function describeHindcast(
  table: ForecastTable,
  blocks: readonly ForwardBlock[],
  foldLabels: Float64Array,
  candidates: Int32Array,
): { hindcast: HindcastBlock[]; description: string; notes: Remark[] } {
  const time = table.time as Float64Array;
  const hindcast = blocks.flatMap(({ train }, b) => {
    const period = periodOf(
      pick(
        time,
        rowsWhere(time.length, (row) => foldLabels[row] === b + 1),
      ),
    );
    return period ? { period, trainedBefore: new Date(train[1]).toISOString() } : [];
  });
  if (hindcast.length === 0)
    throw new TailcastError(
      "TOO_FEW_ROWS",
      say`no block has ${FEWEST_ROWS} earlier rows of its group to learn from; give more data, or change ${{ option: "by" }} or ${{ option: "window" }}`,
    );
  const unscored = candidates.filter((row) => Number.isNaN(foldLabels[row]));
  const early = unscored.filter((row) => time[row] < blocks[0].test[0]).length;
  const lacking = unscored.length - early;
  const start = new Date(blocks[0].test[0]).toISOString().replace(/T.*/, "");
  const unled = table.lead
    ? ""
    : "; with no column of lead times, a forecast counts as issued when its period begins";
  const started = note(
    "hindcast-start",
    `the hindcast starts on ${start}, and the ${countText(early, "row")} before that are only learned from${unled}`,
    { start, rows: early },
  );
  const thin = note(
    "hindcast-gaps",
    `left out ${countText(lacking, "row")} whose group had under ${FEWEST_ROWS} earlier rows to learn from`,
    { rows: lacking },
  );
  const description = countText(hindcast.length, "block of time", "blocks of time");
  return { hindcast, description, notes: [started, ...(lacking > 0 ? [thin] : [])] };
}

/** Where the climatology of a result comes from, to follow "climatology from". */
export function referenceText({ folds, hindcast }: { folds: string; hindcast?: unknown }): string {
  if (hindcast) return `the rows before each of ${folds}`;
  return folds === "none" ? "the same rows" : `the others of ${folds}`;
}
