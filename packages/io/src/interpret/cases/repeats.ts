import { rowsWhere, TailcastError } from "@tailcast/core";
import { isBookkeeping } from "../../spelling/column-names";
import { counted } from "../../spelling/wording";
import { type Draft, keepRows, keyOf, placeOf, type Remarks } from "../draft";
import { caseKey, RowIndex, same } from "./row-index";

/**
 * Drops rows that repeat the station, time, lead and numbers of an earlier row, and refuses those that share
 * the key but not the numbers. Without a time, equal rows may be different days, so all stay.
 */
export function dropRepeats<Kept extends Draft>(draft: Kept, { notes }: Remarks): Kept {
  const { table } = draft;
  const { time, obs } = table;
  if (!time) return draft;
  const { firsts } = new RowIndex(caseKey(table, time), table.rows);
  const repeats = rowsWhere(table.rows, (row) => firsts[row] !== row);
  if (repeats.length === 0) return draft;

  const others = [...table.numbers].filter(([name]) => !isBookkeeping(name)).map(([, values]) => values);
  const compared = [...(obs ? [obs] : []), ...table.members, ...others];
  const conflict = repeats.find((row) => compared.some((values) => !same(values[row], values[firsts[row]])));
  if (conflict !== undefined) {
    const keys = draft.content === "forecasts" ? "`station`, `time` or `lead`" : "`obsStation` or `obsTime`";
    throw new TailcastError(
      "BAD_DATA",
      `${placeOf(draft, firsts[conflict])} and ${placeOf(draft, conflict)} are both for ${keyOf(table, conflict)}, but their values differ; remove one, or name what tells them apart with ${keys}`,
    );
  }
  notes.push(
    `dropped ${counted(repeats.length, "row")} that repeated an earlier row exactly, first at ${placeOf(draft, repeats[0])}`,
  );
  return keepRows(
    draft,
    rowsWhere(table.rows, (row) => firsts[row] === row),
  );
}
