import { TailcastError } from "@tailcast/core";
import { type Heading, type Row, spanOf } from "../raw/row";
import { parseDecimal } from "../spelling/cells";
import { quoted } from "../spelling/wording";
import type { Dialect } from "./dialect";

const OFFSET = "utc_offset_seconds";
const LOCATION = "location_id";
const MEMBER = /_member\d+/;

/** The header under an Open-Meteo file's block of locations, if the rows are of such a file. */
export function openMeteoHeading(rows: readonly Row[]): Heading | undefined {
  if (!rows[0]?.cells.includes(OFFSET) || rows[0].cells.includes("time")) return undefined;
  const index = rows.findIndex(({ cells }) => cells.slice(0, 2).includes("time"));
  if (index < 0) return undefined;
  const { cells } = rows[index];
  return { index, names: cells.slice(0, spanOf(cells)).map((cell) => cell.trim()), familiar: cells.length };
}

/** The control, which has the variable's bare name, and the members. Of several variables, the rain's. */
function membersOf(names: readonly string[]): string[] | undefined {
  const variables = [
    ...new Set(names.filter((name) => MEMBER.test(name)).map((name) => name.replace(MEMBER, ""))),
  ];
  const chosen =
    variables.length > 1 ? variables.filter((name) => /^precipitation(?:_sum)?\b/.test(name)) : variables;
  return chosen.length === 1 ? names.filter((name) => name.replace(MEMBER, "") === chosen[0]) : undefined;
}

/**
 * CSV from Open-Meteo. Hourly times are local to each location, and are moved to UTC. Daily dates
 * name a local day, and stay as they are.
 */
export function openMeteoDialect(
  file: string,
  names: readonly string[],
  [keys, ...block]: readonly Row[],
): Dialect {
  const offsets = new Map<string | undefined, number>();
  for (const { cells } of block) {
    if (spanOf(cells) === 0) break;
    offsets.set(cells[keys.cells.indexOf(LOCATION)], parseDecimal(cells[keys.cells.indexOf(OFFSET)] ?? ""));
  }
  const [timeAt, locationAt] = [names.indexOf("time"), names.indexOf(LOCATION)];
  const isLocal = [...offsets.values()].some((offset) => offset !== 0);
  return {
    header: names,
    roles: { time: "time", station: locationAt < 0 ? undefined : LOCATION, members: membersOf(names) },
    notes: [
      `${file} is from Open-Meteo${isLocal ? ", in local time: hours were moved to UTC, and dates name local days" : ""}`,
    ],
    convert(cells, line) {
      const time = cells[timeAt];
      if (!/T\d\d:\d\d$/.test(time)) return cells;
      const utc = new Date(
        Date.parse(`${time}Z`) - 1000 * (offsets.get(cells[locationAt]) ?? Number.NaN),
      ).toJSON();
      if (utc === null) {
        throw new TailcastError(
          "BAD_DATA",
          `${file}, line ${line}: ${quoted(time)} is no time, or its location has no ${OFFSET} at the top; download the file again`,
        );
      }
      cells[timeAt] = utc;
      return cells;
    },
  };
}
