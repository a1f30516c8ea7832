import { TailcastError } from "@tailcast/core";
import { parseDecimal } from "../spelling/cells";
import { listed } from "../spelling/wording";
import type { Dialect } from "./dialect";

/** KNMI's code for rain under 0.05 mm. */
const TRACE = -1;

/**
 * A daily file of the Royal Netherlands Meteorological Institute. Rain is in tenths of a millimetre:
 * `RH` at weather stations, `RD` at rain gauges.
 */
export function knmiDialect(file: string, names: readonly string[]): Dialect | undefined {
  if (names[0] !== "STN" || names[1] !== "YYYYMMDD") return undefined;
  if (names.includes("HH") || names.includes("H"))
    throw new TailcastError("BAD_DATA", `${file} is an hourly KNMI file; give the daily file (etmgeg)`);
  const rain = names.findIndex((name) => name === "RH" || name === "RD");
  if (rain < 0) return undefined;
  const obs = names[rain];
  const ignored = names.slice(2).filter((name) => name !== obs);
  const rest = ignored.length > 0 ? `; ignored ${listed(ignored)}` : "";
  return {
    header: ["STN", "YYYYMMDD", obs],
    roles: { station: "STN", time: "YYYYMMDD", obs, members: [] },
    units: new Map([[obs, "mm"]]),
    notes: [
      `${file} is a KNMI daily file: ${obs} was turned from 0.1 mm into mm, with -1 (a trace) as 0${rest}`,
    ],
    convert(cells) {
      const tenths = parseDecimal(cells[rain].trim());
      // Other negative numbers are codes for a missing value, which must stay recognisable.
      return [cells[0], cells[1], tenths === TRACE ? "0" : tenths >= 0 ? String(tenths / 10) : cells[rain]];
    },
  };
}
