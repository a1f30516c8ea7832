import { type ForecastTable, TailcastError } from "@tailcast/core";
import { checkPredictor } from "../cases/predictor";
import type { GroupKey } from "../table/groups";
import { checkVariable } from "../table/variable";
import type { GroupModel, Model } from "./model";

/** The top of half or twice as many members is a different predictor, beyond what a note can cover. */
const MEMBER_RATIO = 2;

/** Throws if the model cannot soundly forecast from the table, and returns notes on lesser differences. */
export function checkCompatible(model: Model, table: ForecastTable): string[] {
  const { members, settings, units } = model;
  const size = table.members.length;
  const notes: string[] = [];
  if (units && table.units && units !== table.units) {
    throw new TailcastError(
      "BAD_DATA",
      `the model is in ${units} but the forecasts are in ${table.units}; convert them, or fit again`,
    );
  }
  if (members > 0 && size !== members) {
    const difference = `the model was fitted to ${members} members but the forecasts have ${size}`;
    if (
      size * MEMBER_RATIO < members ||
      size > members * MEMBER_RATIO ||
      settings.predictor.startsWith("rank:")
    ) {
      throw new TailcastError("BAD_DATA", `${difference}; check --members, or fit a model to this ensemble`);
    }
    notes.push(`${difference}, so quantiles may run slightly ${size < members ? "low" : "high"}`);
  }
  for (const column of settings.by) {
    if (table[column] || new Set(model.groups.map(({ key }) => key[column])).size === 1) continue;
    throw new TailcastError(
      "BAD_DATA",
      `the model is by ${column}, but the forecasts have no such column; name it with --${column}`,
    );
  }
  checkPredictor(table, settings.predictor);
  checkVariable({ ...table, obs: undefined }, settings.variable, model.groups[0].range[1] / 10);
  return notes;
}

/** Finds the fit for a group of rows. A lead between two fitted ones takes the longer, which errs on the wide side. */
export function groupFinder(model: Model): (key: GroupKey) => { group?: GroupModel; note?: string } {
  const byStation = new Map<string | undefined, GroupModel[]>();
  for (const group of model.groups)
    byStation.set(group.key.station, [...(byStation.get(group.key.station) ?? []), group]);

  return ({ lead, station }) => {
    const own = station === undefined ? model.groups : byStation.get(station);
    if (!own) return { note: "unknown station" };
    if (lead === undefined) return { group: own[0] };
    const next = own.findIndex(({ key }) => (key.lead ?? lead) >= lead);
    if (own[next]?.key.lead === lead) return { group: own[next] };
    if (next > 0) return { group: own[next], note: `model of lead ${own[next].key.lead} h` };
    return { note: "unknown lead" };
  };
}
