import { type ForecastTable, pick, rowsWhere } from "@tailcast/core";
import type { Settings } from "../options/settings";
import { extractRows } from "../table/extract";
import { type Group, groupsOf } from "../table/groups";
import { type FoldRule, type GroupFolds, groupFolds } from "./folds";

/** A group and its folds. Rows are counted within the group. */
export interface SplitGroup extends Group {
  /** The group's own rows, without their members. */
  readonly own: ForecastTable;
  readonly folds: GroupFolds;
  /** The rows that can be learned from, and those of them that meet the condition. */
  readonly usable: Int32Array;
  readonly met: Int32Array;
  /** The rows to forecast in each fold. There are none if the group has only one fold. */
  readonly splits: readonly { readonly label: number; readonly heldOut: Int32Array }[];
}

/** The groups of a table, with the rows that cannot be used too. */
export function wholeGroups(table: ForecastTable, { by }: Settings): Group[] {
  const lead = by.includes("lead") ? table.lead : undefined;
  return groupsOf(
    table,
    by,
    rowsWhere(table.rows, (row) => !Number.isNaN(lead?.[row])),
  );
}

/** Each group with its folds. */
export function splitGroups(
  table: ForecastTable,
  settings: Settings,
  usableRows: Int32Array,
  rule: FoldRule | undefined,
  meets: (row: number) => boolean,
): SplitGroup[] {
  const isUsable = new Uint8Array(table.rows);
  for (const row of usableRows) isUsable[row] = 1;
  return wholeGroups(table, settings).map(({ key, rows }) => {
    const own = extractRows({ ...table, members: [] }, rows);
    const usable = rowsWhere(rows.length, (i) => isUsable[rows[i]] === 1);
    const met = usable.filter((i) => meets(rows[i]));
    const folds = groupFolds(own, usable, rule);
    const labels = [...new Set(pick(folds.labels, met))].sort((a, b) => a - b);
    const splits = labels.map((label) => ({ label, heldOut: met.filter((i) => folds.labels[i] === label) }));
    return { key, rows, own, folds, usable, met, splits: splits.length > 1 ? splits : [] };
  });
}
