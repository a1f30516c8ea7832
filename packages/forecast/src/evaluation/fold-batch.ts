import { countAtMost, type ForecastTable, pick, rowsWhere } from "@tailcast/core";
import { sum } from "simple-statistics";
import { type LinkedNearby, type NearbyFinder, selectNearby, withoutHeldOut } from "../cases/nearby/nearby";
import { observationsOf } from "../table/columns";
import { copyOf, type MemberRows, membersAt, partOf } from "../table/member-rows";
import type { Batch } from "../work";
import type { FoldTask } from "./fold-task";
import type { SplitGroup } from "./split-groups";

/** What the folds of a group need from the whole table. */
interface Gathered {
  readonly rows: Int32Array;
  readonly members: MemberRows;
  readonly linked?: LinkedNearby;
}

/** A task for each fold of each group, in that order. */
export function foldTasks(
  table: ForecastTable,
  groups: readonly SplitGroup[],
  shared: Pick<FoldTask, "settings" | "amounts">,
  finder: NearbyFinder | undefined,
): Batch<FoldTask> {
  // A group's rows lie scattered over the table, so what they need is gathered once for all its folds.
  let last: Gathered | undefined;
  function gathered({ key, rows, usable }: SplitGroup): Gathered {
    if (last?.rows === rows) return last;
    const members = membersAt(table, rows);
    const leads = finder?.leadsFor(
      key.lead as number,
      usable.map((i) => rows[i]),
    );
    last = { rows, members, linked: leads && finder?.find(key.lead as number, leads, rows) };
    return last;
  }

  function task(group: SplitGroup, { label, heldOut }: SplitGroup["splits"][number]): FoldTask {
    const { key, rows, own, folds, usable, met } = group;
    const { members, linked } = gathered(group);
    const isHeldOut = (tableRow: number): boolean => folds.labels[countAtMost(rows, tableRow) - 1] === label;
    const learned = usable.filter((i) => folds.labels[i] !== label);
    const isMet = new Uint8Array(rows.length);
    for (const i of met) isMet[i] = 1;
    const numeric = { ...own, ...members, texts: new Map() };
    return {
      kind: "fold",
      ...shared,
      key,
      fold: folds.names?.[label] ?? label,
      train: partOf(numeric, learned),
      referenceRows: rowsWhere(learned.length, (i) => isMet[learned[i]] === 1),
      test: copyOf({ ...numeric, obs: undefined }, heldOut),
      outcomes: pick(observationsOf(own), heldOut),
      nearby: linked && {
        train: withoutHeldOut(linked, learned, isHeldOut),
        test: selectNearby(linked.nearby, heldOut),
      },
    };
  }

  return {
    what: "fits",
    effort: sum(
      groups.flatMap(({ usable, splits }) => splits.map(({ heldOut }) => usable.length - heldOut.length)),
    ),
    tasks: groups.flatMap((group) => group.splits.map((split) => () => task(group, split))),
  };
}
