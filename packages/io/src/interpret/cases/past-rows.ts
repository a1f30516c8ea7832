import { TailcastError } from "@tailcast/core";
import { rowsWhere } from "@tailcast/core/internal";
import { counted } from "../../spelling/wording";
import { type Draft, keepRows, placeOf, type Remarks } from "../draft";

/**
 * Leaves out the rows that are valid before their issue time. A river model's run starts in the past, and those rows
 * are no forecasts. With `mayEmpty`, as for a shard, they may be all.
 */
export function dropPastRows<Kept extends Draft>(draft: Kept, mayEmpty: boolean, { notes }: Remarks): Kept {
  const { lead, rows } = draft.table;
  const first = lead?.findIndex((hours) => hours < 0) ?? -1;
  if (!lead || first < 0) return draft;
  const kept = rowsWhere(rows, (row) => lead[row] >= 0);
  if (kept.length === 0 && !mayEmpty) {
    throw new TailcastError(
      "BAD_DATA",
      `${placeOf(draft, first)}: this and every other row is valid before its issue time; if the two are mixed up, name them with \`time\` and \`issueTime\``,
    );
  }
  notes.push(
    `left out ${counted(rows - kept.length, "row")} from before the issue time, first at ${placeOf(draft, first)}`,
  );
  return keepRows(draft, kept);
}
