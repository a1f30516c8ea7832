import type { Labels } from "@tailcast/core";
import { HOUR } from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import { timeLabels } from "../../raw/labels";
import type { Remarks } from "../../raw/remarks";
import { quoted } from "../../spelling/wording";
import { textOf, type Variable } from "./dataset";
import type { Bounds } from "./periods";
import type { RowGrid } from "./row-grid";
import type { RowTimes, Timing } from "./timing";

/** A column that says when, and its role where the file shows it. */
export interface TimeColumn {
  readonly name: string;
  readonly role?: "time" | "issueTime" | "lead" | "periodStart" | "periodEnd";
  readonly cells: Float64Array | Labels;
}

/** The columns of valid time, issue time and lead. */
export function timeColumns(
  { valid, issue, lead, isInDoubt }: Timing,
  times: RowTimes,
  rows: RowGrid,
  options: ReadOptions,
  note: Remarks["note"],
): TimeColumn[] {
  const columnOf = (variable: Variable, role: TimeColumn["role"], decoded?: Float64Array): TimeColumn => ({
    name: variable.name,
    role,
    cells: decoded ? timeLabels(decoded) : rows.labels(variable),
  });
  const columns: TimeColumn[] = [];
  const isAsked = issue !== undefined && options.issueTime === issue.name;
  if (valid) {
    columns.push(columnOf(valid, isInDoubt ? undefined : "time", times.valid));
    if (issue && lead && !addsUp(times))
      note(
        "times-disagree",
        `${quoted(valid.name)} is taken as the valid time, though it is not ${quoted(issue.name)} plus ${quoted(lead.name)}`,
        { column: valid.name },
      );
    if (issue && (isAsked || (times.issued && addsUp(times))))
      columns.push(columnOf(issue, "issueTime", times.issued));
  } else if (issue) {
    // An option that names the issue time alone leaves it to be added to the lead later.
    const sums = isAsked && options.time === undefined ? undefined : times.valid;
    if (sums && lead) {
      columns.push({ name: "valid_time", role: "time", cells: timeLabels(sums) });
      note("time-from-lead", `the valid time is ${quoted(issue.name)} plus ${quoted(lead.name)}`);
    }
    // With no lead, the only time that the file has stands for the valid time.
    columns.push(columnOf(issue, sums && !lead && !isAsked ? "time" : "issueTime", times.issued));
  }
  if (times.leads) columns.push({ name: lead?.name ?? "lead", role: "lead", cells: times.leads });
  if (lead && !textOf(lead, "units"))
    note("lead-unit-assumed", `${quoted(lead.name)} has no units, and is taken as hours`, {
      column: lead.name,
    });
  return columns;
}

function addsUp({ valid, issued, leads }: RowTimes): boolean {
  if (!valid || !issued || !leads) return true;
  return !valid.some((time, row) => Math.abs(time - issued[row] - Math.round(leads[row] * HOUR)) > 0);
}

/** The columns of the times between which each row's values were gathered. */
export function periodColumns({ starts, ends }: Bounds): TimeColumn[] {
  return [
    { name: "period_start", role: "periodStart", cells: timeLabels(starts) },
    { name: "period_end", role: "periodEnd", cells: timeLabels(ends) },
  ];
}
