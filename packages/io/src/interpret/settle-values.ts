import type { Statistic } from "@tailcast/core";
import { gatheredAs } from "@tailcast/core/internal";
import type { ReadOptions } from "../options/read-options";
import type { Content } from "../raw/raw-table";
import type { Remarks } from "../raw/remarks";
import { quoted } from "../spelling/wording";
import { forecastsOverAreas, forecastsOverWindows, observationsOverAreas } from "./aggregates/aggregate";
import { type AgreedUnits, agreeUnits } from "./amounts/agree-units";
import { clip } from "./amounts/differences";
import { suspicions, totalsSuspicion } from "./checks/suspicions";
import type { Settled } from "./columns/settle-columns";
import { fileOf, forecastColumns, withTable } from "./draft";
import { originWarnings } from "./memory/origins";
import { explainUnitlessModel, toTrainingUnits, withRememberedUnits } from "./memory/remembered-unit";
import { withoutImpossible } from "./observations/impossible";
import { type Joined, joinObservations, meaningByObservations } from "./observations/join";
import { shiftObservations } from "./observations/shift";
import { ratesToAmounts } from "./periods/rates";
import { checkExtremes, gatheringOf, hasPeriod } from "./periods/statistic";
import { centralForecasts, type Steps, type Surroundings, settleSteps } from "./settle-steps";
import { explainMeaning } from "./times/time-evidence";

/** Cases whose values are amounts per step or levels, in one unit, each with its observation. */
export interface Valued
  extends Joined,
    AgreedUnits,
    Pick<Steps, "coverage" | "isTotal" | "statistic" | "obsStatistic"> {
  readonly hasForecasts: boolean;
  /** The statistic of the observations as they now stand in the table, if it is stated. */
  readonly obsResult?: Statistic;
}

/** Takes the means over areas and gathers the windows, and gives the table the periods and the statistic that it then has. */
function gather(
  steps: Steps,
  observed: Settled | undefined,
  options: ReadOptions,
  remarks: Remarks,
): Pick<Steps, "cases" | "coverage"> {
  const { statistic, obsStatistic, variable, floor } = steps;
  const { windows, hours } = steps.coverage;
  const isCombined = options.areas || windows?.lengths.some((length, row) => length !== hours[row]);
  const possible = isCombined && !observed ? withoutImpossible(steps.cases, variable, remarks) : steps.cases;
  const means = { ...steps, ...forecastsOverAreas({ ...steps, cases: possible }, options, remarks) };
  const columns = centralForecasts(means.cases, options.predictor);
  const timed =
    observed && windows
      ? meaningByObservations({ ...means, columns }, observed, options, remarks)
      : means.cases;
  const { cases, coverage } = forecastsOverWindows(
    { ...means, cases: timed },
    { statistic: statistic.value, obsStatistic: gatheringOf(statistic.value, obsStatistic), observed },
    options,
    remarks,
  );
  if (floor !== undefined) clip(forecastColumns(cases.table, cases.forecastNames), floor);
  const period = coverage.record || windows || coverage.basis === "file" ? coverage.hours : undefined;
  const known = windows ? gatheredAs(statistic.value) : statistic.isStated ? statistic.value : undefined;
  return { cases: withTable(cases, { period, statistic: known }), coverage };
}

/** The statistic of the observations once they stand beside their forecasts, if it is stated. */
function observedResult(
  { statistic: ours, obsStatistic: theirs }: Steps,
  { cases, isGathered }: Joined,
  remarks: Remarks,
): Statistic | undefined {
  const { obs, statistic } = cases.table;
  if (!obs || !theirs.isStated) return undefined;
  const result = isGathered ? gatheredAs(gatheringOf(ours.value, theirs)) : theirs.value;
  if (statistic && theirs.basis === "file" && ["file", "assumed"].includes(ours.basis))
    checkExtremes(statistic, result, !hasPeriod(ours), remarks);
  return result;
}

/**
 * Settles what the values mean, in the same way for every format: their unit, statistic and period, and whether their
 * time is the issue or the valid time. Windows and means over areas are taken before observations are joined.
 */
export function settleValues(
  given: Settled,
  { observed: separate, leads }: Surroundings,
  options: ReadOptions,
  remarks: Remarks,
): Valued {
  const { model, variable, predictor, shiftObs, areas } = options;
  const asAmounts = (cases: Settled, content: Content): Settled =>
    ratesToAmounts(cases, content, { ...options, leads }, remarks);
  const own = asAmounts(withRememberedUnits(given, !separate, options, remarks), "forecasts");
  const theirs = asAmounts(
    separate ? withRememberedUnits(separate, true, options, remarks) : own,
    "observations",
  );
  const steps = settleSteps(separate ? own : theirs, { observed: theirs, leads }, options, remarks);
  const { isTotal, statistic, obsStatistic } = steps;
  const mayBeTotal = statistic.value === "sum" && !isTotal && !steps.cases.stated.totals;
  const ofTotals = mayBeTotal ? totalsSuspicion(steps.cases, centralForecasts(own, predictor)) : undefined;
  const possible = separate && areas ? withoutImpossible(theirs, steps.variable, remarks) : theirs;
  const observed = separate && observationsOverAreas(possible, options, remarks);
  const { cases: stepped, coverage } = gather(steps, observed, options, remarks);
  if (given.spreadName && (isTotal || coverage.windows || areas))
    remarks.note(
      "spread-rough",
      `the sd of a difference, sum or mean of forecasts cannot be worked out without the members, so ${quoted(given.spreadName)} is only a rough guide to it`,
      { column: given.spreadName },
    );
  const forecasts = forecastColumns(stepped.table, stepped.forecastNames);
  const columns = centralForecasts(stepped, predictor);

  const joined: Joined = observed
    ? joinObservations({ ...steps, cases: stepped, coverage, columns }, observed, options, remarks)
    : {
        cases: shiftObs
          ? withTable(stepped, { obs: shiftObservations(stepped, shiftObs, model !== undefined, remarks) })
          : stepped,
        isGathered: coverage.windows !== undefined,
      };
  const { obs } = joined.cases.table;
  const obsResult = observedResult(steps, joined, remarks);
  const agreed = agreeUnits(
    fileOf(given),
    {
      columns: forecasts,
      spread: stepped.table.numbers.get(stepped.spreadName ?? ""),
      unit: own.forecastUnit,
    },
    { columns: obs ? [obs] : [], unit: theirs.obsUnit },
    options,
    remarks,
  );
  toTrainingUnits(stepped, model, remarks);
  explainUnitlessModel(model, agreed, remarks);
  const cases = explainMeaning(
    withTable(joined.cases, { units: agreed.units }),
    { hasOwnObs: !observed && obs !== undefined, training: model?.input },
    remarks,
  );
  const known = { ...agreed, variable, statistic, ofTotals };
  remarks.add(...suspicions({ ...joined, cases }, columns, known), ...originWarnings(given, model));
  const settled = { cases, coverage, isTotal, statistic, obsStatistic, obsResult };
  return { ...joined, ...agreed, ...settled, hasForecasts: forecasts.length > 0 };
}
