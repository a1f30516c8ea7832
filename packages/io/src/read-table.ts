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
  /** Doubts about the data, each with the option that settles it. */
  readonly warnings: readonly string[];
}

async function readRaw(
  sources: readonly Source[],
  options: ReadOptions,
  labels = options,
  filter?: RowFilter,
): Promise<RawTable> {
  const builder = new RawTableBuilder((name) => mayBeLabel(name, labels), filter);
  for (const source of sources) await readSource(source, builder, options);
  return builder.finish();
}

/** Options that name a key column hold for the observations too, if they have such a column. */
async function readObservations(
  sources: readonly Source[],
  options: ReadOptions,
  remarks: Remarks,
): Promise<Settled> {
  const { obs, missing, obsUnits, dateOrder, sheet, decimal, encoding } = options;
  const shared = { obs, missing, obsUnits, dateOrder, sheet, decimal, encoding };
  const raw = await readRaw(sources, shared, options);
  const names = raw.columns.map(({ name }) => name);
  const [time, station] = [options.time, options.station].map((given) =>
    given !== undefined && findColumns(names, given).length > 0 ? given : undefined,
  );
  const observed = settleColumns(raw, { ...shared, time, station }, "observations", remarks);
  remarks.notes.push(`Columns of ${raw.files[0].name}: ${describeRoles(observed.roles)}`);
  return observed;
}

/** One row per case: a long table is widened, and repeats are dropped. */
function casesOf(settled: Settled, options: ReadOptions, remarks: Remarks): Draft {
  if (settled.memberLabels) return widen(settled, settled.memberLabels, remarks);
  // With a part of the key turned off, rows are meant to share the rest.
  const isPooled = options.station === "none" || options.lead === "none";
  return options.keepRepeats || isPooled ? settled : dropRepeats(settled, remarks);
}

/**
 * Reads forecasts in any of the known formats. Several sources are joined end to end, their columns matched by
 * name. Roles, missing values, times, repeats, observations and units are then settled in one way for all formats.
 */
export async function readTable(sources: readonly Source[], options: ReadOptions = {}): Promise<Reading> {
  const { observations = [], shiftObs = 0 } = options;
  if (sources.length === 0)
    throw new TailcastError("BAD_OPTION", "there is nothing to read; give at least one file");
  if (!Number.isFinite(shiftObs))
    throw new TailcastError("BAD_OPTION", "`shiftObs` is a number of hours, such as -24");
  const isJoined = observations.length > 0;
  if (isJoined && options.obs === "none")
    throw new TailcastError("BAD_OPTION", '`obs: "none"` leaves no use for `observations`; drop one of them');
  const remarks: Remarks = { notes: [], warnings: [] };
  const ownOptions = isJoined ? { ...options, obs: undefined } : options;
  const { shard } = options;
  const filter = shard && new ShardFilter(shard, options);
  const raw = await readRaw(sources, ownOptions, ownOptions, filter?.forFile);
  if (filter?.isActive && raw.rows === 0) {
    const table = { rows: 0, members: [], numbers: new Map(), texts: new Map() };
    return { table, roles: { members: [], others: [] }, notes: [], unitNotes: [], warnings: [] };
  }
  const settled = settleColumns(raw, ownOptions, "forecasts", remarks);
  filter?.confirm(settled.roles);
  const draft = casesOf(settled, options, remarks);

  const observed = isJoined ? await readObservations(observations, options, remarks) : settled;
  let { obs } = draft.table;
  if (isJoined && obs) remarks.notes.push(`\`observations\` replaces those in ${raw.files[0].name}`);
  if (isJoined) obs = joinObservations(draft, observed, shiftObs, remarks);
  else if (shiftObs !== 0) obs = shiftObservations(draft, shiftObs, remarks);

  const { members, numbers } = draft.table;
  const columnsOf = (names: readonly string[]): Float64Array[] =>
    names.flatMap((name) => numbers.get(name) ?? []);
  const forecasts = [...members, ...columnsOf(settled.forecastNames)];
  if (options.runningTotals) takeDifferences(draft, forecasts, remarks);
  const earlierNotes = remarks.notes.length;
  const units = agreeUnits(
    raw.files[0].name,
    { columns: forecasts, unit: settled.forecastUnit },
    { columns: obs ? [obs] : [], unit: observed.obsUnit },
    options.toUnits,
    remarks,
  );
  const table = { ...draft.table, obs, units };
  // High quantiles and foreign predictors need not be of the observations' size.
  const central = settled.forecastNames.filter((name) => !isQuantile(name) && name !== options.predictor);
  remarks.warnings.push(...suspicions(table, members.length > 0 ? members : columnsOf(central), shiftObs));

  const own = {
    ...settled.roles,
    members:
      settled.memberLabels?.names.map((label) => `${settled.roles.members[0]}[${label}]`) ??
      settled.roles.members,
  };
  const columns = [describeRoles(own), own.members.length === 0 && "no members"].filter(Boolean).join("; ");
  return {
    table: shard && !filter?.isActive ? shardOf(table, shard) : table,
    roles: { ...own, obs: observed.roles.obs },
    notes: [`Columns: ${columns}`, ...remarks.notes],
    unitNotes: remarks.notes.slice(earlierNotes),
    warnings: remarks.warnings,
  };
}
