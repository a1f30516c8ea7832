import { TailcastError } from "@tailcast/core";
import { type Changes, countChanges, countText, mayBeTotals, say } from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import { isRemembered } from "../../options/remembered";
import type { Remarks } from "../../raw/remarks";
import type { Settled } from "../columns/settle-columns";
import { fileOf } from "../draft";
import { isBeforeStatistics } from "../memory/format-3";
import { statedFor } from "../periods/coverage";
import { wasOfRates } from "../periods/rates";
import { confirmed, otherMeaning } from "../times/time-evidence";
import { likelyBucket, previousRows, withinBuckets } from "./runs";

/** More falls for each rise than this are no noise, and contradict a user or a model that calls the forecasts totals. */
const CONTRARY_FALLS = 0.25;

/** Under the wrong meaning of the time, rows of different runs pass for one. This many falls among them show it. */
const LEAST_FALLS = 5;

/**
 * Totals rise along their true runs, which tells what an open column of times means. An archive in which one meaning
 * gives no runs at all has the other; a morning's file may hold single steps of several runs.
 */
function alongTrueRuns(
  cases: Settled,
  columns: readonly Float64Array[],
  { noise, isArchive }: { noise: number; isArchive: boolean },
): [Settled, Changes] {
  const changesOf = (reading: Settled): Changes =>
    countChanges(withinBuckets(previousRows(reading), reading, cases.stated.bucket), columns, noise);
  const changes = changesOf(cases);
  const other = otherMeaning(cases);
  if (!other) return [cases, changes];
  const others = changesOf(other);
  const isRefuted = (given: Changes): boolean =>
    given.steps === 0 ? isArchive : given.falls >= LEAST_FALLS && !mayBeTotals(given);
  const beats = (a: Changes, b: Changes): boolean => a.rises > 0 && mayBeTotals(a) && isRefuted(b);
  if (beats(others, changes)) return [other, others];
  return [beats(changes, others) ? confirmed(cases) : cases, changes];
}

/** Whether the files state periods that start together and end at different leads. */
function sharesStarts(cases: Settled): boolean {
  const { lead } = cases.table;
  const hours = lead && statedFor(cases, "hours");
  const ends = new Map<number, number>();
  for (let row = 0; lead && hours && row < lead.length; row++) {
    if (!(hours[row] > 0) || (lead[row] === lead[row - 1] && hours[row] === hours[row - 1])) continue;
    if ((ends.get(lead[row] - hours[row]) ?? lead[row]) !== lead[row]) return true;
    ends.set(lead[row] - hours[row], lead[row]);
  }
  return false;
}

/**
 * Sums whose stated periods start together are running totals, in any format. Only beside observations of their own,
 * which cover those same periods, does that take an option.
 */
function withStatedTotals(cases: Settled, isSum: boolean, options: ReadOptions): Settled {
  const { runningTotals, bucket, model, observations } = options;
  const hasOwnObs = cases.table.obs !== undefined && !observations?.length;
  const mayBe = runningTotals ?? (isSum && (!hasOwnObs || model !== undefined));
  const totals =
    cases.stated.totals ??
    (mayBe && !isBeforeStatistics(model) && sharesStarts(cases) ? { precision: 0 } : undefined);
  const isOverruled = bucket !== undefined && !isRemembered(options, "bucket");
  if (totals && !isOverruled) return { ...cases, stated: { ...cases.stated, totals } };
  if (bucket !== undefined && !cases.table.lead)
    throw new TailcastError(
      "BAD_DATA",
      say`${fileOf(cases)} has no leads by which to tell when a bucket restarts; name them with ${{ option: "lead" }}`,
    );
  return { ...cases, stated: { ...cases.stated, totals: undefined, bucket } };
}

/**
 * Whether the forecasts are running totals: as the options or the files say, or else as in a model's training data,
 * unless the file or the values rule that out. Changes within `noise` are none.
 */
export function settleTotals(
  table: Settled,
  columns: readonly Float64Array[],
  options: ReadOptions,
  { noise, isSum }: { noise: number; isSum: boolean },
  remarks: Remarks,
): { cases: Settled; isTotal: boolean } {
  const { model, bucket } = options;
  const given = withStatedTotals(table, isSum, options);
  const { lead } = given.table;
  const runningTotals =
    options.runningTotals ?? (bucket && !isRemembered(options, "bucket") ? true : undefined);
  if (given.stated.totals) return { cases: given, isTotal: runningTotals ?? true };
  const isOtherSource = given.forecastUnit?.rate !== undefined && !wasOfRates(model);
  const isPerStep =
    isOtherSource || statedFor(given, "hours")?.some((hours, row) => lead && hours < lead[row]);
  if (columns.length === 0 || !(runningTotals ?? ((bucket || model?.input?.runningTotals) && !isPerStep)))
    return { cases: given, isTotal: false };
  const [cases, changes] = alongTrueRuns(given, columns, { noise, isArchive: !model });
  const falls = `the forecasts fall ${countText(changes.falls, "time")} along their runs, which totals cannot`;
  const values = { falls: changes.falls };
  const isContrary = changes.falls > CONTRARY_FALLS * changes.rises;
  if (!runningTotals && isContrary) {
    remarks.warn(
      "totals-unlike-training",
      say`${falls}, so they are read as amounts per step, unlike the model's training data; confirm it with ${{ option: "runningTotals", value: false }}`,
      values,
    );
    return { cases, isTotal: false };
  }
  const mend = lead
    ? say`mend the file, or if they are amounts per step, give ${{ option: "runningTotals", value: false }}`
    : "if a file holds several runs, give each its own file, or add a column of leads";
  const length = !bucket && !mayBeTotals(changes) && likelyBucket(previousRows(cases), cases, columns);
  if (length)
    remarks.warn(
      "totals-fall",
      say`${falls}; if they restart every ${length} h, give ${{ option: "bucket", value: length }}`,
      values,
    );
  else if (isContrary)
    remarks.warn(
      "totals-fall",
      say`${falls}; leave out ${{ option: bucket ? "bucket" : "runningTotals" }}`,
      values,
    );
  else if (!mayBeTotals(changes)) remarks.warn("totals-fall", say`${falls}; ${mend}`, values);
  return { cases, isTotal: true };
}
