import { type ForecastTable, type Remark, TailcastError } from "@tailcast/core";
import { isFromMembers, note, parseUnit, say } from "@tailcast/core/internal";
import { checkPredictor } from "../options/predictor";
import { requireSpread } from "../table/columns";
import { checkVariable } from "../table/variable";
import type { Model } from "./model";

/** A typical top member is about this share of the greatest. A dry day's own members give no such scale. */
const TYPICAL_SHARE = 0.1;

/** Throws if the model cannot soundly forecast from the table, and returns notes on lesser differences. */
export function checkCompatible(model: Model, table: ForecastTable): Remark[] {
  const { members, settings, units } = model;
  if (units && table.units && parseUnit(units).name !== parseUnit(table.units).name) {
    throw new TailcastError(
      "BAD_DATA",
      `the model is in ${units} but the forecasts are in ${table.units}; convert them, or fit again`,
    );
  }
  if (members > 0 && table.members.length === 0) {
    throw new TailcastError(
      "BAD_DATA",
      say`the model was fitted to ${members} members but the forecasts have 0; check ${{ option: "members" }}, or fit a model to this ensemble`,
    );
  }
  for (const column of settings.by) {
    if (table[column] || new Set(model.groups.map(({ key }) => key[column])).size === 1) continue;
    throw new TailcastError(
      "BAD_DATA",
      say`the model is by ${column}, but the forecasts have no such column; give one as ${{ option: column }}`,
    );
  }
  if (settings.spread) requireSpread(table, settings.spread);
  if (members === 0 || !isFromMembers(settings.predictor)) checkPredictor(table, settings.predictor);
  checkVariable({ ...table, obs: undefined }, settings.variable, TYPICAL_SHARE * model.groups[0].range[1]);
  const { season } = settings;
  if (!season || table.time) return [];
  const text = `the model is for ${season}, but the forecasts have no times to check that by`;
  return [note("season-unchecked", text, { season })];
}
