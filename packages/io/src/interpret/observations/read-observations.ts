import type { Remark } from "@tailcast/core";
import { note } from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import type { RawTable } from "../../raw/raw-table";
import type { Remarks } from "../../raw/remarks";
import { findColumns } from "../../spelling/column-names";
import { listed } from "../../spelling/wording";
import { isByPosition, joinSpellings, nameByPosition } from "../cases/stations";
import { type Settled, settleColumns } from "../columns/settle-columns";
import { fileOf } from "../draft";
import { describeRoles } from "../roles/describe-roles";
import { stackStations } from "./station-columns";

/** The options that hold for files of observations. Those that name the forecasts' keys stand in for their own. */
export function observationOptions(options: ReadOptions): ReadOptions {
  const { obs, obsParameter, missing, obsUnits, dateOrder, sheet, decimal, encoding, model } = options;
  const [time, station] = [options.obsTime ?? options.time, options.obsStation ?? options.station];
  const { stations, interpolation, grib, variable } = options;
  return {
    obs,
    obsParameter,
    obsUnits,
    missing,
    dateOrder,
    sheet,
    decimal,
    encoding,
    model,
    time,
    station,
    stations,
    interpolation,
    grib,
    variable,
  };
}

/** The note that says which columns of the observations were taken for what. */
export function columnsOfObservations(settled: Settled): Remark {
  const { members, ...keys } = settled.roles;
  const perStation =
    members.length > 0 ? `; a column per station (${members.length}) = ${listed(members)}` : "";
  const { text, values } = describeRoles({ ...keys, members: [] });
  return note("observation-columns", `Columns of ${fileOf(settled)}: ${text}${perStation}`, values);
}

/** Settles the columns of separate observations, which may have a row per station or a column. */
export function settleObservations(
  raw: RawTable,
  forecasts: Settled,
  options: ReadOptions,
  remarks: Remarks,
): Settled {
  const names = raw.columns.map(({ name }) => name);
  const ifThere = (given?: string): string | undefined =>
    given !== undefined && findColumns(names, given).length > 0 ? given : undefined;
  const own = {
    ...observationOptions(options),
    time: options.obsTime ?? ifThere(options.time),
    station: options.obsStation ?? ifThere(options.station),
  };
  const ofAreas = options.areas?.flatMap(({ station, area }) => [station, area]) ?? [];
  const stations = [...new Set([...(forecasts.table.station?.names ?? []), ...ofAreas])];
  const settled = settleColumns(raw, own, "observations", remarks, stations);
  remarks.add(columnsOfObservations(settled));
  if (settled.roles.members.length > 0) return stackStations(settled, stations);
  return nameByPosition(joinSpellings(settled, remarks), isByPosition(forecasts.table.station));
}
