import { isArrayLike, shown } from "../arguments";
import { TailcastError } from "../error";
import type { ForecastTable, Labels, TableLike } from "./table";

/** The furthest from 1970 that a JavaScript date can be, in milliseconds. */
const LAST_TIME = 8.64e15;

function refuse(problem: string): never {
  throw new TailcastError("BAD_DATA", problem);
}

function checkLength(values: unknown, name: string, rows: number): asserts values is ArrayLike<unknown> {
  if (!isArrayLike(values)) refuse(`the table's ${name} must be an array, with a value for each row`);
  if (values.length !== rows)
    refuse(`the table has ${rows} rows, but its ${name} has ${values.length} values; give one for each row`);
}

function numberColumn(values: unknown, name: string, rows: number): Float64Array {
  checkLength(values, name, rows);
  if (values instanceof Float64Array) return values;
  return Float64Array.from(values, (value, row) => {
    if (typeof value === "number") return value;
    if (value === null || value === undefined) return Number.NaN;
    return refuse(`${name}[${row}] is ${shown(value)}; give a number, or null if it is missing`);
  });
}

function labelColumn(labels: NonNullable<TableLike["station"]>, name: string, rows: number): Labels {
  if (!Array.isArray(labels?.names) || labels.names.some((label) => typeof label !== "string"))
    refuse(`the table's ${name} must be { names, codes } with texts as names; tableFromColumns makes that`);
  checkLength(labels.codes, `${name}.codes`, rows);
  if (labels.codes instanceof Int32Array) return labels as Labels;
  // No name has the code −1, so that a code that is no whole number is refused as one out of range is.
  const codes = Int32Array.from(labels.codes, (code) => (Number.isInteger(code) ? code : -1));
  return { names: labels.names, codes };
}

function namedColumns<Given, Column>(
  columns: ReadonlyMap<string, Given> | undefined,
  field: string,
  convert: (column: Given, name: string) => Column,
): Map<string, Column> {
  if (columns && !(columns instanceof Map))
    refuse(`the table's ${field} must be a Map from names to columns`);
  return new Map([...(columns ?? [])].map(([name, column]) => [name, convert(column, `column "${name}"`)]));
}

/** The table with typed columns, all of one length. Columns that are typed already are neither read nor copied. */
export function typedTable(given: TableLike): ForecastTable {
  if (Array.isArray(given)) refuse("this is a list of rows, not a table; pass it to tableFromRows first");
  if (!Number.isSafeInteger(given?.rows) || given.rows < 0)
    refuse("this is no table, as it has no count of rows; make one with tableFromColumns or tableFromRows");
  const { rows, obs, members = [], time, station, lead, period, marks } = given;
  if (!Array.isArray(members)) refuse("the table's members must be a list, with a column for each member");
  return {
    ...given,
    obs: obs ? numberColumn(obs, "obs", rows) : undefined,
    members: members.map((member, m) => numberColumn(member, `members[${m}]`, rows)),
    time: time ? numberColumn(time, "time", rows) : undefined,
    station: station ? labelColumn(station, "station", rows) : undefined,
    lead: lead ? numberColumn(lead, "lead", rows) : undefined,
    period: period ? numberColumn(period, "period", rows) : undefined,
    marks: marks ? labelColumn(marks, "marks", rows) : undefined,
    numbers: namedColumns(given.numbers, "numbers", (values, name) => numberColumn(values, name, rows)),
    texts: namedColumns(given.texts, "texts", (labels, name) => labelColumn(labels, name, rows)),
  };
}

function checkSizes(values: Float64Array | undefined, name: string, most = Number.MAX_VALUE): void {
  for (let row = 0; values && row < values.length; row++) {
    if (Math.abs(values[row]) > most) refuse(`${name}[${row}] is ${values[row]}; mend it, or make it null`);
  }
}

function checkCodes({ names, codes }: Labels, name: string): void {
  const row = codes.findIndex((code) => code < 0 || code >= names.length);
  if (row >= 0) refuse(`${name}.codes[${row}] must be a place in its ${names.length} names, counted from 0`);
}

/**
 * Checks a table, and returns it with typed columns. Every public function that takes a table starts here.
 *
 * @throws `BAD_DATA`, naming the column and the row, for a column of another length than `rows`, text among
 * numbers, an infinite member, time or lead, or a code with no name.
 */
export function checkTable(given: TableLike): ForecastTable {
  const table = typedTable(given);
  for (const [m, member] of table.members.entries()) checkSizes(member, `members[${m}]`);
  checkSizes(table.time, "time", LAST_TIME);
  checkSizes(table.lead, "lead");
  if (table.station) checkCodes(table.station, "station");
  if (table.marks) checkCodes(table.marks, "marks");
  for (const [name, labels] of table.texts) checkCodes(labels, `column "${name}"`);
  return table;
}
