import { type Remark, TailcastError } from "@tailcast/core";
import { note, reported, say } from "@tailcast/core/internal";
import { readRaw } from "./formats/read-raw";
import { besideMembers, splitQuantileFiles } from "./interpret/cases/quantile-files";
import { settleRegion } from "./interpret/cases/region";
import { ShardFilter, shardOf } from "./interpret/cases/shard";
import { withinDates } from "./interpret/cases/within-dates";
import { oddMemberWarnings } from "./interpret/checks/odd-members";
import { type Settled, settleColumns } from "./interpret/columns/settle-columns";
import { describeFacts } from "./interpret/describe-facts";
import { fileOf } from "./interpret/draft";
import { NO_FACTS } from "./interpret/facts";
import { fittingOptions, recalledOptions, recallNotes, rememberedOptions } from "./interpret/memory/recall";
import { inputRecord } from "./interpret/memory/record";
import { withIssuer, withTrainingTimes } from "./interpret/memory/stored";
import { observationOptions, settleObservations } from "./interpret/observations/read-observations";
import { describeRoles } from "./interpret/roles/describe-roles";
import type { Roles } from "./interpret/roles/roles";
import { settleCases } from "./interpret/settle-cases";
import { settleValues } from "./interpret/settle-values";
import type { ReadOptions } from "./options/read-options";
import { settleOptions } from "./options/settle-options";
import { idleGridNotes, unusedOptions } from "./options/unused-options";
import type { RawTable } from "./raw/raw-table";
import { Remarks } from "./raw/remarks";
import { reopened, type Source } from "./raw/source";
import { withEnsembleFiles } from "./read-ensembles";
import type { Reading } from "./reading";

/**
 * Reads forecasts in any of the known formats. Several sources are joined end to end, their columns matched by
 * name; but files of quantiles are set beside the others, case by case. Roles, missing values, times, repeats,
 * observations, periods and units are then settled in one way for all formats.
 */
export async function readTable(sources: readonly Source[], given: ReadOptions = {}): Promise<Reading> {
  if (sources.length === 0)
    throw new TailcastError("BAD_OPTION", "there is nothing to read; give at least one file");
  const { options, notes } = settleOptions(given);
  const remarks = new Remarks();
  remarks.add(...notes);
  const { shard, observations = [] } = options;

  const all = { ...rememberedOptions({ ...options, model: options.model ?? options.issuedBy }), ...options };
  const again = shard && (await reopened(sources));
  const filter = shard && again && new ShardFilter(shard, all);
  const read = (from: readonly Source[]): Promise<RawTable> =>
    readRaw(from, forecastOptions(all, options), "forecasts", filter?.forFile);
  const first = await read(sources);
  const raw = again && filter?.endDealing() ? await read(again) : first;
  if (filter?.isActive && raw.rows === 0) return emptyReading(remarks);
  const observed =
    observations.length > 0
      ? await readRaw(observations, observationOptions(all), "observations")
      : undefined;

  const split = shard ? undefined : splitQuantileFiles(raw);
  const reading = split
    ? interpretBoth(split, observed, options, remarks)
    : interpret({ raw, observed, filter }, options, remarks);
  return withEnsembleFiles(reading, options, readTable);
}

/** With separate observations, `obs` names a column of theirs. Tailcast spells stored forecasts in its own way, whatever the training files did. */
function forecastOptions(
  options: ReadOptions,
  { issuedBy, decimal, encoding, sheet }: ReadOptions,
): ReadOptions {
  const own = issuedBy ? { ...options, decimal, encoding, sheet } : options;
  return options.observations?.length ? { ...own, obs: undefined } : own;
}

/** What a shard gets that has no rows. */
function emptyReading(remarks: Remarks): Reading {
  const table = { rows: 0, members: [], numbers: new Map(), texts: new Map() };
  return {
    table,
    roles: { members: [], others: [] },
    facts: NO_FACTS,
    unitNotes: [],
    ...reported(remarks.all),
  };
}

/** From raw columns to a table. */
function interpret(
  files: { raw: RawTable; observed?: RawTable; filter?: ShardFilter },
  asked: ReadOptions,
  remarks: Remarks,
): Reading {
  const { raw, filter } = files;
  const given = withIssuer(asked, raw);
  const recalled = recalledOptions(given, raw, files.observed);
  const region = given.region === undefined ? undefined : settleRegion(raw, remarks);
  const options = { ...recalled, ...given, ...(region && { stations: region.stations }) };

  const settled = withTrainingTimes(
    settleColumns(raw, forecastOptions(options, given), "forecasts", remarks),
    given,
  );
  filter?.confirm(settled.roles);
  remarks.add(...oddMemberWarnings(settled, options));
  const cases = settleCases(settled, options, remarks);
  if (cases.table.rows === 0) return emptyReading(remarks);
  const observed = files.observed && settleObservations(files.observed, cases, options, remarks);
  if (observed && cases.table.obs)
    remarks.note(
      "observations-replaced",
      say`${{ option: "observations" }} replaces those in ${fileOf(cases)}`,
    );
  const leads = filter?.leads.length ? filter.leads : undefined;
  const valued = settleValues(cases, { observed, leads }, options, remarks);

  const allFiles = [...raw.files, ...(files.observed?.files ?? [])];
  const unused = unusedOptions(given, allFiles, valued.cases.table, valued.hasForecasts);
  const used = Object.fromEntries(
    Object.entries(options).filter(([key]) => !unused.has(key as keyof ReadOptions)),
  );
  // Differences and windows may need rows from before the first date.
  const wanted = withinDates(valued.cases, options, remarks);
  const input = inputRecord(valued.cases, used, valued);
  const table = { ...wanted.table, input: region ? { ...input, region: region.grid } : input };
  const facts = describeFacts({ ...valued, cases: wanted }, options, recalled);
  const roles = widenedRoles(valued.cases);
  const fromModel = {
    ...recalled,
    shiftObs: table.obs && recalled.shiftObs,
    units: facts.units?.basis === "model" ? facts.units.value : undefined,
    obsUnits: facts.obsUnits?.basis === "model" ? facts.obsUnits.value : undefined,
    runningTotals:
      (valued.isTotal && !given.runningTotals && !options.bucket && !valued.cases.stated.totals) || undefined,
    bucket: valued.isTotal && valued.cases.stated.bucket ? recalled.bucket : undefined,
    obsStatistic: table.obs && recalled.obsStatistic,
    ...((region || !allFiles.some(({ isGrid }) => isGrid)) && {
      stations: undefined,
      interpolation: undefined,
    }),
    parameter: raw.files.some(({ parameter }) => parameter) ? recalled.parameter : undefined,
  };
  const picked = given.shard && (filter?.isActive ? filter.ownRows(table) : shardOf(table, given.shard));
  return {
    table: picked ?? table,
    roles: { ...roles, obs: (observed ?? settled).roles.obs },
    facts,
    ...reported([
      columnsNote(roles, settled),
      ...recallNotes(fromModel),
      ...remarks.all,
      ...idleGridNotes(given, allFiles),
      ...unused.values(),
    ]),
    unitNotes: valued.unitNotes,
  };
}

/** The options are for the raw forecasts. Quantiles are results, which only the spelling of a file and its keys may be said of. */
function interpretBoth(
  { quantiles, others }: { quantiles: RawTable; others: RawTable },
  observed: RawTable | undefined,
  options: ReadOptions,
  remarks: Remarks,
): Reading {
  const { time, station, lead, missing, dateOrder, variable, toUnits, issuedBy, from, to } = options;
  const own = fittingOptions({ time, station, lead, missing, dateOrder }, quantiles, "forecasts");
  const shared = Object.entries({ variable, toUnits, issuedBy, from, to }).filter(
    ([, value]) => value !== undefined,
  );
  const results = interpret({ raw: quantiles }, { ...own, ...Object.fromEntries(shared) }, new Remarks());
  const raw = interpret(
    { raw: others, observed },
    { ...options, ...(results.table.units && { toUnits: results.table.units }) },
    remarks,
  );
  const together = new Remarks();
  together.add(...results.remarks, ...raw.remarks);
  const names = [quantiles, others].map((part) => fileOf({ raw: part }));
  const table = besideMembers(results.table, raw.table, names, together);
  const roles = { ...results.roles, obs: raw.roles.obs ?? results.roles.obs, members: raw.roles.members };
  return { ...raw, ...reported(together.all), table, roles };
}

/** The roles, with a long table's members named by its column of values and their labels. */
function widenedRoles({ roles, memberLabels }: Settled): Roles {
  if (!memberLabels) return roles;
  return { ...roles, members: memberLabels.names.map((label) => `${roles.members[0]}[${label}]`) };
}

function columnsNote(roles: Roles, { moments, inputs }: Settled): Remark {
  const { text, values } = describeRoles(roles, moments, inputs);
  const parts = [text, roles.members.length === 0 && "no members"];
  return note("columns", `Columns: ${parts.filter(Boolean).join("; ")}`, values);
}
