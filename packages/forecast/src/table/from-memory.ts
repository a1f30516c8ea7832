import { type ForecastTable, type Labels, type Remark, type TableLike, TailcastError } from "@tailcast/core";
import {
  allRows,
  blankColumn,
  checkLengths,
  checkTable,
  ignoredOptions,
  instantOf,
  nearestName,
  note,
  noted,
  withEnsemble,
  withRemarks,
} from "@tailcast/core/internal";
import { joinLabels } from "./extract";

export type Missing = null | undefined;

/** One forecast case. Any other key with a number or a text makes a further column, such as a covariate. */
export interface TableRow {
  readonly obs?: number | Missing;
  readonly members?: ArrayLike<number | Missing> | Missing;
  /** The valid time: a Date, milliseconds since 1970, or ISO text, which is in UTC unless it names a zone. */
  readonly time?: Date | number | string | Missing;
  readonly station?: string | number | Missing;
  /** In hours. */
  readonly lead?: number | Missing;
}

/** An array for each key of {@link TableRow}, with an entry per row. So `members` has an array per row. */
export type TableColumns = { readonly [Role in keyof TableRow]?: ArrayLike<TableRow[Role]> } & {
  /** The unit of the observations and members, such as `mm`. */
  readonly units?: string;
};

type Cells = readonly unknown[];

/** What a column may be called if it was meant for a role. */
const ROLES: Readonly<Record<keyof TableRow, RegExp>> = {
  obs: /^obs/i,
  members: /^(member|ensemble)s?$/i,
  time: /^(date|time|valid)/i,
  station: /^(station|site|location)/i,
  lead: /^(lead|step)/i,
};
/** A name in which at most this share of the letters differs from a role's is taken for a slip of the pen. */
const SLIP = 0.3;

const isMissing = (cell: unknown): boolean => cell === null || cell === undefined || Number.isNaN(cell);
const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || ArrayBuffer.isView(value);

function refuse(place: string, cell: unknown, wanted: string): never {
  const shown = typeof cell === "string" ? `the text "${cell}"` : String(cell);
  throw new TailcastError("BAD_DATA", `${place} is ${shown}; give ${wanted}, or null if it is missing`);
}

function toNumber(cell: unknown, name: string, row: number): number {
  if (isMissing(cell)) return Number.NaN;
  return Number.isFinite(cell) ? (cell as number) : refuse(`${name} in row ${row}`, cell, "a finite number");
}

function numberColumn(cells: Cells, name: string): Float64Array {
  return Float64Array.from(cells, (cell, row) => toNumber(cell, name, row));
}

function timeColumn(cells: Cells): Float64Array {
  return Float64Array.from(cells, (cell, row) => {
    if (isMissing(cell)) return Number.NaN;
    const time = instantOf(cell);
    if (Number.isFinite(time)) return time;
    return refuse(`time in row ${row}`, cell, "a Date, milliseconds or ISO text such as 2024-06-03T06:00Z");
  });
}

function labelColumn(cells: Cells, name: string): Labels {
  const names = cells.map((cell, row) => {
    if (!isMissing(cell) && typeof cell !== "string" && typeof cell !== "number")
      refuse(`${name} in row ${row}`, cell, "a text or a number");
    return isMissing(cell) ? "" : String(cell);
  });
  return joinLabels([{ names, codes: allRows(names.length) }]);
}

/** Turns an array per row into an array per member. */
function memberColumns(cells: Cells): Float64Array[] {
  const size = cells.find(isList)?.length ?? 0;
  const members = Array.from({ length: size }, () => blankColumn(cells.length));
  for (const [row, cell] of cells.entries()) {
    if (isMissing(cell)) continue;
    if (!isList(cell)) refuse(`members in row ${row}`, cell, "an array of that row's members");
    if (cell.length !== size) {
      throw new TailcastError(
        "BAD_DATA",
        `row ${row} has ${cell.length} members, and earlier rows have ${size}; put null for a missing one`,
      );
    }
    for (let m = 0; m < size; m++) members[m][row] = toNumber(cell[m], "a member", row);
  }
  return members;
}

/** A note for each further column that was probably meant for a role which the table lacks. */
function slipNotes(given: TableColumns, names: readonly string[]): Remark[] {
  const lacking = (Object.keys(ROLES) as (keyof TableRow)[]).filter((role) => !given[role]);
  return names.flatMap((name) => {
    const role = lacking.find((each) => ROLES[each].test(name) || nearestName(name, [each]).distance <= SLIP);
    if (!role) return [];
    const text = `"${name}" is taken as a further column; if it holds the ${role}, call it ${role}`;
    return note("column-name-slip", text, { column: name, role });
  });
}

/**
 * A table from arrays in memory, which are checked and copied. Null is a missing value, and errors count rows from 0.
 *
 * @example
 * tableFromColumns({ obs: [3.1, 0], members: [[2.2, 5.4], [0, 0.3]], time: ["2024-06-03", "2024-06-04"] });
 */
export function tableFromColumns<Given extends object>(given: Given & TableColumns): ForecastTable {
  const { units, ...rest } = given ?? {};
  const entries = Object.entries(rest).filter(([, value]) => !isMissing(value));
  const stray = entries.find(([name, value]) => Object.hasOwn(ROLES, name) && !isList(value));
  if (stray) throw new TailcastError("BAD_DATA", `${stray[0]} must be an array, with an entry for each row`);
  const columns: Record<string, Cells> = Object.fromEntries(
    entries.flatMap(([name, value]) => (isList(value) ? [[name, Array.from(value)]] : [])),
  );
  if (Array.isArray(given) || Object.keys(columns).length === 0)
    throw new TailcastError(
      "BAD_DATA",
      "give columns such as { obs, members }, or pass rows to tableFromRows",
    );
  if (!isMissing(units) && typeof units !== "string") refuse("units", units, 'one unit such as "mm"');
  checkLengths(columns);

  const { obs, members = [], time, station, lead, ...others } = columns;
  const numbers = new Map<string, Float64Array>();
  const texts = new Map<string, Labels>();
  for (const [name, cells] of Object.entries(others)) {
    if (cells.some((cell) => typeof cell === "number" && !isMissing(cell)) || cells.every(isMissing))
      numbers.set(name, numberColumn(cells, name));
    else if (cells.some((cell) => typeof cell === "string")) texts.set(name, labelColumn(cells, name));
  }
  const further = [...numbers.keys(), ...texts.keys()];
  const unread = Object.fromEntries(entries.filter(([name]) => !further.includes(name)));
  const notes = [
    ...ignoredOptions("a table", unread, [...Object.keys(ROLES), "units"]),
    ...slipNotes(given, further),
  ];
  return checkTable({
    rows: Object.values(columns)[0].length,
    obs: obs && numberColumn(obs, "obs"),
    members: memberColumns(members),
    time: time && timeColumn(time),
    station: station && labelColumn(station, "station"),
    lead: lead && numberColumn(lead, "lead"),
    numbers,
    texts,
    units: units ?? undefined,
    ...(notes.length > 0 && noted(notes)),
  });
}

/**
 * As {@link tableFromColumns}, from an object for each row. A key that a row lacks is a missing value.
 *
 * @example
 * tableFromRows([{ obs: 3.1, members: [2.2, 5.4, 0.7], time: "2024-06-03" }], { units: "mm" });
 */
export function tableFromRows<Row extends object>(
  rows: readonly (Row & TableRow)[],
  options: Pick<TableColumns, "units"> = {},
): ForecastTable {
  if (!Array.isArray(rows) || rows.length === 0)
    throw new TailcastError(
      "BAD_DATA",
      "give a list of at least one row, or pass columns to tableFromColumns",
    );
  const names = new Set<string>();
  for (const [place, row] of rows.entries()) {
    if (typeof row !== "object" || row === null || isList(row))
      throw new TailcastError("BAD_DATA", `row ${place} must be an object such as { obs, members }`);
    for (const name of Object.keys(row)) if (row[name] !== undefined) names.add(name);
  }
  if (names.has("units"))
    throw new TailcastError(
      "BAD_DATA",
      "all rows have one unit; pass it beside them, as in tableFromRows(rows, { units })",
    );
  const columns = Object.fromEntries([...names].map((name) => [name, rows.map((row) => row[name])]));
  return withRemarks(
    tableFromColumns({ ...columns, units: options.units }),
    ignoredOptions("tableFromRows", options, ["units"]),
  );
}

/**
 * The table with the forecasts of a further weather model, which `fit` and `evaluate` combine with its members. `members` has
 * an array for each row, or null where the model is absent. They become the columns `NAME_1`, `NAME_2` and so on.
 *
 * @example
 * addEnsemble(table, "gefs", [[2.8, 4.1], null]);
 */
export function addEnsemble(
  given: TableLike,
  name: string,
  members: NonNullable<TableColumns["members"]>,
): ForecastTable {
  const table = checkTable(given);
  if (!isList(members) || members.length !== table.rows)
    throw new TailcastError(
      "BAD_DATA",
      `give the added ensemble an array for each of the table's ${table.rows} rows`,
    );
  return withEnsemble(table, name, memberColumns(Array.from(members)));
}
