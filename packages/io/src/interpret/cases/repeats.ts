import { type Phrase, TailcastError } from "@tailcast/core";
import { countText, rowsWhere, say } from "@tailcast/core/internal";
import { cellText } from "../../raw/raw-column";
import type { Remarks } from "../../raw/remarks";
import { isBookkeeping } from "../../spelling/column-names";
import { quoted } from "../../spelling/wording";
import { type Draft, keepRows, keyOf, placeOf } from "../draft";
import { parameterOption } from "../roles/usual-names";
import { caseKey, isAscending, type KeyColumn, RowIndex, same, seriesKey, timeKey } from "./row-index";

/** Names the first row that shares a key with its row in `firsts` but not its values, if there is one. */
function conflictIn(draft: Draft, firsts: Int32Array, compared: readonly Float64Array[]): Phrase | undefined {
  const row = firsts.findIndex(
    (first, at) => first !== at && compared.some((values) => !same(values[at], values[first])),
  );
  if (row < 0) return undefined;
  const keys =
    draft.content === "forecasts"
      ? say`${{ option: "station" }}, ${{ option: "time" }} or ${{ option: "lead" }}`
      : say`${{ option: "obsStation" }} or ${{ option: "obsTime" }}`;
  const [first, second] = [firsts[row], row].map((own) => draft.origins?.[own] ?? own);
  const apart = draft.raw.columns.find(
    ({ codes }) => codes && codes[first] >= 0 && codes[second] >= 0 && codes[first] !== codes[second],
  );
  const rows = { option: parameterOption(draft.content), value: apart && cellText(apart, first) };
  const pick = apart
    ? say`, or if ${quoted(apart.name)} tells quantities apart, pick one, as with ${rows}`
    : "";
  return say`${placeOf(draft, firsts[row])} and ${placeOf(draft, row)} are both for ${keyOf(draft.table, row)}, but their values differ; remove one, or name what tells them apart with ${keys}${pick}`;
}

function refuseConflicts(draft: Draft, firsts: Int32Array, compared: readonly Float64Array[]): void {
  const conflict = conflictIn(draft, firsts, compared);
  if (conflict) throw new TailcastError("BAD_DATA", conflict);
}

/** For each row, the first of its station, time and lead. Nothing if the table has no times, or is seen to have no repeats. */
export function firstsOf({ table }: Draft): Int32Array | undefined {
  if (!table.time) return undefined;
  const key = caseKey(table, table.time);
  // Most files are sorted, with some part of the key first.
  if (key.some((_, first) => isAscending([...key.slice(first), ...key.slice(0, first)], table.rows)))
    return undefined;
  return new RowIndex(key, table.rows).firsts;
}

export function comparedColumns({ table }: Draft): Float64Array[] {
  const others = [...table.numbers].filter(([name]) => !isBookkeeping(name)).map(([, values]) => values);
  return [...table.members, ...others];
}

/** Warns of two versions of one forecast, where every row is kept. */
export function warnOfVersions(draft: Draft, remarks: Remarks): void {
  const firsts = firstsOf(draft);
  const conflict = firsts && conflictIn(draft, firsts, comparedColumns(draft));
  if (conflict) remarks.warn("two-versions", conflict);
}

/** Refuses a table whose series cannot be followed over time, as nothing tells two of them apart. */
export function checkSeries(
  draft: Draft,
  time: Float64Array,
  compared: readonly Float64Array[],
  further: readonly KeyColumn[] = [],
): void {
  const { table } = draft;
  const key = [...timeKey(table, time), ...seriesKey(table, time), ...further];
  refuseConflicts(draft, new RowIndex(key, table.rows).firsts, compared);
}

/**
 * Drops rows that repeat the station, time, lead and numbers of an earlier row, and refuses those that share
 * the key but not the numbers. Without a time, equal rows may be different days, so all stay.
 */
export function dropRepeats<Kept extends Draft>(draft: Kept, remarks: Remarks): Kept {
  const { table } = draft;
  const firsts = firstsOf(draft);
  if (!firsts) return draft;
  const repeats = rowsWhere(table.rows, (row) => firsts[row] !== row);
  if (repeats.length === 0) return draft;

  refuseConflicts(draft, firsts, [...(table.obs ? [table.obs] : []), ...comparedColumns(draft)]);
  remarks.note(
    "repeats-dropped",
    `dropped ${countText(repeats.length, "row")} that repeated an earlier row exactly, first at ${placeOf(draft, repeats[0])}`,
    { rows: repeats.length, first: placeOf(draft, repeats[0]) },
  );
  return keepRows(
    draft,
    rowsWhere(table.rows, (row) => firsts[row] === row),
  );
}
