import { type Labels, TailcastError } from "@tailcast/core";
import type { ReadOptions } from "../../options/read-options";
import { labelled } from "../../raw/labels";
import { MOST_CELLS, MOST_COLUMNS, MOST_ROWS } from "../../raw/limits";
import type { RawTableBuilder } from "../../raw/raw-table";
import { listed, quoted } from "../../spelling/wording";
import { type Choice, chooseVariables, namedCovariates, type Spread } from "./choose-variables";
import { coordinateOf, dataVariables, isVerif, kindOf } from "./coordinates";
import { type Dataset, lengthsOf, sizeOf, textOf, type Variable } from "./dataset";
import { checkLimit, FREE_CELLS, MOST_CELLS_PER_BYTE } from "./netcdf-limits";
import { RowGrid } from "./row-grid";
import { findStations } from "./stations";
import { decodeTimes, findTiming, readObs, readTiming } from "./timing";
import { shortDecimal } from "./unpack";

/** Time, lead, station and observation. */
const KEY_COLUMNS = 4;

function isoTime(milliseconds: number): string {
  return new Date(milliseconds).toISOString().replace(".000", "");
}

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

/** Checks the size of the table that the header declares, before any of it is made. */
function checkSize(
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

/**
 * Names such as rain[3], which `--members rain` matches. Members keep their own numbers where they
 * have such, so that those of two files line up.
 */
function memberNames(dataset: Dataset, rows: RowGrid, { variable, across }: Spread): string[] {
  const own = coordinateOf(dataset, across);
  const numbers = own && own.type !== "text" ? [...rows.coordinate(own)] : [];
  const count = variable.shape[variable.dimensions.indexOf(across)];
  const isNumbered =
    new Set(numbers.filter((number) => Number.isInteger(number) && number >= 0)).size === count;
  return Array.from({ length: count }, (_, j) => `${variable.name}[${isNumbered ? numbers[j] : j}]`);
}

function quantileNames(dataset: Dataset, rows: RowGrid, { variable, across }: Spread): string[] {
  const own = coordinateOf(dataset, across);
  const levels = own && own.type !== "text" ? [...rows.coordinate(own)] : [];
  const count = variable.shape[variable.dimensions.indexOf(across)];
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
  checkSize(dataset, fileBytes, rows.count, width, obs);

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
  // verif states one unit for the whole file.
  const unitOf = (variable: Variable): string =>
    textOf(variable, "units") ||
    (isVerif(dataset) && /^(obs|fcst|x|ensemble(_mean)?)$/.test(variable.name)
      ? textOf(dataset, "units")
      : "");

  const { times, leads } = readTiming(dataset, timing, rows);
  // An option that names the issue time needs a column of that name, and the lead is then added later.
  const isIssue = !timing.valid && (!times || options.issueTime === timing.issue?.name);
  const source = timing.valid ?? timing.issue;
  const isSummed = !isIssue && !timing.valid && timing.lead !== undefined;
  const instants = times && source && isIssue ? decodeTimes(dataset, source, rows.numbers(source)) : times;
  const time =
    source &&
    add(isSummed ? "valid_time" : source.name, instants ? labelled(instants, isoTime) : rows.labels(source));
  const lead = leads && add(timing.lead?.name ?? "lead", leads);
  const station = stations && add(stations.name, stations.read());
  if (timing.lead && (timing.valid ?? timing.issue)) {
    const { valid, issue } = timing;
    note(
      valid
        ? `${quoted(valid.name)} is taken as the valid time`
        : `the valid time is ${quoted(issue?.name ?? "")} plus ${quoted(timing.lead.name)}`,
    );
    if (!textOf(timing.lead, "units") && !isVerif(dataset))
      note(`${quoted(timing.lead.name)} has no units, and is taken as hours`);
  }
  if (obs) {
    const { values, matchedOn } = readObs(dataset, obs, timing, rows, times);
    add(obs.name, values, unitOf(obs));
    if (matchedOn) note(`each forecast has the observation whose ${quoted(matchedOn)} is its valid time`);
  }
  let members: string[] | undefined;
  for (const spread of spreads) {
    const names = (spread === ensemble ? memberNames : quantileNames)(dataset, rows, spread);
    for (const [j, cells] of rows.columns(spread.variable, spread.across).entries())
      add(names[j], cells, unitOf(spread.variable));
    if (spread === ensemble) members = names;
  }
  for (const variable of covariates)
    add(
      variable.name,
      variable.type === "text" ? rows.labels(variable) : rows.numbers(variable),
      unitOf(variable),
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
  const roles = { obs: obs?.name, members, station, lead, [isIssue ? "issueTime" : "time"]: time };
  builder.startFile(dataset.file, [...columns.keys()], 1, {
    units,
    roles,
    notes: [...notes],
    place: "record",
  });
  builder.addColumns([...columns.values()]);
}
