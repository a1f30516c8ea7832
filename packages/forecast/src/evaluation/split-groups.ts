import type { ForecastTable } from "@tailcast/core";
import { pick, rowsWhere } from "@tailcast/core/internal";
import { foldSplits, type Split } from "@tailcast/verification";
import type { ForwardBlock } from "@tailcast/verification/internal";
import { type LinkedNearby, type NearbyFinder, withSourcesAt } from "../cases/nearby/nearby";
import type { Settings } from "../options/settings";
import { extractRows } from "../table/extract";
import { type Group, groupsOf } from "../table/groups";
import { topOf } from "../table/members";
import { FORWARD, type FoldRule, type GroupFolds, groupFolds, isStationRule } from "./folds";
import { blockLabels, hindcastSplits } from "./forward";

/** A group and its folds. Rows are counted within the group. */
export interface SplitGroup extends Group {
  /** The group's own rows, without their members. */
  readonly own: ForecastTable;
  /** The top member, or else the single forecast. */
  readonly top?: Float64Array;
  /** What was known around each row, if a method uses that. */
  readonly linked?: LinkedNearby;
  readonly folds: GroupFolds;
  /** Set if the held-out rows stand for places without a gauge. */
  readonly isUngauged: boolean;
  /** The rows that can be learned from, and those of them that meet the condition. */
  readonly usable: Int32Array;
  readonly met: Int32Array;
  /** Only rows that meet the condition are tested. There are none if those are all in one fold. */
  readonly splits: readonly Split[];
}

/** How to split. `blocks` are those of a hindcast. */
interface Splitting {
  readonly rule?: FoldRule;
  readonly blocks?: readonly ForwardBlock[];
  readonly meets: (row: number) => boolean;
  readonly finder?: NearbyFinder;
}

function crossSplits({ labels }: GroupFolds, isTested: (row: number) => boolean): Split[] {
  const splits = foldSplits(labels, isTested);
  return splits.length > 1 ? splits : [];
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
  { rule, blocks, meets, finder }: Splitting,
): SplitGroup[] {
  const isUsable = new Uint8Array(table.rows);
  for (const row of usableRows) isUsable[row] = 1;
  const top = topOf(table);
  const groups = wholeGroups(table, settings);
  const places = new Int32Array(table.rows);
  for (const { rows } of groups) for (let i = 0; i < rows.length; i++) places[rows[i]] = i;
  return groups.map(({ key, rows }) => {
    const own = extractRows({ ...table, members: [] }, rows);
    const usable = rowsWhere(rows.length, (i) => isUsable[rows[i]] === 1);
    const isMet = (i: number): boolean => meets(rows[i]);
    const met = usable.filter(isMet);
    const folds = blocks
      ? { labels: blockLabels(own, blocks), description: FORWARD }
      : groupFolds(own, usable, rule);
    const splits = blocks
      ? hindcastSplits(own.time as Float64Array, usable, isMet, blocks)
      : crossSplits(folds, isMet);
    const leads = finder?.leadsFor(
      key.lead as number,
      usable.map((i) => rows[i]),
    );
    const found = leads && finder?.find(key.lead as number, leads, rows);
    const linked = found && withSourcesAt(found, places);
    return {
      key,
      rows,
      own,
      top: top && pick(top, rows),
      linked,
      folds,
      isUngauged: isStationRule(table, rule),
      usable,
      met,
      splits,
    };
  });
}
