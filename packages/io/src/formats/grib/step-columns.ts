import type { Labels, Station } from "@tailcast/core";
import { timeLabels } from "../../raw/labels";
import { HOUR } from "../../spelling/calendar";
import { asCell } from "../../spelling/cells";
import { PERIOD_COLUMN } from "../../spelling/column-names";
import { formatInstants } from "../../spelling/time";
import { counted, listed } from "../../spelling/wording";
import { type Step, stepName } from "./field-store";

/** The numbers of all members, in order. */
export function memberNumbers(steps: readonly Step[]): number[] {
  return [...new Set(steps.flatMap(({ members }) => [...members.keys()]))].sort((a, b) => a - b);
}

/** Notes on members that some steps lack, and on numbers that none has. */
export function memberNotes(steps: readonly Step[], numbers: readonly number[]): string[] {
  const short = steps.filter(({ members }) => members.size < numbers.length);
  const lacking = numbers.filter((number) => short[0]?.members.has(number) === false);
  const gap = numbers.findIndex((number, j) => j > 0 && number > numbers[j - 1] + 1);
  return [
    short.length > 0 &&
      `members are missing in ${counted(short.length, "step")} of ${steps.length}, first ${listed(lacking.map(String))} at ${stepName(short[0])}`,
    gap > 0 &&
      `member ${numbers[gap - 1] + 1} is missing, as the numbers jump from ${numbers[gap - 1]} to ${numbers[gap]}`,
  ].filter((note) => note !== false);
}

/** The note on leads that some runs lack and others have. */
export function stepNotes(steps: readonly Step[]): string[] {
  const leads = [...new Set(steps.map(({ issued, valid }) => valid - issued))].sort((a, b) => a - b);
  const runs = new Set(steps.map(({ issued }) => issued));
  const lacking = runs.size * leads.length - steps.length;
  const present = new Set(steps.map(({ issued, valid }) => `${issued} ${valid}`));
  for (const issued of runs) {
    const lead = leads.find((after) => !present.has(`${issued} ${issued + after}`));
    if (lead !== undefined)
      return [
        `runs lack ${counted(lacking, "step")} that other runs have, first ${stepName({ issued, valid: issued + lead })}`,
      ];
  }
  return [];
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
    [
      "valid_time",
      timeLabels(
        byStep(({ valid }) => valid),
        formatInstants,
      ),
    ],
    [
      "issue_time",
      timeLabels(
        byStep(({ issued }) => issued),
        formatInstants,
      ),
    ],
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
    const values = new Float64Array(rows).fill(Number.NaN);
    for (const [i, step] of steps.entries()) values.set(step.members.get(number)?.values ?? [], i * count);
    columns.set(name, values);
  }
  return columns;
}
