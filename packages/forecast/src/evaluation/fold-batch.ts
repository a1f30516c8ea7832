import { pick, rangeOf, rowsWhere } from "@tailcast/core/internal";
import type { Split } from "@tailcast/verification";
import { sum } from "simple-statistics";
import { selectNearby, withoutHeldOut, withoutObservations } from "../cases/nearby/nearby";
import { placesFinder } from "../cases/places";
import { limitAt } from "../options/events";
import { observationsOf } from "../table/columns";
import { type MemberRows, membersAt, partOf } from "../table/member-rows";
import type { Batch } from "../work";
import type { FoldPlan } from "./fold-plan";
import type { FoldTask } from "./fold-task";
import type { SplitGroup } from "./split-groups";

/** A task for each fold of each group, in that order. */
export function foldTasks({
  groups,
  members,
  events,
  shared: { settings, blocks },
}: FoldPlan): Batch<FoldTask> {
  // A group's rows lie scattered over the table, so their members are gathered once for all its folds.
  let last: { rows: Int32Array; members: MemberRows } | undefined;
  function membersOf({ rows }: SplitGroup): MemberRows {
    if (last?.rows !== rows) last = { rows, members: membersAt(members, rows) };
    return last.members;
  }

  function task(group: SplitGroup, { train, test }: Split): FoldTask {
    const { key, rows, own, linked, folds, isUngauged, usable, met } = group;
    const label = folds.labels[test[0]];
    const [isMet, isHeldOut] = [new Uint8Array(rows.length), new Uint8Array(rows.length)];
    for (const i of met) isMet[i] = 1;
    // In a hindcast, not even whether a later row was observed may reach a model.
    for (const i of blocks ? rows.keys() : usable) isHeldOut[i] = 1;
    for (const i of train) isHeldOut[i] = 0;
    const { obs, time, station, numbers, addedEnsembles } = own;
    const placesIn = placesFinder(own);
    const needed = { ...membersOf(group), obs, time, station, numbers, addedEnsembles, texts: new Map() };
    return {
      kind: "fold",
      settings,
      limits: events.map((event) =>
        limitAt(
          event,
          test.map((i) => rows[i]),
        ),
      ),
      key,
      fold: folds.names?.[label] ?? label,
      train: partOf(needed, train),
      referenceRows: rowsWhere(train.length, (i) => isMet[train[i]] === 1),
      test: partOf({ ...needed, obs: undefined }, test),
      outcomes: pick(observationsOf(own), test),
      places: { train: placesIn(train), test: placesIn(test) },
      nearby: linked && {
        train: withoutHeldOut(linked, train, (row) => isHeldOut[row] === 1),
        test: selectNearby(isUngauged ? withoutObservations(linked.nearby) : linked.nearby, test),
      },
    };
  }

  const sizes = groups.flatMap(({ splits }) => splits.map(({ train }) => train.length));
  return {
    what: "fits",
    effort: sum(sizes),
    mostRows: rangeOf([0, ...sizes])[1],
    tasks: groups.flatMap((group) => group.splits.map((split) => () => task(group, split))),
  };
}
