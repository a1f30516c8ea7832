import { type Labels, TailcastError } from "@tailcast/core";
import { countText, parseUnit, say } from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import { pickCells } from "../../raw/labels";
import { MOST_COLUMNS, MOST_ROWS } from "../../raw/limits";
import type { FileDetails } from "../../raw/raw-table";
import type { Remarks } from "../../raw/remarks";
import { isForecast } from "../../spelling/column-names";
import { listed, quoted } from "../../spelling/wording";
import { type Choice, chooseVariables, namedForecasts, type Spread } from "./choose-variables";
import { boundsOf, coordinateOf, dataVariables } from "./coordinates";
import { covariatesOf, isOfLevel } from "./covariates";
import { type Dataset, lengthsOf, sizeOf, textOf, type Variable } from "./dataset";
import { checkLimit, checkValues, FREE_CELLS, MOST_CELLS_PER_BYTE } from "./netcdf-limits";
import { linesUp, lookUpObs } from "./observations";
import { rowBounds, statedPeriod, statisticOf } from "./periods";
import { RowGrid } from "./row-grid";
import { findStations, isOfPlaces } from "./stations";
import { periodColumns, timeColumns } from "./time-columns";
import { findTiming, readTiming, rowsWithTimes, type Timing } from "./timing";
import { shortDecimal } from "./unpack";

/** A file's columns by name, and what it states of them. */
export interface Tabulation extends Pick<FileDetails, "units" | "roles" | "period"> {
  readonly columns: ReadonlyMap<string, Float64Array | Labels>;
}

/** Time, lead, station and observation. */
const KEY_COLUMNS = 4;

/** CF gives a rate of rain in m s-1, which by itself is a speed. */
function unitsOf(variable: Variable): string {
  const units = textOf(variable, "units");
  const isRain = /(?:precipitation|rainfall)_rate$/.test(textOf(variable, "standard_name"));
  return isRain && parseUnit(units).name === "m/s" ? "m per second" : units;
}

/** Checks the size of the table that the header declares, before any of it is made. */
function checkDeclaredSize(
  { file }: Dataset,
  fileBytes: number,
  rows: number,
  columns: number,
  obs?: Variable,
): void {
  if (rows === 0) throw new TailcastError("BAD_DATA", `${file} has no records; give a file that has some`);
  checkLimit(file, rows, "rows", MOST_ROWS);
  checkLimit(file, columns, "columns", MOST_COLUMNS, "keep fewer members or variables");
  const cells = Math.max(rows * columns, sizeOf(obs?.shape ?? []));
  checkValues(file, cells);
  const most = FREE_CELLS + MOST_CELLS_PER_BYTE * fileBytes;
  checkLimit(file, cells, `cells in only ${fileBytes} bytes`, most, "check that its values were written");
}

/** How many columns a spread makes, and the numbers that its dimension gives them, if any. */
function stepsOf(
  dataset: Dataset,
  rows: RowGrid,
  { variable, across }: Spread,
): { count: number; numbers: number[] } {
  const own = coordinateOf(dataset, across);
  const numbers = own && own.type !== "text" ? [...rows.coordinate(own)] : [];
  return { count: variable.shape[variable.dimensions.indexOf(across)], numbers };
}

/**
 * Names such as rain[3], which `members: "rain"` matches. Members keep their own numbers where they
 * have such, so that those of two files line up.
 */
function memberNames(dataset: Dataset, rows: RowGrid, spread: Spread): string[] {
  const { count, numbers } = stepsOf(dataset, rows, spread);
  const isNumbered =
    new Set(numbers.filter((number) => Number.isInteger(number) && number >= 0)).size === count;
  return Array.from({ length: count }, (_, j) => `${spread.variable.name}[${isNumbered ? numbers[j] : j}]`);
}

function quantileNames(dataset: Dataset, rows: RowGrid, spread: Spread): string[] {
  const { variable, across } = spread;
  const { count, numbers: levels } = stepsOf(dataset, rows, spread);
  if (new Set(levels.filter((level) => level >= 0 && level <= 1)).size !== count) {
    const remedy = `give the variable ${quoted(across)} distinct levels from 0 to 1`;
    throw new TailcastError(
      "BAD_DATA",
      `${dataset.file}: the levels of ${quoted(variable.name)} are unclear; ${remedy}`,
    );
  }
  // Levels often pass through float32 on their way into a double.
  return levels.map((level) => `q${Math.fround(level) === level ? shortDecimal(level) : level}`);
}

/** Rows run over time, then lead, then place, whatever the order in the file. */
function arrange(dataset: Dataset, { dimensions, obs }: Choice, options: ReadOptions, note: Remarks["note"]) {
  const lengths = lengthsOf(dataset);
  const timing = findTiming(dataset, new RowGrid(dimensions, lengths, note), options, obs);
  const { issue, valid, lead } = timing;
  const ofTime = [issue, valid, lead].flatMap((variable) => variable?.dimensions ?? []);
  const ofLead = lead?.dimensions.length === 1 ? lead.dimensions : [];
  const rank = (name: string): number => (ofLead.includes(name) ? 1 : ofTime.includes(name) ? 0 : 2);
  const rows = new RowGrid(
    dimensions.toSorted((a, b) => rank(a) - rank(b)),
    lengths,
    note,
  );
  // Where each station has times of its own, its dimension is one of time and of place.
  const hasOwnTimes = (name: string): boolean =>
    [issue, valid].some((time) => time && time.dimensions.length > 1 && time.dimensions.includes(name)) &&
    isOfPlaces(dataset, name);
  const spare = rows.dimensions.filter(
    (name) => (rank(name) === 2 || hasOwnTimes(name)) && rows.length(name) > 1,
  );
  return { timing: withoutDoubt(dataset, timing, rows, obs, note), rows, spare };
}

/** A time in doubt is left for the values to settle, unless observations or bounds must be placed by it here. */
function withoutDoubt(
  dataset: Dataset,
  timing: Timing,
  rows: RowGrid,
  obs: Variable | undefined,
  note: Remarks["note"],
): Timing {
  const { valid, lead, isInDoubt } = timing;
  if (!isInDoubt || !valid || !lead) return timing;
  const isNeeded = boundsOf(dataset, lead) || (obs && !linesUp(obs, timing, rows));
  if (/^(time|date(_?time)?)$/i.test(valid.name) && !isNeeded) return timing;
  note(
    "time-assumed",
    say`${quoted(valid.name)} is taken as the valid time; if it is the issue time, give it to ${{ option: "issueTime" }}`,
    { column: valid.name },
  );
  return { valid, lead };
}

/** The variable whose period is that of the rows: the forecast, or without one the observations. */
function subjectOf(
  { ensemble, quantiles, single, obs }: Choice,
  fields: readonly Variable[],
  options: ReadOptions,
): Variable | undefined {
  const named = [...namedForecasts(fields, options), ...fields.filter(({ name }) => isForecast(name))];
  return (ensemble ?? quantiles)?.variable ?? single ?? named[0] ?? obs ?? fields[0];
}

/** Lays a NetCDF file out as a wide table, with one row for each time, lead and station. */
export function tabulate(
  dataset: Dataset,
  fileBytes: number,
  options: ReadOptions,
  note: Remarks["note"],
): Tabulation {
  const choice = chooseVariables(dataset, options);
  const { ensemble, single, obs } = choice;
  const { timing, rows, spare } = arrange(dataset, choice, options, note);
  const stations = findStations(dataset, rows, spare, options);
  const placed = [
    ensemble?.variable,
    choice.quantiles?.variable,
    obs,
    timing.valid,
    timing.issue,
    timing.lead,
    stations?.variable,
  ];
  const covariates = covariatesOf(dataset, rows, options).filter((variable) => !placed.includes(variable));
  const spreads = [ensemble, choice.quantiles].filter(
    (spread): spread is Spread =>
      !!spread && rows.beyond(spread.variable).every((name) => name === spread.across),
  );
  const width = spreads.reduce(
    (sum, { across }) => sum + rows.length(across),
    KEY_COLUMNS + covariates.length,
  );
  checkDeclaredSize(dataset, fileBytes, rows.count, width, obs);

  const columns = new Map<string, Float64Array | Labels>();
  const units = new Map<string, string>();
  const add = (name: string, cells: Float64Array | Labels, unit = ""): string => {
    if (columns.has(name))
      throw new TailcastError(
        "BAD_DATA",
        `${dataset.file} gives two columns called ${quoted(name)}; rename that variable`,
      );
    columns.set(name, cells);
    if (unit) units.set(name, unit);
    return name;
  };
  const times = readTiming(dataset, timing, rows);
  const data = dataVariables(dataset);
  const fields = covariates.filter((variable) => data.includes(variable));
  const subject = subjectOf(choice, fields, options);
  const bounds = subject && rowBounds(dataset, subject, timing, times, rows);
  const when = [...timeColumns(timing, times, rows, options, note), ...(bounds ? periodColumns(bounds) : [])];
  for (const { name, cells } of when) add(name, cells);
  const station = stations && add(stations.name, stations.read());
  if (obs && linesUp(obs, timing, rows)) add(obs.name, rows.numbers(obs), unitsOf(obs));
  else if (obs && !options.observations?.length)
    add(obs.name, lookUpObs(dataset, obs, rows, { times: times.valid, bounds }, note), unitsOf(obs));
  let members: string[] | undefined;
  for (const spread of spreads) {
    const names = (spread === ensemble ? memberNames : quantileNames)(dataset, rows, spread);
    for (const [j, cells] of rows.columns(spread.variable, spread.across).entries())
      add(names[j], cells, unitsOf(spread.variable));
    if (spread === ensemble) members = names;
  }
  for (const variable of covariates)
    add(
      variable.name,
      variable.type === "text" ? rows.labels(variable) : rows.numbers(variable),
      unitsOf(variable),
    );

  const used = new Set([
    obs,
    timing.lead,
    stations?.variable,
    ...covariates,
    ...spreads.map(({ variable }) => variable),
  ]);
  const unused = data.filter((variable) => !used.has(variable) && !isOfLevel(dataset, variable));
  if (unused.length > 0)
    note("columns-not-read", `variables not read: ${listed(unused.map(({ name }) => name))}`, {
      columns: unused.map(({ name }) => name),
    });
  const values = [obs?.name, subject?.name, ...(members ?? [])].map((name) => columns.get(name ?? ""));
  const kept = rowsWithTimes(
    dataset,
    timing,
    times,
    values.filter((cells) => cells instanceof Float64Array),
  );
  if (kept) {
    const skipped = rows.count - kept.length;
    note("rows-skipped", `left out ${countText(skipped, "record")} with neither time nor values`, {
      rows: skipped,
    });
    for (const [name, cells] of columns) columns.set(name, pickCells(cells, kept));
  }
  const period = subject && statedPeriod(subject, timing, times, bounds);
  const obsStatistic = obs && obs !== subject ? statisticOf(obs, timing) : undefined;
  const timeRoles = Object.fromEntries(when.flatMap(({ role, name }) => (role ? [[role, name]] : [])));
  return {
    columns,
    units,
    roles: { obs: obs?.name, members, forecast: single?.name, station, ...timeRoles },
    period: obsStatistic ? { ...period, obsStatistic } : period,
  };
}
