import {
  type Cases,
  type Distributions,
  type ForecastTable,
  type Mark,
  type MarkCode,
  type Remark,
  TailcastError,
} from "@tailcast/core";
import { markOf, marksIn, note, noteOf } from "@tailcast/core/internal";
import { multiModelTests } from "../cases/multi-model/doubts";
import { groupName } from "../table/groups";
import { seasonTest } from "../table/season";
import { contradictionTests } from "./contradictions";
import { areFewMembers } from "./ensemble-size";
import type { GroupModel, Model } from "./model";
import { unseenTests } from "./seen/unseen";

/** More would not fit on a line. */
const MOST_CAUSES = 3;

/** What it takes to forecast a table of rows of one group. */
interface Job {
  readonly model: Model;
  readonly group: GroupModel;
  readonly table: ForecastTable;
  /** The members that are present in each row of the table. */
  readonly counts: Int32Array;
  readonly confidence?: number;
}

/** The marks of each row. Those without any share one empty list. */
export type RowMarks = (readonly Mark[])[];

export function blankMarks(rows: number): RowMarks {
  return new Array(rows).fill(Object.freeze([]));
}

export function addMark(marks: RowMarks, row: number, mark: Mark | undefined): void {
  if (mark && !marks[row].some(({ text }) => text === mark.text)) marks[row] = [...marks[row], mark];
}

/** What the method says of each row, at the lowest and the highest level. */
function methodMarks(distributions: Distributions, levels: readonly number[]): RowMarks {
  const marks = blankMarks(distributions.length);
  const outerLevels = [levels[0], levels[levels.length - 1]];
  for (let row = 0; row < marks.length; row++) {
    for (const level of outerLevels) {
      // A part fitted to wet days alone has a narrower range than the model, which is the one that counts.
      for (const mark of marksIn(distributions.note?.(row, level), "method-note"))
        if (mark.code !== "extrapolated") addMark(marks, row, mark);
    }
  }
  return marks;
}

/** The reasons to doubt each row's forecast. `levels` are those that were asked for, ascending. */
export function doubtsOf(
  { model, group, table, counts, confidence }: Job,
  { cases, distributions, levels }: { cases: Cases; distributions: Distributions; levels: readonly number[] },
): RowMarks {
  const { range, uncertainty } = group;
  const isInSeason = seasonTest(table, table.time && model.settings.season);
  const { isPooled, isUnseenMonth } = unseenTests(table, group);
  const marks = blankMarks(table.rows);
  const ofMethod = methodMarks(distributions, levels);
  function markWhere(code: MarkCode, holds: (row: number) => boolean): void {
    const mark = markOf(code);
    for (let row = 0; row < table.rows; row++) if (holds(row)) addMark(marks, row, mark);
  }
  if (confidence && !uncertainty) markWhere("no-interval", () => true);
  markWhere("out-of-season", (row) => !isInSeason(row));
  markWhere("unseen-month", (row) => isInSeason(row) && isUnseenMonth(row));
  markWhere(
    "pooled-station",
    (row) => isPooled(row) && !ofMethod[row].some(({ code }) => code === "interpolated"),
  );
  markWhere("few-members", (row) => areFewMembers(model, group, counts[row]));
  if (group.multiModel) {
    const { lacksMembers, disagrees } = multiModelTests(table, model.settings, group.multiModel);
    markWhere("absent-members", lacksMembers);
    markWhere("ensembles-disagree", disagrees);
  }
  markWhere("extrapolated", (row) => cases.predictor[row] < range[0] || cases.predictor[row] > range[1]);
  const { isBelowEnsemble, isAboveEnsemble } = contradictionTests(model, group, table, cases, distributions);
  markWhere("below-ensemble", isBelowEnsemble);
  markWhere("above-ensemble", isAboveEnsemble);
  for (const [row, own] of ofMethod.entries()) for (const mark of own) addMark(marks, row, mark);
  return marks;
}

/** Refuses a table of which no row got a quantile, and says why. */
export function checkAnyForecast(
  quantiles: Float64Array,
  rowMarks: RowMarks,
  { groups }: Model,
  { marks }: ForecastTable,
): void {
  if (rowMarks.length === 0 || !quantiles.every(Number.isNaN)) return;
  const causes = [...new Set(rowMarks.map(noteOf))].slice(0, MOST_CAUSES).join(", ");
  if (marks?.codes.every((code) => marks.names[code])) {
    throw new TailcastError(
      "BAD_DATA",
      `no row can be forecast, as the forecasts of each were left empty when read (${causes}); give the whole run, with all its steps`,
    );
  }
  const [first, last] = [groupName(groups[0].key), groupName(groups[groups.length - 1].key)];
  const covered = first === last ? first : `${first} to ${last}`;
  throw new TailcastError(
    "BAD_DATA",
    `no row can be forecast (${causes}); the model covers ${covered}, so check the file or fit again`,
  );
}

export function countNotes(marks: RowMarks): Remark[] {
  const counts = new Map<string, { mark: Mark; rows: number }>();
  for (const mark of marks.flat())
    counts.set(mark.text, { mark, rows: (counts.get(mark.text)?.rows ?? 0) + 1 });
  return Array.from(counts.values(), ({ mark, rows }) =>
    note("rows-marked", `${rows} of ${marks.length} rows are marked "${mark.text}": ${mark.explanation}`, {
      mark: mark.code,
      rows,
    }),
  );
}
