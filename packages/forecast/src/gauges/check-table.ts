import type { ForecastTable, Remark } from "@tailcast/core";
import { rowsWhere } from "@tailcast/core/internal";
import type { Settings } from "../options/settings";
import { seasonTest } from "../table/season";
import { guessVariable } from "../table/variable";
import { checkGauges } from "./check-gauges";
import { recordsOf } from "./records";
import { plainYardstick } from "./yardstick";

/** The check of gauges for a table that is only looked at. It says nothing without observations and forecasts. */
export function checkTableGauges(
  table: ForecastTable,
  { season, variable }: Partial<Pick<Settings, "season" | "variable">>,
): Remark[] {
  const { obs } = table;
  const yardstick = plainYardstick(table);
  if (!obs || !yardstick) return [];
  const isInSeason = seasonTest(table, season);
  const rows = rowsWhere(table.rows, (row) => isInSeason(row) && Number.isFinite(obs[row]));
  return checkGauges(recordsOf(table, rows, variable ?? guessVariable(table, undefined), yardstick));
}
