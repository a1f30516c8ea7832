import { TailcastError } from "@tailcast/core";
import { countText, rowsWhere, say } from "@tailcast/core/internal";
import type { Remarks } from "../../raw/remarks";
import { type Draft, keepRows, placeOf } from "../draft";

/**
 * Leaves out the rows that are valid before their issue time. A river model's run starts in the past, and those rows
 * are no forecasts. With `mayEmpty`, as for a shard, they may be all.
 */
export function dropPastRows<Kept extends Draft>(draft: Kept, mayEmpty: boolean, remarks: Remarks): Kept {
  const { lead, rows } = draft.table;
  const first = lead?.findIndex((hours) => hours < 0) ?? -1;
  if (!lead || first < 0) return draft;
  const kept = rowsWhere(rows, (row) => lead[row] >= 0);
  if (kept.length === 0 && !mayEmpty) {
    throw new TailcastError(
      "BAD_DATA",
      say`${placeOf(draft, first)}: this and every other row is valid before its issue time; if the two are mixed up, name them with ${{ option: "time" }} and ${{ option: "issueTime" }}`,
    );
  }
  remarks.note(
    "past-rows",
    `left out ${countText(rows - kept.length, "row")} from before the issue time, first at ${placeOf(draft, first)}`,
    { rows: rows - kept.length, first: placeOf(draft, first) },
  );
  return keepRows(draft, kept);
}
