import { type ForecastTable, TailcastError } from "@tailcast/core";
import { HOUR } from "../../spelling/calendar";
import { counted } from "../../spelling/wording";
import { RowIndex, seriesColumns } from "../cases/row-index";
import type { Draft, Remarks } from "../draft";
import { sampleRows } from "./sample";

/** Packing and rounding let a true total fall a little. A fall of less than this share of the total is none. */
const PACKING_SHARE = 0.02;

/** Amounts per step fall about as often as they rise; totals do so in under this share of their changes. */
const MOST_FALLS = 0.02;

/** Changes and steps needed to call forecasts totals. Fewer may be one front coming in. */
const LEAST_CHANGES = 60;
const LEAST_STEPS = 6;

/** Totals start under this share of their largest value, unlike a temperature that rises all morning. */
const START_SHARE = 0.25;

/** More falls for each rise than this are no noise, and contradict a user who calls the forecasts totals. */
const CONTRARY_FALLS = 0.25;

/** Rows enough to judge by. */
const JUDGED_ROWS = 5000;

function distinctLeads(lead: Float64Array): number[] {
  return [...new Set(lead)].sort((a, b) => a - b);
}

/** Finds the row of the same run at the lead before, or -1. */
function previousRow(table: ForecastTable, time: Float64Array, lead: Float64Array): (row: number) => number {
  const leads = distinctLeads(lead);
  const steps = new Map(leads.map((hours, j) => [hours, Math.round((hours - leads[j - 1]) * HOUR)]));
  const ahead = lead.map((hours) => Math.round(hours * HOUR));
  const keys = [ahead, time.map((valid, row) => valid - ahead[row]), ...seriesColumns(table)];
  const index = new RowIndex(keys, table.rows);
  return (row) => (lead[row] === leads[0] ? -1 : index.find(keys, row, -(steps.get(lead[row]) as number)));
}

/** Whether columns hold amounts that next to never fall from one lead of a run to the next. */
export function looksLikeTotals(table: ForecastTable, columns: readonly Float64Array[]): boolean {
  const { time, lead, rows } = table;
  if (!time || !lead || lead.every((hours) => hours === lead[0])) return false;
  const previous = previousRow(table, time, lead);
  let [rises, falls, steps, largest, lowest] = [0, 0, 0, 0, Number.POSITIVE_INFINITY];
  for (const row of sampleRows(rows, JUDGED_ROWS)) {
    const before = previous(row);
    if (before < 0) continue;
    steps++;
    for (const values of columns) {
      const change = values[row] - values[before];
      if (change > PACKING_SHARE * Math.abs(values[before])) rises++;
      if (-change > PACKING_SHARE * Math.abs(values[before])) falls++;
      if (values[row] > largest) largest = values[row];
      if (values[before] < lowest) lowest = values[before];
    }
  }
  const startsLow = Math.abs(lowest) < START_SHARE * largest;
  return startsLow && steps >= LEAST_STEPS && rises >= LEAST_CHANGES && falls <= MOST_FALLS * rises;
}

/**
 * Replaces, in place, totals since the start of each run by the amount since the lead before. The first lead
 * keeps its total unless that spans no time, or more than the step after it.
 */
export function takeDifferences(
  { table, raw }: Draft,
  columns: readonly Float64Array[],
  remarks: Remarks,
): void {
  const { time, lead, rows } = table;
  if (!time || !lead)
    throw new TailcastError(
      "BAD_DATA",
      `${raw.files[0].name}: \`runningTotals\` needs a time and a lead to follow each run; name them with \`time\` or \`issueTime\`, and \`lead\``,
    );
  const [first, second = Number.POSITIVE_INFINITY] = distinctLeads(lead);
  const keptLead = first > 0 && first <= second - first ? first : Number.NaN;
  const find = previousRow(table, time, lead);
  const previous = new Int32Array(rows).map((_, row) => find(row));
  const totals = new Float64Array(rows);
  let [rises, falls] = [0, 0];
  for (const values of columns) {
    totals.set(values);
    for (let row = 0; row < rows; row++) {
      if (lead[row] === keptLead) continue;
      const change = previous[row] < 0 ? Number.NaN : totals[row] - totals[previous[row]];
      if (change > 0) rises++;
      if (-change > PACKING_SHARE * Math.abs(totals[row])) falls++;
      values[row] = Math.max(0, change);
    }
  }
  const lacking = previous.filter((before, row) => before < 0 && lead[row] !== keptLead).length;
  remarks.notes.push(
    `took differences of the running totals${lacking > 0 ? `; forecasts are missing in ${counted(lacking, "row")} with no total at the lead before` : ""}`,
  );
  if (falls > CONTRARY_FALLS * rises)
    remarks.warnings.push(
      `the forecasts fall ${falls} times along their runs, which totals cannot; leave out \`runningTotals\``,
    );
}
