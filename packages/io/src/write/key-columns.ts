import type { ForecastTable, TableLike } from "@tailcast/core";
import { checkTable } from "@tailcast/core/internal";
import { UNIT_NAME, USUAL_NAMES, VALID_NAME, ZONE_NAME } from "../interpret/roles/usual-names";
import { timeLabels } from "../raw/labels";
import { isBookkeeping, isCoordinate, isForecast, isUsual, squeezed } from "../spelling/column-names";
import { hoursPerUnit } from "../spelling/lead";
import { formatTimes } from "../spelling/time";
import type { OutputColumn } from "./output";

/** Enough digits for any lead, and too few to show the rounding of a division. */
const LEAD_DIGITS = 12;

/** Beside a lead of any other name, such as step or leadtime, some producers mean the issue time by "time" or "date". */
const PLAIN_LEAD = /^lead(?!time)/;

function timeColumn(name: string, times: Float64Array): OutputColumn {
  return { name, values: timeLabels(times, formatTimes), isTime: true };
}

/** The leads in the unit that their name states, as lead_days does. */
function leadColumn(name: string, hours: Float64Array): OutputColumn {
  const unitHours = hoursPerUnit(name);
  if (unitHours === 1) return { name, values: hours };
  const values = hours.map((lead) => {
    const rounded = Number((lead / unitHours).toPrecision(LEAD_DIGITS));
    return rounded * unitHours === lead ? rounded : lead / unitHours;
  });
  if (values.every((value, row) => Object.is(value * unitHours, hours[row]))) return { name, values };
  return { name, values: Array.from(hours, (lead) => (Number.isNaN(lead) ? "" : `${lead}h`)) };
}

/** The time, station and lead columns that a table has, named as its file named them. */
export function keyColumns(table: TableLike): OutputColumn[] {
  const { time, station, lead, keyNames } = checkTable(table);
  const columns: OutputColumn[] = [];
  if (time) columns.push(timeColumn(keyNames?.time ?? "time", time));
  if (station) columns.push({ name: keyNames?.station ?? "station", values: station });
  if (lead) columns.push(leadColumn(keyNames?.lead ?? "lead", lead));
  return columns;
}

/** A copy called `valid_time`, `station` or `lead` of each key column that would not be read back by its own name. */
export function plainKeyColumns({ time, station, lead, keyNames = {} }: ForecastTable): OutputColumn[] {
  const mayBeIssueTime = lead !== undefined && !PLAIN_LEAD.test(squeezed(keyNames.lead ?? "lead"));
  const columns: OutputColumn[] = [];
  if (time && !isUsual(keyNames.time ?? "time", mayBeIssueTime ? [VALID_NAME] : USUAL_NAMES.time))
    columns.push(timeColumn("valid_time", time));
  if (station && !isUsual(keyNames.station ?? "station", USUAL_NAMES.station))
    columns.push({ name: "station", values: station });
  if (lead && !isUsual(keyNames.lead ?? "lead", USUAL_NAMES.lead))
    columns.push({ name: "lead", values: lead });
  return columns;
}

/** The columns with no role. */
export function otherColumns({ numbers, texts }: ForecastTable): OutputColumn[] {
  return [...numbers, ...texts].map(([name, values]) => ({ name, values }));
}

/**
 * What tells rows apart besides their keys: coordinates, `method` and `fold`, and without a station or a time also
 * text and row numbers. Units and zones are left behind, as values and times may have been converted.
 */
export function labelColumns(table: ForecastTable): OutputColumn[] {
  const { time, station, texts } = table;
  const lacksKey = !time || !station;
  const isLabel = (name: string): boolean =>
    isCoordinate(name) ||
    /^(?:method|fold)$/i.test(name) ||
    (lacksKey &&
      (texts.has(name) || isBookkeeping(name)) &&
      !isForecast(name) &&
      !isUsual(name, [UNIT_NAME, ZONE_NAME]));
  return otherColumns(table).filter(({ name }) => isLabel(name));
}
