import type { InputRecord, RememberedOptions } from "@tailcast/core";
import { rangeOf, rememberedKeys } from "@tailcast/core/internal";
import { dateRangeOf } from "../../options/date-range";
import type { ReadOptions } from "../../options/read-options";
import { isByPosition } from "../cases/stations";
import type { Settled } from "../columns/settle-columns";
import { namesDays } from "../observations/pairings";
import { hasBuckets, statedFor } from "../periods/coverage";
import type { Valued } from "../settle-values";
import { hasSteps } from "../times/time-meaning";
import { originsOf } from "./origins";

/** The options that make a later file read as this one was: those that were given, and those that the data settled. */
function optionsOf({ roles, meaning, dateOrder, raw }: Settled, given: ReadOptions): RememberedOptions {
  // Names alone will tell the same again, but for a time that the data showed to be the issue time, or one beside steps.
  const needsTelling = meaning?.openColumn !== undefined && (hasSteps(roles) || meaning.value === "issue");
  const { time, issueTime } = needsTelling ? roles : given;
  // The name of the lead shows whether a later file has the same layout.
  const lead = given.lead ?? ((time ?? issueTime) === undefined ? undefined : roles.lead);
  const settled: ReadOptions = {
    ...given,
    time,
    issueTime,
    lead,
    missing: given.missing?.length ? given.missing : undefined,
    addEnsemble: roles.addedEnsembles ? given.addEnsemble : undefined,
    dateOrder,
    shiftObs: given.shiftObs || given.observations?.length ? given.shiftObs : undefined,
    parameter: raw.files.find(({ parameter }) => parameter)?.parameter ?? given.parameter,
  };
  return Object.fromEntries(
    rememberedKeys().flatMap((key) => (settled[key] === undefined ? [] : [[key, settled[key]]])),
  );
}

function validTimeColumn({ meaning, roles }: Settled): string | undefined {
  return meaning?.value === "valid" && roles.lead !== undefined ? roles.time : undefined;
}

/** How a table was read, for a model to keep. */
export function inputRecord(cases: Settled, options: ReadOptions, valued: Valued): InputRecord {
  const { forecastUnit, obsUnit, coverage, isTotal, shift, pairing, statistic, obsResult } = valued;
  const isFixed = options.variable || options.period || obsResult || valued.isGathered || isTotal;
  const { time, lead } = cases.table;
  const [endsAfter, latestEnd] = rangeOf(statedFor(cases, "endsAfter") ?? []);
  const origins = originsOf(cases);
  const isFromRun = cases.meaning?.value === "issue" && lead !== undefined;
  return {
    options: optionsOf(cases, options),
    units: (forecastUnit?.rate ?? forecastUnit?.value)?.name,
    wrongUnits: cases.forecastUnit?.overruled,
    columnUnits:
      cases.columnUnits.size > 0
        ? Array.from(cases.columnUnits, ([name, unit]) => [name, unit.name])
        : undefined,
    obsUnits: (obsUnit?.rate ?? obsUnit?.value)?.name,
    // A table of a source with buckets is no table of totals since the start of the run.
    runningTotals: isTotal && !hasBuckets(cases),
    period: coverage.record,
    statistic: statistic.value,
    isStatisticStated: statistic.isStated || undefined,
    isStatisticOpen: (statistic.value === "sum" && statistic.basis === "assumed" && !isFixed) || undefined,
    wrongStatistic: cases.stated.statistic === statistic.value ? undefined : cases.stated.statistic,
    obsStatistic: obsResult === (cases.table.statistic ?? statistic.value) ? undefined : obsResult,
    gribCodes: cases.raw.files.find(({ gribCodes }) => gribCodes)?.gribCodes,
    origins: origins.length > 0 ? origins : undefined,
    validTime: validTimeColumn(cases),
    isByPosition: isByPosition(cases.table.station),
    hasClockTimes: (time && (isFromRun || !cases.hasDatesAlone)) || undefined,
    endsAfter: endsAfter === latestEnd ? endsAfter : undefined,
    pairing,
    dates: dateRangeOf(options)?.map((end) => (Number.isFinite(end) ? end : null)),
    joinShift: shift || undefined,
    isLikeModel: options.model && true,
    namesDays: time && namesDays({ cases, time, coverage, isTotal }),
    isUnitStated: forecastUnit && ["option", "file"].includes(forecastUnit.basis),
  };
}
