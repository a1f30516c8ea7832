import { blankColumn } from "@tailcast/core/internal";
import { sum } from "simple-statistics";
import { memberCounts } from "../cases/resize-ensemble";
import type { Settings } from "../options/settings";
import { addedMembers } from "../table/added-ensembles";
import { findColumn } from "../table/columns";
import type { TablePart } from "../table/member-rows";
import { averagingScale, mainMembers, scaledSorter } from "./sources";

/** What a group has learned of one added ensemble. All is on the {@link averagingScale}. */
export interface AddedPart {
  readonly name: string;
  /** From 0 to 1. The main ensemble has what the added ones leave. */
  readonly weight: number;
  /** shift + stretch × member has the climate of the main ensemble. */
  readonly shift: number;
  readonly stretch: number;
  /** The members in the median training row that had any. */
  readonly members: number;
  /** The furthest that its mean then lay from the main ensemble's in training. */
  readonly disagreement: number;
}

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

/** Adds to each of `into` the weighted mean of the members' quantile function over its own slice of the levels. */
function addSlices(ascending: Float64Array, { weight, shift, stretch }: AddedPart, into: Float64Array): void {
  // The levels are counted in steps of 1 / (members × slices), so that every edge is a whole number.
  const [members, slices] = [ascending.length, into.length];
  for (let slice = 0, member = 0, level = 0; slice < slices; ) {
    const next = Math.min((slice + 1) * members, (member + 1) * slices);
    into[slice] += (weight * (shift + stretch * ascending[member]) * (next - level)) / members;
    level = next;
    if (level === (slice + 1) * members) slice++;
    if (level === (member + 1) * slices) member++;
  }
}

/**
 * The table with the weighted mean of the ensembles' quantile functions in place of its members (Vincentization). No
 * combined member falls when any given one rises. In a row that lacks an ensemble, the main one takes its weight.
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
      part,
      isAbsent: absenceTest(table, part),
      sorted: scaledSorter({ rows: table.rows, members: addedMembers(table, part.name) }, scale),
    }));
  if (parts.length === 0) return table;

  const main = mainMembers(table, settings);
  const ownAt = scaledSorter(main, scale);
  const members = main.members.map(() => blankColumn(table.rows));
  for (let row = 0; row < table.rows; row++) {
    const present = parts.filter(({ isAbsent }) => !isAbsent(row));
    const ownWeight = Math.max(0, 1 - sum(present.map(({ part }) => part.weight)));
    const values = ownAt(row).map((value) => ownWeight * value);
    for (const { part, sorted } of present) addSlices(sorted(row), part, values);
    for (let m = 0; m < values.length; m++) members[m][row] = scale.from(values[m]);
  }
  if (table.members.length > 0) return { ...table, members, memberRows: undefined };
  const own = findColumn(table, settings.predictor);
  const numbers = Array.from(
    table.numbers,
    ([name, values]) => [name, values === own ? members[0] : values] as const,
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
