import { TailcastError } from "@tailcast/core";
import { DAY } from "@tailcast/core/internal";
import type { StatedPeriod } from "../raw/raw-table";
import type { Remarks } from "../raw/remarks";
import { headingAt, type Row, spanOf } from "../raw/row";
import { parseDecimal } from "../spelling/cells";
import { splitUnit } from "../spelling/column-names";
import { listed, quoted } from "../spelling/wording";
import {
  mainColumns,
  membersOf,
  namedColumns,
  type PreviousRuns,
  previousRunsOf,
} from "./open-meteo-columns";
import { localDay, periodOf, stepOf, utcTime } from "./open-meteo-times";
import type { Dialect, ProvidedTable, Provider } from "./provider";

// A spreadsheet may have changed the case and the spacing of these names.
const TIME = /^\s*time\s*$/i;
const LOCATION = /^\s*location[_ ]id\s*$/i;
const OFFSET = /^\s*utc[_ ]offset[_ ]seconds\s*$/i;
const BOUNDS = { periodStart: "period_start", periodEnd: "period_end" };

const placeOf = (cells: readonly string[], name: RegExp): number =>
  cells.findIndex((cell) => name.test(cell));
const isHeader = (cells: readonly string[]): boolean => placeOf(cells, TIME) >= 0;
const isKey = (name: string): boolean => TIME.test(name) || LOCATION.test(name);

/** The rows of locations, which start with their own header, or none if the file has no such block. */
function locationRows(head: readonly Row[]): Row[] {
  const start = head.findIndex(({ cells }) => placeOf(cells, OFFSET) >= 0);
  if (start < 0 || isHeader(head[start].cells)) return [];
  const end = head.findIndex(({ cells }, i) => i > start && isHeader(cells));
  return head.slice(start, end < 0 ? undefined : end).filter(({ cells }) => spanOf(cells) > 0);
}

/** The milliseconds that each location is ahead of UTC, by its id if it has one. */
function offsetsOf([keys, ...locations]: readonly Row[]): Map<string | undefined, number> {
  const [idAt, offsetAt] = [placeOf(keys.cells, LOCATION), placeOf(keys.cells, OFFSET)];
  return new Map(
    locations.map(({ cells }) => [cells[idAt]?.trim(), 1000 * parseDecimal(cells[offsetAt]?.trim() ?? "")]),
  );
}

/** The period of some columns, if they all have the same. */
function sharedPeriod(columns: readonly string[], step: number, offset?: number): StatedPeriod | undefined {
  const periods = columns.map((name) => periodOf(name, step, offset));
  return new Set(periods.map((period) => JSON.stringify(period))).size === 1 ? periods[0] : undefined;
}

/** Turns each column of previous runs into a row, with its lead and its forecast. */
function withRunsAsRows(
  wide: Required<Pick<Dialect, "convert">> & Dialect,
  { variable, runs }: PreviousRuns,
  obs: readonly string[],
  remarks: Remarks,
): Dialect {
  const kept = wide.header.filter((name) => isKey(name) || [...Object.values(BOUNDS), ...obs].includes(name));
  const ignored = wide.header.filter(
    (name) => !kept.includes(name) && !runs.some((run) => run.name === name),
  );
  const [keptAt, runsAt] = [kept, runs.map(({ name }) => name)].map((names) =>
    names.map((name) => wide.header.indexOf(name)),
  );
  const unit = splitUnit(variable).unit;
  const rest = ignored.length > 0 ? `; ignored ${listed(ignored)}` : "";
  remarks.note(
    "provider-format",
    `the runs of ${quoted(variable)} became rows of fcst, with a lead of 24·N hours for previous_dayN${rest}`,
    { provider: "Open-Meteo", ignored },
  );
  return {
    ...wide,
    header: [...kept, "lead", "fcst"],
    roles: { ...wide.roles, lead: "lead", members: [] },
    units: new Map(unit ? [["fcst", unit.name]] : []),
    convert(given, line) {
      const [cells] = wide.convert(given, line);
      return runs.map(({ lead }, i) => [...keptAt.map((j) => cells[j]), String(lead), cells[runsAt[i]]]);
    },
  };
}

function dialect(table: ProvidedTable): Dialect {
  const { file, place, names, preamble, body, options, remarks } = table;
  const offsets = offsetsOf(locationRows(preamble));
  const zones = [...new Set(offsets.values())];
  const [timeAt, locationAt] = [placeOf(names, TIME), placeOf(names, LOCATION)];
  const end = body.findIndex(({ cells }) => isHeader(cells));
  const step = stepOf(
    body.slice(0, end < 0 ? undefined : end).map(({ cells }) => cells[timeAt]?.trim() ?? ""),
    names,
  );
  const hasBounds = step === 24 && zones.length > 1;
  const [members, previous] = [membersOf(table), previousRunsOf(table)];
  const variables = names.filter((name) => !isKey(name));
  const used = [
    namedColumns(variables, options.members),
    previous ? [previous.variable] : (members ?? []),
    namedColumns(variables, options.predictor ?? options.obs),
    mainColumns(variables),
  ].find(({ length }) => length > 0);
  const hasCurrent = preamble.some(({ cells }) => isHeader(cells));
  const parts = [
    zones.some((offset) => offset !== 0) &&
      ", in local time: hours were moved to UTC, and dates name local days",
    hasCurrent && "; its block of current weather was left out",
  ];
  const text = `${file} is from Open-Meteo${parts.filter(Boolean).join("")}`;
  remarks.note("provider-format", text, { provider: "Open-Meteo", hasCurrent });
  const wide = {
    header: hasBounds ? [...names, ...Object.values(BOUNDS)] : names,
    roles: { time: names[timeAt], station: names[locationAt], members, ...(hasBounds && BOUNDS) },
    period: sharedPeriod(used ?? [], step, zones.length === 1 ? zones[0] : undefined),
    screen(cells: string[], line: number) {
      if (!isHeader(cells) || names.every((name, j) => name === cells[j]?.trim())) return cells;
      throw new TailcastError(
        "BAD_DATA",
        `${place(line)}: a second block starts here, as Open-Meteo writes hourly and daily values one under the other; download only one of the two, or delete the other block with its header`,
      );
    },
    convert(cells: string[], line: number) {
      const offset = offsets.get(cells[locationAt]?.trim()) ?? Number.NaN;
      const time = (step < 24 ? utcTime : localDay)(cells[timeAt].trim(), offset);
      const start = hasBounds ? Date.parse(`${time}T00:00Z`) - offset : 0;
      if (time === null || Number.isNaN(start)) {
        throw new TailcastError(
          "BAD_DATA",
          `${place(line)}: ${quoted(cells[timeAt])} is no time, or its location has no utc_offset_seconds at the top; download the file again`,
        );
      }
      cells[timeAt] = time;
      return [hasBounds ? [...cells, new Date(start).toJSON(), new Date(start + DAY).toJSON()] : cells];
    },
  };
  return previous ? withRunsAsRows(wide, previous, namedColumns(variables, options.obs), remarks) : wide;
}

/**
 * CSV and xlsx from Open-Meteo: a block of locations, then one for each of the current, hourly and daily values that
 * were asked for. Hours are local to each location, and are moved to UTC. Dates name a local day, and stay as they are.
 */
export const openMeteo: Provider = {
  recognise({ head }) {
    const [keys, ...locations] = locationRows(head);
    if (!keys) return undefined;
    const [first, second] = head.flatMap(({ cells, line }, index) =>
      line > keys.line && isHeader(cells) ? index : [],
    );
    if (first === undefined) return undefined;
    // The current weather comes first, with one row for each location.
    const rows = head.slice(first + 1, second).filter(({ cells }) => spanOf(cells) > 0);
    return headingAt(head, second !== undefined && rows.length <= locations.length ? second : first);
  },
  dialect,
};
