import { type Changes, countText, mayBeTotals, say } from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import type { Remarks } from "../../raw/remarks";
import type { Settled } from "../columns/settle-columns";
import { statedFor } from "../periods/coverage";
import { confirmed, otherMeaning } from "../times/time-evidence";
import { changesOf } from "./runs";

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
  const changes = changesOf(cases, columns, noise);
  const other = otherMeaning(cases);
  if (!other) return [cases, changes];
  const others = changesOf(other, columns, noise);
  const isRefuted = (given: Changes): boolean =>
    given.steps === 0 ? isArchive : given.falls >= LEAST_FALLS && !mayBeTotals(given);
  const beats = (a: Changes, b: Changes): boolean => a.rises > 0 && mayBeTotals(a) && isRefuted(b);
  if (beats(others, changes)) return [other, others];
  return [beats(changes, others) ? confirmed(cases) : cases, changes];
}

/**
 * Whether the forecasts are totals since the start of each run: as the option or GRIB's keys say, or else as in a
 * model's training data, unless the file or the values rule that out. Changes within `noise` are none.
 */
export function settleTotals(
  given: Settled,
  columns: readonly Float64Array[],
  { runningTotals, model }: ReadOptions,
  noise: number,
  remarks: Remarks,
): { cases: Settled; isTotal: boolean } {
  const { lead } = given.table;
  if (given.stated.totals) return { cases: given, isTotal: runningTotals ?? true };
  const isPerStep = statedFor(given, "hours")?.some((hours, row) => lead && hours < lead[row]);
  if (columns.length === 0 || !(runningTotals ?? (model?.input?.runningTotals && !isPerStep)))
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
  if (isContrary)
    remarks.warn("totals-fall", say`${falls}; leave out ${{ option: "runningTotals" }}`, values);
  else if (!mayBeTotals(changes)) remarks.warn("totals-fall", say`${falls}; ${mend}`, values);
  return { cases, isTotal: true };
}
