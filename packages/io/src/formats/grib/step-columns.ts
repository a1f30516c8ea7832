import type { Labels, Station } from "@tailcast/core";
import { blankColumn, HOUR } from "@tailcast/core/internal";
import { timeLabels } from "../../raw/labels";
import { asCell } from "../../spelling/cells";
import { PERIOD_COLUMN } from "../../spelling/column-names";
import type { Step } from "./field-store";

/** The numbers of all members, in order. */
export function memberNumbers(steps: readonly Step[]): number[] {
  return [...new Set(steps.flatMap(({ members }) => [...members.keys()]))].sort((a, b) => a - b);
}

/** The columns of a table with a row for each step and station. `members` names each member's column by its number. */
export function stepColumns(
  steps: readonly Step[],
  stations: readonly Station[],
  members: ReadonlyMap<number, string>,
): Map<string, Float64Array | Labels> {
  const count = stations.length;
  const rows = steps.length * count;
  const byStep = (pick: (step: Step) => number): Float64Array =>
    new Float64Array(rows).map((_, row) => pick(steps[Math.floor(row / count)]));
  const columns = new Map<string, Float64Array | Labels>([
    ["date", timeLabels(byStep(({ valid }) => valid))],
    ["issue_time", timeLabels(byStep(({ issued }) => issued))],
    [
      "station",
      {
        names: stations.map(({ id }) => asCell(id)),
        codes: new Int32Array(rows).map((_, row) => row % count),
      },
    ],
    ["lead", byStep(({ issued, valid }) => (valid - issued) / HOUR)],
    [PERIOD_COLUMN, byStep(({ hours }) => hours)],
  ]);
  for (const [number, name] of members) {
    const values = blankColumn(rows);
    for (const [i, step] of steps.entries()) values.set(step.members.get(number)?.values ?? [], i * count);
    columns.set(name, values);
  }
  return columns;
}
