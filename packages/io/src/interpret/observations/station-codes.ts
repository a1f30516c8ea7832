import { type Labels, TailcastError } from "@tailcast/core";
import { say, stationFinder } from "@tailcast/core/internal";
import type { Remarks } from "../../raw/remarks";
import { listed } from "../../spelling/wording";
import { hasRepeats, seriesColumns } from "../cases/row-index";
import { type Draft, fileOf } from "../draft";

/** For each forecast, the code that the observations give its station, or -1. Absent if each side has one station. */
export function stationCodes(
  forecasts: Draft,
  observed: Draft,
  isPooled: boolean,
  remarks: Remarks,
): Int32Array | undefined {
  const [ours, theirs] = [forecasts.table.station, observed.table.station];
  const isSingle = (station?: Labels): boolean => (station?.names.length ?? 1) === 1;
  if (isSingle(ours) && isSingle(theirs)) {
    if (ours && theirs && stationFinder(theirs.names)(ours.names[0]) < 0)
      remarks.note(
        "station-assumed",
        `each side has one station, so ${listed(ours.names)} is taken to be ${listed(theirs.names)}`,
        { station: theirs.names[0] },
      );
    const { time, texts } = forecasts.table;
    if (
      !ours &&
      !isPooled &&
      time &&
      texts.size > 0 &&
      hasRepeats(forecasts.table, time, seriesColumns(forecasts.table))
    )
      remarks.warn(
        "station-unclear",
        say`rows that differ only in ${listed([...texts.keys()])} all get the same observation; if that names their station, give it to ${{ option: "station" }}, or else give ${{ option: "station", value: "none" }}`,
        { columns: [...texts.keys()] },
      );
    return undefined;
  }
  if (!ours || !theirs) {
    const [lacking, other] = ours ? [observed, forecasts] : [forecasts, observed];
    throw new TailcastError(
      "BAD_DATA",
      say`${fileOf(other)} has several stations, but ${fileOf(lacking)} names none; add a station column to it, or name that column with ${{ option: ours ? "obsStation" : "station" }}`,
    );
  }
  const codes = ours.names.map(stationFinder(theirs.names));
  const unknown = ours.names.filter((_, code) => codes[code] < 0);
  if (unknown.length > 0)
    remarks.note("stations-unobserved", `the observations have no station ${listed(unknown)}`, {
      stations: unknown,
    });
  return ours.codes.map((code) => codes[code]);
}
