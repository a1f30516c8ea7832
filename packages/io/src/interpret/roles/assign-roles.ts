import type { ReadOptions } from "../../options/read-options";
import { isCoordinate } from "../../spelling/column-names";
import { stationColumns } from "../../spelling/station-names";
import { addedRoles } from "./added-roles";
import { Claims } from "./claims";
import { meaningRoles, timeParts, unnamedTime } from "./meaning-roles";
import type { Evidence, Roles } from "./roles";
import { singleRoles } from "./single-roles";
import { memberRoles, valueColumn } from "./value-roles";

/**
 * Gives each column at most one role: first as the options say, then as the format does, then by the usual
 * names. A file of observations has one column of values, which needs no usual name, or else one for each of some
 * of the forecasts' `stations`. Those come as its members.
 */
export function assignRoles(header: Evidence, options: ReadOptions, stations: readonly string[] = []): Roles {
  const claims = new Claims(header);
  const singles = singleRoles(header, options, claims);
  const named = {
    ...singles,
    ...timeParts(header, options, claims, singles),
    ...meaningRoles(header, claims),
  };
  const isTimed = (options.time ?? named.time ?? named.issueTime ?? named.dateParts) !== undefined;
  const keys = isTimed ? named : { ...named, time: unnamedTime(header, claims, named) };
  if (header.content === "forecasts") {
    const addedEnsembles = addedRoles(header, options, claims);
    const { member, members } = memberRoles(header, options, claims);
    const others = claims.free().filter((name) => !members.includes(name));
    return { ...keys, member, members, ...(addedEnsembles.length > 0 && { addedEnsembles }), others };
  }
  const members =
    (keys.station ?? keys.obs) === undefined ? [...stationColumns(claims.free(), stations).keys()] : [];
  const obs = members.length > 0 ? undefined : (singles.obs ?? valueColumn(header, claims.free(), "obs"));
  // Without ids, coordinates may tell the stations apart.
  const others =
    keys.station === undefined ? claims.free().filter((name) => name !== obs && isCoordinate(name)) : [];
  return { ...keys, obs, members, others };
}
