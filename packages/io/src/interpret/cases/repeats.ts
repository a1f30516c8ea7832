import { TailcastError } from "@tailcast/core";
import { countText, rowsWhere, say } from "@tailcast/core/internal";
import type { Remarks } from "../../raw/remarks";
import { isBookkeeping } from "../../spelling/column-names";
import { type Draft, keepRows, keyOf, placeOf } from "../draft";
import { caseKey, isAscending, type KeyColumn, RowIndex, same, seriesKey, timeKey } from "./row-index";

/** Refuses rows that share a key with the row in `firsts`, but not its values. */
function refuseConflicts(draft: Draft, firsts: Int32Array, compared: readonly Float64Array[]): void {
  const row = firsts.findIndex(
    (first, at) => first !== at && compared.some((values) => !same(values[at], values[first])),
  );
  if (row < 0) return;
  const keys =
    draft.content === "forecasts"
      ? say`${{ option: "station" }}, ${{ option: "time" }} or ${{ option: "lead" }}`
      : say`${{ option: "obsStation" }} or ${{ option: "obsTime" }}`;
  throw new TailcastError(
    "BAD_DATA",
    say`${placeOf(draft, firsts[row])} and ${placeOf(draft, row)} are both for ${keyOf(draft.table, row)}, but their values differ; remove one, or name what tells them apart with ${keys}`,
  );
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
  const { time, obs } = table;
  if (!time) return draft;
  const key = caseKey(table, time);
  // Most files are sorted, with some part of the key first.
  if (key.some((_, first) => isAscending([...key.slice(first), ...key.slice(0, first)], table.rows)))
    return draft;
  const { firsts } = new RowIndex(key, table.rows);
  const repeats = rowsWhere(table.rows, (row) => firsts[row] !== row);
  if (repeats.length === 0) return draft;

  const others = [...table.numbers].filter(([name]) => !isBookkeeping(name)).map(([, values]) => values);
  const compared = [...(obs ? [obs] : []), ...table.members, ...others];
  refuseConflicts(draft, firsts, compared);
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
