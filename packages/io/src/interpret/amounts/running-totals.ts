import { type Labels, rowsWhere, TailcastError } from "@tailcast/core";
import type { ModelLike, ReadOptions } from "../../options/read-options";
import { counted } from "../../spelling/wording";
import { checkSeries } from "../cases/repeats";
import type { Settled } from "../columns/settle-columns";
import { fileOf, filesOf, type Remarks } from "../draft";
import { statedFor } from "../periods/coverage";
import { confirmed, otherMeaning } from "../times/time-evidence";
import { type Changes, changesOf, earlierRow, mayBeTotals } from "./runs";
import { typicalSize } from "./sample";

/** More falls for each rise than this are no noise, and contradict a user who calls the forecasts totals. */
const CONTRARY_FALLS = 0.25;

/** On a dry day, packing moves totals by less than this share of the greatest forecast in training. */
const NOISE_SHARE = 0.002;

/** Under the wrong meaning of the time, rows of different runs pass for one. This many falls among them show it. */
const LEAST_FALLS = 5;

/** Without leads, a run's first total may span many steps. It spans one if it is at most this many times the later ones. */
const FIRST_STEP_RATIO = 2;

/** The size of packing noise in the forecasts' own unit, going by a model's training data. */
function noiseOf(model: ModelLike | undefined, scale: number): number {
  return (NOISE_SHARE * Math.max(0, ...(model?.groups.map(({ range }) => range[1]) ?? []))) / scale;
}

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
 * Whether the forecasts are totals since the start of each run: as the option says, or else as in a model's training
 * data, unless the file or the values rule that out. `scale` is the forecasts' unit in the model's.
 */
export function settleTotals(
  given: Settled,
  columns: readonly Float64Array[],
  { runningTotals, model }: ReadOptions,
  scale: number,
  { warnings }: Remarks,
): { cases: Settled; isTotal: boolean } {
  const { lead } = given.table;
  const isPerStep = statedFor(given, "hours")?.some((hours, row) => lead && hours < lead[row]);
  if (columns.length === 0 || !(runningTotals ?? (model?.input?.runningTotals && !isPerStep)))
    return { cases: given, isTotal: false };
  const [cases, changes] = alongTrueRuns(given, columns, { noise: noiseOf(model, scale), isArchive: !model });
  const falls = `the forecasts fall ${counted(changes.falls, "time")} along their runs, which totals cannot`;
  if (!runningTotals && !mayBeTotals(changes)) {
    warnings.push(
      `${falls}, so they are read as amounts per step, unlike the model's training data; confirm it with \`runningTotals: false\``,
    );
    return { cases, isTotal: false };
  }
  if (changes.falls > CONTRARY_FALLS * changes.rises) warnings.push(`${falls}; leave out \`runningTotals\``);
  else if (!mayBeTotals(changes))
    warnings.push(`${falls}; if a file holds several runs, give each its own file, or add a column of leads`);
  return { cases, isTotal: true };
}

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
  const { lead, rows } = table;
  if (lead) return new Set(rowsWhere(rows, (row) => previous[row] < 0 && lead[row] === hours[row]));
  const time = table.time as Float64Array;
  const files = filesOf(cases);
  const starts = raw.files.map(() => Number.POSITIVE_INFINITY);
  for (const [row, file] of files.entries()) starts[file] = Math.min(starts[file], time[row]);
  const firsts = rowsWhere(rows, (row) => time[row] === starts[files[row]]);
  return new Set(spansOneStep(columns, firsts, previous) ? firsts : []);
}

/**
 * Replaces, in place, totals since the start of each run by the amount over each row's `hours`. A row that lacks the
 * total at the start of them is left empty, and marked.
 */
export function takeDifferences(
  cases: Settled,
  columns: readonly Float64Array[],
  hours: Float64Array,
  { notes }: Remarks,
): Labels {
  const { time, lead, rows } = cases.table;
  if (!time)
    throw new TailcastError(
      "BAD_DATA",
      `${fileOf(cases)}: running totals need times to follow each run; name them with \`time\` or \`issueTime\`, or if these are no totals, give \`runningTotals: false\``,
    );
  // Without leads, each file is a run, and files may overlap.
  checkSeries(cases, time, columns, lead ? [] : [filesOf(cases)]);
  const earlier = earlierRow(cases, time);
  const previous = new Int32Array(rows).map((_, row) => (hours[row] > 0 ? earlier(row, hours[row]) : -1));
  const kept = firstSteps(cases, columns, hours, previous);
  const hasValue = (row: number): boolean => row >= 0 && columns.some((values) => !Number.isNaN(values[row]));
  const codes = previous.map((before, row) => (kept.has(row) || hasValue(before) || !hasValue(row) ? 0 : 1));
  const totals = new Float64Array(rows);
  for (const values of columns) {
    totals.set(values);
    for (let row = 0; row < rows; row++)
      if (!kept.has(row))
        values[row] = previous[row] < 0 ? Number.NaN : Math.max(0, totals[row] - totals[previous[row]]);
  }
  const lacking = codes.reduce((count, code) => count + code, 0);
  const remarks = [
    "took differences of the running totals",
    !lead && "with no leads, each file is taken as one run",
    !lead && kept.size > 0 && "its first total is taken to span one step",
    lacking > 0 && `forecasts are missing in ${counted(lacking, "row")} with no total at the step before`,
  ];
  notes.push(remarks.filter(Boolean).join("; "));
  return { names: ["", "missing step"], codes };
}
