import type { ForecastTable, Remark } from "@tailcast/core";
import { groupedBy, listText, reworded } from "@tailcast/core/internal";
import type { Settings } from "../options/settings";
import { type Finding, findingsIn } from "./findings";
import { joinRecords, type Records, recordsOf } from "./records";
import { remarkOn } from "./wording";
import { trainingYardstick } from "./yardstick";

/** More remarks of one kind would bury the others. */
const MOST_TOLD = 5;
const MOST_NAMED = 20;

/** One remark for each of the first findings of a kind, and one for all the others. */
function remarksOn(findings: readonly Finding[], records: Records): Remark[] {
  const remarks = findings.map((finding) => remarkOn(finding, records));
  if (remarks.length <= MOST_TOLD + 1) return remarks;
  const stations = [...new Set(findings.slice(MOST_TOLD).flatMap(({ station }) => station ?? []))];
  const text = `the like holds at ${stations.length} more stations: ${listText(stations, MOST_NAMED)}`;
  return [...remarks.slice(0, MOST_TOLD), reworded({ ...remarks[0], values: { stations } }, text)];
}

/**
 * Compares observations with their forecasts, by station and by stretch of time. They must move when the forecasts do,
 * be of the forecasts' size, keep their bias, and match the forecasts of their own time best. Nothing is changed.
 */
export function checkGauges(records: Records): Remark[] {
  const byFault = groupedBy(findingsIn(records), ({ fault }) => fault);
  return [...byFault.values()].flatMap((findings) => remarksOn(findings, records));
}

/** What a part of a run hands to the merge. A shard knows too little to judge, and hands on its records. */
export type GaugePart = { readonly remarks: readonly Remark[] } | { readonly records: Records };

/** For the training rows of a fit or a cross-validation. */
export function gaugePart(
  table: ForecastTable,
  rows: Int32Array,
  settings: Settings,
  isShard: boolean,
): GaugePart {
  const records = recordsOf(table, rows, settings.variable, trainingYardstick(table, settings));
  return isShard ? { records } : { remarks: checkGauges(records) };
}

/** The remarks of a run, which are the same however it was split. */
export function gaugeRemarks(parts: readonly GaugePart[]): Remark[] {
  const records = parts.flatMap((part) => ("records" in part ? part.records : []));
  if (records.length > 0) return checkGauges(joinRecords(records));
  return parts.flatMap((part) => ("remarks" in part ? part.remarks : []));
}
