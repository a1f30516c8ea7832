import { blankColumn } from "@tailcast/core/internal";
import { sum } from "simple-statistics";
import type { Settings } from "../../options/settings";
import { addedMembers } from "../../table/added-ensembles";
import { findColumn } from "../../table/columns";
import type { TablePart } from "../../table/member-rows";
import { memberCounts } from "../resize-ensemble";
import type { AddedPart } from "./added-part";
import { ontoMain } from "./lines";
import { averagingScale, mainMembers, sorterOf } from "./sources";

/** How a group combines several weather models into the one ensemble that its method is given. */
export type MultiModel = readonly AddedPart[];

type WithRows = Pick<TablePart, "rows" | "numbers" | "addedEnsembles">;

/** How many members of an added ensemble each row has, or each of some rows. */
export function addedCounts(table: WithRows, name: string, memberRows?: Int32Array): Int32Array {
  return memberCounts({
    rows: memberRows?.length ?? table.rows,
    members: addedMembers(table, name),
    memberRows,
  });
}

/** With under half its usual members, an ensemble counts as absent. */
export function absenceTest(
  table: WithRows,
  { name, members }: Pick<AddedPart, "name" | "members">,
  rows?: Int32Array,
): (row: number) => boolean {
  const counts = addedCounts(table, name, rows);
  return (row) => 2 * counts[row] < members;
}

/** One row of an ensemble, ascending and in the climate of the main one. */
interface Component {
  readonly members: Float64Array;
  readonly weight: number;
}

/** The mean of the mixture's quantile function over each of so many equal slices of the levels. */
function slicesOf(components: readonly Component[], count: number): Float64Array {
  const slices = new Float64Array(count);
  const next = components.map(() => 0);
  const valueAt = (k: number): number => components[k].members[next[k]] ?? Number.POSITIVE_INFINITY;
  // The members are taken from the lowest up. `level` is their weight so far, counted in slices.
  let level = 0;
  for (let left = sum(components.map(({ members }) => members.length)); left > 0; left--) {
    let lowest = 0;
    for (let k = 1; k < components.length; k++) if (valueAt(k) < valueAt(lowest)) lowest = k;
    const { members, weight } = components[lowest];
    const end = level + (count * weight) / members.length;
    for (let slice = Math.floor(level); slice < Math.min(count, end); slice++)
      slices[slice] += valueAt(lowest) * (Math.min(end, slice + 1) - Math.max(level, slice));
    level = end;
    next[lowest]++;
  }
  return slices;
}

/**
 * The table with the weighted mixture of its ensembles in place of its members, and as many members as before. None of them
 * falls when any given one rises. In a row that lacks an ensemble, the main one takes its weight.
 */
export function combined<Table extends TablePart>(
  table: Table,
  settings: Settings,
  multiModel: MultiModel = [],
): Table {
  const scale = averagingScale(settings.variable);
  const parts = multiModel
    .filter(({ weight }) => weight > 0)
    .map((part) => ({
      weight: part.weight,
      isAbsent: absenceTest(table, part),
      membersAt: sorterOf(
        { rows: table.rows, members: addedMembers(table, part.name) },
        ontoMain(scale, part, table.station),
      ),
    }));
  if (parts.length === 0) return table;

  const main = mainMembers(table, settings);
  const mainAt = sorterOf(main, scale.to);
  const members = main.members.map(() => blankColumn(table.rows));
  for (let row = 0; row < table.rows; row++) {
    const added = parts
      .filter(({ isAbsent }) => !isAbsent(row))
      .map(({ weight, membersAt }) => ({ weight, members: membersAt(row) }));
    const own = { weight: Math.max(0, 1 - sum(added.map(({ weight }) => weight))), members: mainAt(row) };
    const slices = slicesOf([own, ...added], own.members.length);
    for (let m = 0; m < slices.length; m++) members[m][row] = scale.from(slices[m]);
  }
  if (table.members.length > 0) return { ...table, members, memberRows: undefined };
  const single = findColumn(table, settings.predictor);
  const numbers = Array.from(
    table.numbers,
    ([name, values]) => [name, values === single ? members[0] : values] as const,
  );
  return { ...table, numbers: new Map(numbers) };
}

export function describeWeights(multiModel: MultiModel): string {
  const main = { name: "the main ensemble", weight: 1 - sum(multiModel.map(({ weight }) => weight)) };
  const shares = [main, ...multiModel].map(
    ({ name, weight }) => `${name} ${Math.round(100 * Math.max(0, weight))}%`,
  );
  return `weights: ${shares.join(", ")}`;
}
