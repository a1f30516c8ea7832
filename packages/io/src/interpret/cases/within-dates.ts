import { TailcastError } from "@tailcast/core";
import { countText, rangeOf, rowsWhere, say } from "@tailcast/core/internal";
import { dateRangeOf } from "../../options/date-range";
import type { ReadOptions } from "../../options/read-options";
import type { Remarks } from "../../raw/remarks";
import { formatTimes } from "../../spelling/time";
import { type Draft, fileOf, keepRows } from "../draft";
import { optionFor } from "../roles/usual-names";

/** Keeps the rows that are valid between the options `from` and `to`. Only a shard may be left with none. */
export function withinDates<Kept extends Draft>(draft: Kept, options: ReadOptions, remarks: Remarks): Kept {
  const range = dateRangeOf(options);
  if (!range) return draft;
  const { time, rows } = draft.table;
  const option = Number.isFinite(range[0]) ? "from" : "to";
  if (!time)
    throw new TailcastError(
      "BAD_DATA",
      say`${fileOf(draft)} has no valid time for ${{ option }}; name its column with ${{ option: optionFor("time", draft.content) }}`,
    );
  const kept = rowsWhere(rows, (row) => time[row] >= range[0] && time[row] <= range[1]);
  if (kept.length === 0 && !options.shard)
    throw new TailcastError(
      "BAD_DATA",
      say`${fileOf(draft)} runs from ${formatTimes(rangeOf(time)).join(" to ")}, and has no row within the dates; change ${{ option: "from" }} or ${{ option: "to" }}`,
    );
  if (kept.length < rows)
    remarks.note(
      "outside-dates",
      `left out ${countText(rows - kept.length, "row")} outside the dates that were asked for`,
      { rows: rows - kept.length },
    );
  return keepRows(draft, kept);
}
