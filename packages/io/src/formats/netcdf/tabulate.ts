import { type Labels, TailcastError } from "@tailcast/core";
import type { ReadOptions } from "../../options/read-options";
import { MOST_CELLS, MOST_COLUMNS, MOST_ROWS } from "../../raw/limits";
import type { RawTableBuilder } from "../../raw/raw-table";
import { listed, quoted } from "../../spelling/wording";
import { type Choice, chooseVariables, namedCovariates, type Spread } from "./choose-variables";
import { coordinateOf, dataVariables, isVerif, kindOf } from "./coordinates";
import { type Dataset, lengthsOf, sizeOf, textOf, type Variable } from "./dataset";
import { checkLimit, FREE_CELLS, MOST_CELLS_PER_BYTE } from "./netcdf-limits";
import { RowGrid } from "./row-grid";
import { findStations } from "./stations";
import { findTiming, readObs, readTiming, timeColumn, timingNotes } from "./timing";
import { shortDecimal } from "./unpack";

/** Time, lead, station and observation. */
const KEY_COLUMNS = 4;

/** The variables besides the forecast that become columns of their own. */
function covariatesOf(dataset: Dataset, rows: RowGrid, options: ReadOptions): Variable[] {
  const data = new Set([...dataVariables(dataset), ...namedCovariates(dataset.variables, options)]);
  const isOfPlace = (variable: Variable): boolean =>
    ["latitude", "longitude", "height"].includes(kindOf(variable) ?? "") ||
    (variable.type === "text" && !kindOf(variable));
  // verif's `pit` is made from the observation, so as a covariate it would give the answer away.
  const hidden = isVerif(dataset) ? "pit" : undefined;
  return dataset.variables.filter(
    (variable) =>
      (data.has(variable) || (isOfPlace(variable) && variable.dimensions.length > 0)) &&
      rows.fits(variable) &&
      variable.name !== hidden,
  );
}

/** A variable's unit, or "". verif states one for the whole file. */
function unitOf(dataset: Dataset, variable: Variable): string {
  const isShared = isVerif(dataset) && /^(obs|fcst|x|ensemble(_mean)?)$/.test(variable.name);
  return textOf(variable, "units") || (isShared ? textOf(dataset, "units") : "");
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
  checkLimit(file, cells, "cells", MOST_CELLS);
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
function arrange(
  dataset: Dataset,
  { dimensions, obs }: Choice,
  options: ReadOptions,
  note: (text: string) => void,
) {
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
  return { timing, rows, spare: rows.dimensions.filter((name) => rank(name) === 2 && rows.length(name) > 1) };
}

/** Lays a NetCDF file out as a wide table, with one row for each time, lead and station. */
export function tabulate(
  dataset: Dataset,
  fileBytes: number,
  builder: RawTableBuilder,
  options: ReadOptions,
): void {
  const notes = new Set<string>();
  const note = (text: string): void => void notes.add(`${dataset.file}: ${text}`);
  const choice = chooseVariables(dataset, options);
  const { ensemble, obs } = choice;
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
  const { times, leads } = readTiming(dataset, timing, rows);
  const when = timeColumn(dataset, timing, rows, times, options);
  const time = when && add(when.name, when.cells);
  const lead = leads && add(timing.lead?.name ?? "lead", leads);
  const station = stations && add(stations.name, stations.read());
  for (const text of timingNotes(dataset, timing)) note(text);
  if (obs) {
    const { values, matchedOn } = readObs(dataset, obs, timing, rows, times);
    add(obs.name, values, unitOf(dataset, obs));
    if (matchedOn) note(`each forecast has the observation whose ${quoted(matchedOn)} is its valid time`);
  }
  let members: string[] | undefined;
  for (const spread of spreads) {
    const names = (spread === ensemble ? memberNames : quantileNames)(dataset, rows, spread);
    for (const [j, cells] of rows.columns(spread.variable, spread.across).entries())
      add(names[j], cells, unitOf(dataset, spread.variable));
    if (spread === ensemble) members = names;
  }
  for (const variable of covariates)
    add(
      variable.name,
      variable.type === "text" ? rows.labels(variable) : rows.numbers(variable),
      unitOf(dataset, variable),
    );

  const used = new Set([
    obs,
    timing.lead,
    stations?.variable,
    ...covariates,
    ...spreads.map(({ variable }) => variable),
  ]);
  const unused = dataVariables(dataset).filter((variable) => !used.has(variable));
  if (unused.length > 0) note(`variables not read: ${listed(unused.map(({ name }) => name))}`);
  const roles = { obs: obs?.name, members, station, lead, [when?.role ?? "issueTime"]: time };
  builder.startFile(dataset.file, [...columns.keys()], 1, {
    units,
    roles,
    notes: [...notes],
    format: "netcdf",
  });
  builder.addColumns([...columns.values()]);
}
