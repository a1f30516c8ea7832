import { type ForecastTable, TailcastError } from "@tailcast/core";
import { readSource } from "./formats/read-source";
import { agreeUnits } from "./interpret/amounts/agree-units";
import { takeDifferences } from "./interpret/amounts/running-totals";
import { suspicions } from "./interpret/amounts/suspicions";
import { widen } from "./interpret/cases/long-table";
import { dropRepeats } from "./interpret/cases/repeats";
import { ShardFilter, shardOf } from "./interpret/cases/shard";
import { type Settled, settleColumns } from "./interpret/columns/settle-columns";
import type { Draft, Remarks } from "./interpret/draft";
import { joinObservations } from "./interpret/observations/join";
import { shiftObservations } from "./interpret/observations/shift";
import { describeRoles } from "./interpret/roles/describe-roles";
import { mayBeLabel, type Roles } from "./interpret/roles/roles";
import type { ReadOptions } from "./options/read-options";
import { type ReadSettings, settleOptions } from "./options/settle-options";
import { unusedOptions } from "./options/unused-options";
import { type RawTable, RawTableBuilder, type RowFilter } from "./raw/raw-table";
import type { Source } from "./raw/source";
import { findColumns, isQuantile } from "./spelling/column-names";

/** A table, and how it was understood. */
export interface Reading {
  readonly table: ForecastTable;
  readonly roles: Roles;
  /** The first note says which columns were taken for what. */
  readonly notes: readonly string[];
  /** Those of the notes that tell how units were settled. Shards of one table must agree on them. */
  readonly unitNotes: readonly string[];
  /** Doubts about the data, each with the option that settles it, and options that had no effect. */
  readonly warnings: readonly string[];
}

/**
 * Reads forecasts in any of the known formats. Several sources are joined end to end, their columns matched by
 * name. Roles, missing values, times, repeats, observations and units are then settled in one way for all formats.
 */
export async function readTable(sources: readonly Source[], options: ReadOptions = {}): Promise<Reading> {
  if (sources.length === 0)
    throw new TailcastError("BAD_OPTION", "there is nothing to read; give at least one file");
  const settings = settleOptions(options);
  const { ofForecasts, shiftObs } = settings;
  const { shard, runningTotals, toUnits, predictor } = options;
  const remarks: Remarks = { notes: [...settings.notes], warnings: [] };

  // Bytes to raw columns.
  const filter = shard && new ShardFilter(shard, options);
  const raw = await readRaw(sources, ofForecasts, filter?.forFile);
  if (filter?.isActive && raw.rows === 0) return emptyReading(remarks);

  // Raw columns to cases, each with its observation.
  const settled = settleColumns(raw, ofForecasts, "forecasts", remarks);
  filter?.confirm(settled.roles);
  const cases = oneRowPerCase(settled, options, remarks);
  const { obs, observed } = await findObservations(cases, settled, settings, remarks);

  // Amounts per step, in one unit.
  const forecasts = forecastColumns(cases.table, settled.forecastNames);
  if (runningTotals) takeDifferences(cases, forecasts, remarks);
  const { units, unitNotes } = agreeUnits(
    raw.files[0].name,
    { columns: forecasts, unit: settled.forecastUnit },
    { columns: obs ? [obs] : [], unit: observed.obsUnit },
    toUnits,
    remarks,
  );
  const table = { ...cases.table, obs, units };

  // What the user should know.
  remarks.warnings.push(
    ...suspicions(table, centralForecasts(table, settled.forecastNames, predictor), shiftObs),
    ...unusedOptions(options, [...raw.files, ...observed.raw.files], table, forecasts.length > 0),
  );
  const roles = widenedRoles(settled);
  return {
    table: shard && !filter?.isActive ? shardOf(table, shard) : table,
    roles: { ...roles, obs: observed.roles.obs },
    notes: [columnsNote(roles), ...remarks.notes],
    unitNotes,
    warnings: remarks.warnings,
  };
}

/** `labels` are the options that tell which columns must keep their spelling. */
async function readRaw(
  sources: readonly Source[],
  options: ReadOptions,
  filter?: RowFilter,
  labels = options,
): Promise<RawTable> {
  const builder = new RawTableBuilder((name) => mayBeLabel(name, labels), filter);
  for (const source of sources) await readSource(source, builder, options);
  return builder.finish();
}

/** What a shard gets that has no rows. */
function emptyReading(remarks: Remarks): Reading {
  const table = { rows: 0, members: [], numbers: new Map(), texts: new Map() };
  return { table, roles: { members: [], others: [] }, unitNotes: [], ...remarks };
}

/** A long table is widened, and repeats are dropped. */
function oneRowPerCase(settled: Settled, options: ReadOptions, remarks: Remarks): Draft {
  if (settled.memberLabels) return widen(settled, settled.memberLabels, remarks);
  // With a part of the key turned off, rows are meant to share the rest.
  const isPooled = options.station === "none" || options.lead === "none";
  return options.keepRepeats || isPooled ? settled : dropRepeats(settled, remarks);
}

/** Each case's observation, and the table that it comes from: that of the forecasts, or one of its own. */
async function findObservations(
  cases: Draft,
  own: Settled,
  settings: ReadSettings,
  remarks: Remarks,
): Promise<{ obs?: Float64Array; observed: Settled }> {
  const { observations, ofForecasts, ofObservations, shiftObs } = settings;
  if (observations.length === 0)
    return {
      obs: shiftObs === 0 ? cases.table.obs : shiftObservations(cases, shiftObs, remarks),
      observed: own,
    };
  const raw = await readRaw(observations, ofObservations, undefined, ofForecasts);
  // Options that name a key column hold for the observations too, if they have such a column.
  const names = raw.columns.map(({ name }) => name);
  const [time, station] = [ofForecasts.time, ofForecasts.station].map((given) =>
    given !== undefined && findColumns(names, given).length > 0 ? given : undefined,
  );
  const observed = settleColumns(raw, { ...ofObservations, time, station }, "observations", remarks);
  remarks.notes.push(`Columns of ${raw.files[0].name}: ${describeRoles(observed.roles)}`);
  if (cases.table.obs) remarks.notes.push(`\`observations\` replaces those in ${own.raw.files[0].name}`);
  return { obs: joinObservations(cases, observed, shiftObs, remarks), observed };
}

/** The members, and the other columns that forecast what is observed. */
function forecastColumns({ members, numbers }: ForecastTable, names: readonly string[]): Float64Array[] {
  return [...members, ...names.flatMap((name) => numbers.get(name) ?? [])];
}

/** The forecasts that should be of the observations' size, as high quantiles and foreign predictors need not be. */
function centralForecasts(
  table: ForecastTable,
  names: readonly string[],
  predictor?: string,
): Float64Array[] {
  const central = names.filter((name) => !isQuantile(name) && name !== predictor);
  return forecastColumns(table, table.members.length > 0 ? [] : central);
}

/** The roles, with a long table's members named by its column of values and their labels. */
function widenedRoles({ roles, memberLabels }: Settled): Roles {
  if (!memberLabels) return roles;
  return { ...roles, members: memberLabels.names.map((label) => `${roles.members[0]}[${label}]`) };
}

function columnsNote(roles: Roles): string {
  const parts = [describeRoles(roles), roles.members.length === 0 && "no members"];
  return `Columns: ${parts.filter(Boolean).join("; ")}`;
}
