import { allRows, countText, HOUR, rowsWhere } from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import type { Remarks } from "../../raw/remarks";
import { isResult } from "../../spelling/column-names";
import { type Draft, filesOf, keepRows, keyOf, placeOf, withTable } from "../draft";
import { comparedColumns, firstsOf } from "./repeats";
import { same } from "./row-index";

/** When each row's file was issued, which is taken to be with its latest run. */
function issueOfFiles(draft: Draft, time: Float64Array): (row: number) => number {
  const { lead, rows } = draft.table;
  const files = filesOf(draft);
  const latest = new Float64Array(draft.raw.files.length).fill(Number.NEGATIVE_INFINITY);
  for (let row = 0; row < rows; row++)
    latest[files[row]] = Math.max(latest[files[row]], time[row] - (lead?.[row] ?? 0) * HOUR);
  return (row) => latest[files[row]];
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
  const issued = issueOfFiles(draft, time);
  for (const row of allRows(rows).sort((a, b) => issued(a) - issued(b) || a - b)) {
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
  const columns = comparedColumns(draft);
  const changed = dropped.filter((row) =>
    columns.some((values) => !same(values[row], values[chosenFor(row)])),
  );
  const [example] = changed.length > 0 ? changed : dropped;
  const tie =
    issued(example) === issued(chosenFor(example))
      ? "; their files end with the same run, so the order in which they are given or listed decides"
      : "";
  remarks.note(
    "first-issued",
    `dropped ${countText(dropped.length, "row")} that forecast a row twice, ${changed.length} of them with other values; the first that was issued counts, so for ${keyOf(draft.table, example)}, ${placeOf(draft, chosenFor(example))} and not ${placeOf(draft, example)}${tie}`,
    { rows: dropped.length, changed: changed.length },
  );
  return keepRows(
    withTable(draft, { obs }),
    rowsWhere(rows, (row) => !isDropped(row)),
  );
}
