import { allRows, countText, HOUR, rowsWhere } from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import type { Remarks } from "../../raw/remarks";
import { isResult } from "../../spelling/column-names";
import { type Draft, filesOf, keepRows, keyOf, placeOf, withTable } from "../draft";
import { firstsOf, forecastColumns } from "./repeats";
import { same } from "./row-index";

/** The rows in the order in which they were issued. A file was issued with its latest run; among equals, the order given counts. */
function inOrderOfIssue(draft: Draft, time: Float64Array): Int32Array {
  const { lead, rows } = draft.table;
  const files = filesOf(draft);
  const latest = new Float64Array(draft.raw.files.length).fill(Number.NEGATIVE_INFINITY);
  for (let row = 0; row < rows; row++)
    latest[files[row]] = Math.max(latest[files[row]], time[row] - (lead?.[row] ?? 0) * HOUR);
  return allRows(rows).sort((a, b) => latest[files[a]] - latest[files[b]] || a - b);
}

/**
 * Of several stored forecasts for one station, time and lead, keeps the first that was issued, as a later one may know
 * better. An empty row is no forecast. The observation may come from any of them, and one that differs stays, to be refused.
 */
export function firstIssued<Kept extends Draft>(
  draft: Kept,
  { observations }: ReadOptions,
  remarks: Remarks,
): Kept {
  const { time, numbers, rows } = draft.table;
  const results = [...numbers].filter(([name]) => isResult(name)).map(([, values]) => values);
  const firsts = results.length > 0 ? firstsOf(draft) : undefined;
  if (!time || !firsts) return draft;
  const isEmpty = (row: number): boolean => results.every((values) => Number.isNaN(values[row]));
  const chosen = new Int32Array(rows).fill(-1);
  for (const row of inOrderOfIssue(draft, time)) {
    const held = chosen[firsts[row]];
    if (held < 0 || (isEmpty(held) && !isEmpty(row))) chosen[firsts[row]] = row;
  }
  const chosenFor = (row: number): number => chosen[firsts[row]];
  const obs = draft.table.obs?.slice();
  for (let row = 0; obs && row < rows; row++)
    if (Number.isNaN(obs[chosenFor(row)])) obs[chosenFor(row)] = obs[row];
  const agrees = (row: number): boolean =>
    !obs || Boolean(observations?.length) || Number.isNaN(obs[row]) || obs[row] === obs[chosenFor(row)];
  const isDropped = (row: number): boolean => row !== chosenFor(row) && agrees(row);
  const dropped = rowsWhere(rows, isDropped);
  if (dropped.length === 0) return draft;
  const columns = forecastColumns(draft);
  const changed = dropped.filter((row) =>
    columns.some((values) => !same(values[row], values[chosenFor(row)])),
  );
  const [example] = changed.length > 0 ? changed : dropped;
  remarks.note(
    "first-issued",
    `dropped ${countText(dropped.length, "row")} that forecast a row twice, ${changed.length} of them with other values; the first that was issued counts, so for ${keyOf(draft.table, example)}, ${placeOf(draft, chosenFor(example))} and not ${placeOf(draft, example)}`,
    { rows: dropped.length, changed: changed.length },
  );
  return keepRows(
    withTable(draft, { obs }),
    rowsWhere(rows, (row) => !isDropped(row)),
  );
}
