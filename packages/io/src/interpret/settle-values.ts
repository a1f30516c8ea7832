import type { ForecastTable } from "@tailcast/core";
import { packingNoise, parseUnit, rangeOf } from "@tailcast/core/internal";
import type { ReadOptions } from "../options/read-options";
import type { Remarks } from "../raw/remarks";
import { isQuantile } from "../spelling/column-names";
import { quoted } from "../spelling/wording";
import { forecastsOverAreas, forecastsOverWindows, observationsOverAreas } from "./aggregates/aggregate";
import { type AgreedUnits, agreeUnits } from "./amounts/agree-units";
import { takeDifferences } from "./amounts/differences";
import { settleTotals } from "./amounts/running-totals";
import { suspicions } from "./checks/suspicions";
import type { Settled } from "./columns/settle-columns";
import { fileOf, withTable } from "./draft";
import { explainUnitlessModel, rememberedUnit, toTrainingUnits } from "./memory/remembered-unit";
import { type Forecasts, type Joined, joinObservations, meaningByObservations } from "./observations/join";
import { shiftObservations } from "./observations/shift";
import { isAmount as isAmountOf } from "./periods/amount-or-level";
import type { Coverage } from "./periods/coverage";
import { forecastCoverage } from "./periods/forecast-period";
import { doubtRates } from "./periods/rates";
import { explainMeaning } from "./times/time-evidence";

/** Cases whose values are amounts per step or levels, in one unit, each with its observation. */
export interface Valued extends Joined, AgreedUnits {
  readonly coverage: Coverage;
  readonly isTotal: boolean;
  readonly hasForecasts: boolean;
}

/** The members, and the other columns that forecast what is observed. */
function forecastColumns({ members, numbers }: ForecastTable, names: readonly string[]): Float64Array[] {
  return [...members, ...names.flatMap((name) => numbers.get(name) ?? [])];
}

/** The forecasts that should be of the observations' size, as high quantiles and foreign predictors need not be. */
function centralForecasts({ table, forecastNames }: Settled, predictor?: string): Float64Array[] {
  const central = forecastNames.filter((name) => !isQuantile(name) && name !== predictor);
  return forecastColumns(table, table.members.length > 0 ? [] : central);
}

/** Separate observations, and the leads of all rows where the cases are a shard's. */
interface Surroundings {
  readonly observed?: Settled;
  readonly leads?: readonly number[];
}

type Steps = Omit<Forecasts, "columns">;

/** Settles what each row covers, and turns running totals into amounts per step. */
function settleSteps(
  given: Settled,
  { observed, leads }: Surroundings,
  options: ReadOptions,
  remarks: Remarks,
): Steps {
  const { model, variable, predictor } = options;
  const { forecastUnit, stated } = given;
  const forecasts = forecastColumns(given.table, given.forecastNames);
  const scale = forecastUnit ? forecastUnit.value.scale / parseUnit(model?.units ?? "").scale : 1;
  const trainingNoise = packingNoise(model?.groups.map(({ range }) => range) ?? []) / scale;
  // Each of two totals may be off by its packing.
  const noise = Math.max(trainingNoise, 2 * (stated.totals?.precision ?? 0));
  const { cases, isTotal } = settleTotals(given, forecasts, options, noise, remarks);
  const isAmount = isTotal || isAmountOf(cases, centralForecasts(given, predictor), observed, variable);
  const coverage = forecastCoverage(cases, { isAmount, isTotal, leads }, options, remarks);
  doubtRates(cases, coverage, remarks);
  const marks = isTotal
    ? takeDifferences(cases, forecasts, { hours: coverage.hours, noise }, remarks)
    : undefined;
  return { cases: withTable(cases, { marks }), coverage, isTotal, isAmount };
}

/** Takes the means over areas and the sums over windows, and gives the table the periods that its rows then have. */
function gather(
  steps: Steps,
  observed: Settled | undefined,
  options: ReadOptions,
  remarks: Remarks,
): Pick<Steps, "cases" | "coverage"> {
  const means = { ...steps, ...forecastsOverAreas(steps, options, remarks) };
  const columns = centralForecasts(means.cases, options.predictor);
  const timed =
    observed && means.coverage.windows
      ? meaningByObservations({ ...means, columns }, observed, options, remarks)
      : means.cases;
  const { cases, coverage } = forecastsOverWindows(
    { ...means, cases: timed },
    { isAmount: steps.isAmount, observed },
    options,
    remarks,
  );
  const isKnown = coverage.record || coverage.windows || coverage.basis === "file";
  return { cases: withTable(cases, { period: isKnown ? coverage.hours : undefined }), coverage };
}

/**
 * Settles what the values mean, in the same way for every format: their unit, their period, and whether their time is
 * the issue or the valid time. Sums over time and means over areas are taken before observations are joined.
 */
export function settleValues(
  given: Settled,
  { observed: ofStations, leads }: Surroundings,
  options: ReadOptions,
  remarks: Remarks,
): Valued {
  const { model, variable, shiftObs } = options;
  const asGiven = forecastColumns(given.table, given.forecastNames);

  // A total may span the whole run.
  const days = Math.max(1, rangeOf(given.table.lead ?? [])[1] / 24 || 1);
  const mayBeTotal = options.runningTotals ?? model?.input?.runningTotals;
  const forecastUnit =
    given.forecastUnit ?? rememberedUnit(asGiven, "units", { model, days: mayBeTotal ? days : 1 }, remarks);
  const steps = settleSteps({ ...given, forecastUnit }, { observed: ofStations, leads }, options, remarks);
  const { isTotal, isAmount } = steps;
  const observed = ofStations && observationsOverAreas(ofStations, options, remarks);
  const { cases: stepped, coverage } = gather(steps, observed, options, remarks);
  if (given.spreadName && (isTotal || coverage.windows || options.areas))
    remarks.note(
      "spread-rough",
      `the sd of a difference, sum or mean of forecasts cannot be worked out without the members, so ${quoted(given.spreadName)} is only a rough guide to it`,
      { column: given.spreadName },
    );
  const forecasts = forecastColumns(stepped.table, stepped.forecastNames);
  const columns = centralForecasts(stepped, options.predictor);

  const joined: Joined = observed
    ? joinObservations({ cases: stepped, coverage, columns, isAmount, isTotal }, observed, options, remarks)
    : {
        cases: shiftObs
          ? withTable(stepped, { obs: shiftObservations(stepped, shiftObs, model !== undefined, remarks) })
          : stepped,
      };
  const { obs } = joined.cases.table;
  const obsColumns = obs ? [obs] : [];
  const obsUnit =
    (observed ?? given).obsUnit ?? rememberedUnit(obsColumns, "obsUnits", { model, days: 1 }, remarks);
  const agreed = agreeUnits(
    fileOf(given),
    { columns: forecasts, spread: stepped.table.numbers.get(stepped.spreadName ?? ""), unit: forecastUnit },
    { columns: obsColumns, unit: obsUnit },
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
  const known = { ...agreed, variable, mayBeTotal: isAmount && !isTotal && !given.stated.totals };
  remarks.add(...suspicions({ ...joined, cases }, columns, known));
  return { ...joined, ...agreed, cases, coverage, isTotal, hasForecasts: forecasts.length > 0 };
}
