import { type Labels, type MarkCode, TailcastError } from "@tailcast/core";
import {
  countText,
  leastChange,
  markOf,
  packingNoise,
  rangeOf,
  rowsWhere,
  say,
} from "@tailcast/core/internal";
import type { Remarks } from "../../raw/remarks";
import { checkSeries } from "../cases/repeats";
import type { Settled } from "../columns/settle-columns";
import { fileOf, filesOf, placeOf } from "../draft";
import { hasBuckets, SLACK_HOURS, spansOf } from "../periods/coverage";
import { earlierRow } from "./runs";
import { typicalSize } from "./sample";

/** Why a row has no amount. Its code in the table is its place here, counted from 1, and 0 is no mark. */
const MARKS: readonly MarkCode[] = ["missing-step", "falling-total", "start-of-run"];

/** Without leads, a run's first total may span many steps. It spans one if it is at most this many times the later ones. */
const FIRST_STEP_RATIO = 2;

/** Whether the first totals of runs that have no leads are of the size of one step. */
function spansOneStep(columns: readonly Float64Array[], firsts: Int32Array, previous: Int32Array): boolean {
  const later = rowsWhere(previous.length, (row) => previous[row] >= 0);
  const sizeOf = (rows: Int32Array, amount: (values: Float64Array, row: number) => number): number =>
    typicalSize(
      columns.flatMap((values) => Array.from(rows, (row) => amount(values, row))).filter(Number.isFinite),
    );
  const first = sizeOf(firsts, (values, row) => values[row]);
  // Totals of zero may be those at the very start, which span no time.
  return (
    first > 0 &&
    first <= FIRST_STEP_RATIO * sizeOf(later, (values, row) => values[row] - values[previous[row]])
  );
}

/** Which rows have a total that is its own first step. */
function firstSteps(
  cases: Settled,
  columns: readonly Float64Array[],
  hours: Float64Array,
  previous: Int32Array,
): Set<number> {
  const { table, raw } = cases;
  const { rows } = table;
  const spans = spansOf(cases);
  if (spans) return new Set(rowsWhere(rows, (row) => previous[row] < 0 && spans[row] === hours[row]));
  const time = table.time as Float64Array;
  const files = filesOf(cases);
  const starts = raw.files.map(() => Number.POSITIVE_INFINITY);
  for (const [row, file] of files.entries()) starts[file] = Math.min(starts[file], time[row]);
  const firsts = rowsWhere(rows, (row) => time[row] === starts[files[row]]);
  return new Set(spansOneStep(columns, firsts, previous) ? firsts : []);
}

/** Whether totals are those of a flux, such as evaporation, which may run either way. */
function goesBelowZero(totals: Float64Array, noise: number): boolean {
  return rangeOf(totals)[0] < -Math.max(noise, packingNoise([totals]));
}

/** The rows in which the totals of half the members or more are below those of the step before. */
function fallenRows(columns: readonly Float64Array[], previous: Int32Array, leastNoise: number): Set<number> {
  const noise = Math.max(leastNoise, packingNoise(columns));
  const hasFallen = (row: number, before: number): boolean => {
    let [falls, present] = [0, 0];
    for (const values of columns) {
      const drop = values[before] - values[row];
      if (!Number.isNaN(drop)) present++;
      if (drop > leastChange(values[before], noise)) falls++;
    }
    return falls > 0 && 2 * falls >= present;
  };
  return new Set(rowsWhere(previous.length, (row) => previous[row] >= 0 && hasFallen(row, previous[row])));
}

/**
 * Replaces, in place, totals since the start of each run or bucket by the amount over each row's `hours`. A row that
 * lacks the total at the start of them, or whose total has fallen by more than `noise`, is left empty and marked.
 * The amounts are not clipped, so that their sums are again differences of totals; `floor` is what to clip those at.
 */
export function takeDifferences(
  cases: Settled,
  columns: readonly Float64Array[],
  { hours, noise, isSummed }: { hours: Float64Array; noise: number; isSummed: boolean },
  remarks: Remarks,
): { marks: Labels; floor: number } {
  const { time, lead, rows } = cases.table;
  if (!time)
    throw new TailcastError(
      "BAD_DATA",
      say`${fileOf(cases)}: running totals need times to follow each run; name them with ${{ option: "time" }} or ${{ option: "issueTime" }}, or if these are no totals, give ${{ option: "runningTotals", value: false }}`,
    );
  // Without leads, each file is a run, and files may overlap.
  checkSeries(cases, time, columns, lead ? [] : [filesOf(cases)]);
  const earlier = earlierRow(cases, time);
  const spans = spansOf(cases);
  const previous = new Int32Array(rows).map((_, row) => {
    const before = hours[row] > 0 ? earlier(row, hours[row]) : -1;
    const hasRestarted =
      spans && before >= 0 && Math.abs(spans[row] - hours[row] - spans[before]) > SLACK_HOURS;
    return hasRestarted ? -1 : before;
  });
  const kept = firstSteps(cases, columns, hours, previous);
  const isSigned =
    cases.stated.totals !== undefined && columns.some((values) => goesBelowZero(values, noise));
  const falls = isSigned ? new Set<number>() : fallenRows(columns, previous, noise);
  // The sum of whole buckets does not depend on the totals on the way.
  const isSpared = isSummed && falls.size > 0 && hasBuckets(cases);
  if (isSpared)
    remarks.warn(
      "totals-fall",
      `the totals fall within a bucket in ${countText(falls.size, "row")}, first at ${placeOf(cases, [...falls][0])}, and the later total is taken to be right; check the file`,
      { falls: falls.size },
    );
  const fallen = isSpared ? new Set<number>() : falls;
  const hasValue = (row: number): boolean => row >= 0 && columns.some((values) => !Number.isNaN(values[row]));
  const reasonAt = (before: number, row: number): MarkCode | undefined => {
    if (kept.has(row) || !hasValue(row)) return undefined;
    if (lead?.[row] === 0) return "start-of-run";
    if (fallen.has(row)) return "falling-total";
    return hasValue(before) && !fallen.has(before) ? undefined : "missing-step";
  };
  const codes = previous.map((before, row) => {
    const reason = reasonAt(before, row);
    return reason ? 1 + MARKS.indexOf(reason) : 0;
  });
  const totals = new Float64Array(rows);
  for (const values of columns) {
    totals.set(values);
    for (let row = 0; row < rows; row++)
      if (!kept.has(row))
        values[row] = previous[row] < 0 || codes[row] > 0 ? Number.NaN : totals[row] - totals[previous[row]];
  }
  const lacking = codes.filter((code) => code > 0).length - fallen.size;
  const firstFall = fallen.size > 0 ? placeOf(cases, [...fallen][0]) : undefined;
  const parts = [
    kept.size < rows || !cases.stated.totals
      ? "took differences of the running totals"
      : "each total covers one step",
    !lead && "with no leads, each file is taken as one run",
    !lead && kept.size > 0 && "its first total is taken to span one step",
    lacking > 0 && `forecasts are missing in ${countText(lacking, "row")} with no total at the step before`,
    firstFall &&
      `the totals fall in ${countText(fallen.size, "row")}, first at ${firstFall}, which are left empty`,
  ];
  remarks.note("totals-differenced", parts.filter(Boolean).join("; "), {
    lacking,
    fallen: fallen.size,
    firstFall,
  });
  const marks = { names: ["", ...MARKS.map((code) => markOf(code).text)], codes };
  return { marks, floor: isSigned ? Number.NEGATIVE_INFINITY : 0 };
}

/** Raises, in place, the values that are below a floor to it. */
export function clip(columns: readonly Float64Array[], floor: number): void {
  for (const values of columns)
    for (let row = 0; row < values.length; row++) if (values[row] < floor) values[row] = floor;
}
