import { type Cases, type Distributions, type ForecastTable, TailcastError } from "@tailcast/core";
import { groupName } from "../table/groups";
import { seasonTest } from "../table/season";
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

export function mark(rowNotes: string[], row: number, note: string | undefined): void {
  if (note && !rowNotes[row].includes(note)) rowNotes[row] += rowNotes[row] ? `; ${note}` : note;
}

/** Marks the rows whose forecasts are to be doubted. `levels` are those that were asked for, ascending. */
export function markDoubts(
  rowNotes: string[],
  { model, group, table, counts, confidence }: Job,
  { cases, distributions, levels }: { cases: Cases; distributions: Distributions; levels: readonly number[] },
): void {
  const { range, uncertainty } = group;
  const isInSeason = seasonTest(table, table.time && model.settings.season);
  const { isPooled, isUnseenMonth } = unseenTests(table, group);
  const outerLevels = [levels[0], levels[levels.length - 1]];
  for (let row = 0; row < table.rows; row++) {
    if (confidence && !uncertainty) mark(rowNotes, row, "no interval");
    if (!isInSeason(row)) mark(rowNotes, row, "out of season");
    else if (isUnseenMonth(row)) mark(rowNotes, row, "unseen month");
    if (isPooled(row)) mark(rowNotes, row, "pooled station");
    if (areFewMembers(model, group, counts[row])) mark(rowNotes, row, "few members");
    if (cases.predictor[row] < range[0] || cases.predictor[row] > range[1])
      mark(rowNotes, row, "extrapolated");
    for (const level of outerLevels) {
      // A part fitted to wet days alone has a narrower range than the model, which is the one that counts.
      const note = distributions.note?.(row, level);
      if (note !== "extrapolated") mark(rowNotes, row, note);
    }
  }
}

/** Refuses a table of which no row got a quantile, and says why. */
export function checkAnyForecast(
  quantiles: Float64Array,
  rowNotes: readonly string[],
  { groups }: Model,
  { marks }: ForecastTable,
): void {
  if (rowNotes.length === 0 || !quantiles.every(Number.isNaN)) return;
  const causes = [...new Set(rowNotes)].slice(0, MOST_CAUSES).join(", ");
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

export function countNotes(rowNotes: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const note of rowNotes) if (note) counts.set(note, (counts.get(note) ?? 0) + 1);
  return [...counts].map(([note, count]) => `${count} of ${rowNotes.length} rows are marked "${note}"`);
}
