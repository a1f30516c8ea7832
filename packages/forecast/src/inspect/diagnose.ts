import {
  type BandwidthChoice,
  type Cases,
  type ForecastTable,
  quantilesOf,
  type Remark,
  type TableLike,
  TailcastError,
} from "@tailcast/core";
import {
  checkTable,
  ignoredOptions,
  note,
  noted,
  phraseOf,
  prefixed,
  rangeOf,
  remarksOf,
  traitsOf,
} from "@tailcast/core/internal";
import type { CstModel } from "@tailcast/cst";
import { type HillPoint, hillPlot, type QqPoint, qqPlot } from "@tailcast/evt-tail";
import { learnedData, trainingSetOf } from "../cases/training-set";
import { checkTallies, trainingRows } from "../cases/usable";
import { forecastsIn } from "../evaluation/quantile-columns";
import { fitMethod } from "../methods/checked-method";
import { cstMethod } from "../methods/cst";
import { isUnivariate } from "../methods/parts/estimators";
import { inputColumns } from "../methods/parts/threshold-method";
import { MODEL_KEYS, type ModelOptions, methodOptionsOf } from "../options/options";
import { type Settings, settle } from "../options/settings";
import { extractRows } from "../table/extract";
import { endGroups, type Group, type GroupKey, groupName, groupsOf } from "../table/groups";
import { type CurvePoint, type SamplePoint, sampleOf } from "../table/plot-points";
import { guessVariable } from "../table/variable";
import { gridOver } from "./curves";

/** Enough points for a smooth line. */
const MOST_POINTS = 150;

/** The paper's method, fitted to all rows of one group, as numbers to plot. Their count does not grow with the data. */
export interface GroupDiagnosis {
  readonly group: GroupKey;
  /** How many rows the threshold and the tail were fitted to. For precipitation, these are the wet days. */
  readonly rows: number;
  /** The rows with the highest observations, and an even sample of the others. */
  readonly sample: readonly SamplePoint[];
  /** Empty if the threshold depends on several columns. */
  readonly curves: readonly CurvePoint[];
  readonly tail: { readonly index: number; readonly k?: number };
  readonly hill: readonly HillPoint[];
  readonly qq: readonly QqPoint[];
  readonly bandwidth?: BandwidthChoice;
}

/** What shows whether the paper's method suits a table. */
export interface Diagnosis {
  /** The name of what x is. */
  readonly predictor: string;
  readonly isWetDaysOnly: boolean;
  readonly groups: readonly GroupDiagnosis[];
  /** What was left out and why, and the notes of the fits. */
  readonly notes: readonly string[];
  readonly remarks?: readonly Remark[];
}

function plotted(
  model: CstModel,
  cases: Cases,
  observed: Float64Array,
  { levels }: Settings,
): Omit<GroupDiagnosis, "group"> {
  const residuals = model.residuals(inputColumns(cases), observed);
  const grid = gridOver(rangeOf(cases.predictor));
  const curveAt = (level: number): CurvePoint[] =>
    Array.from(quantilesOf(model.distributions({ columns: [grid] }), level), (quantile, i) => ({
      level,
      x: grid[i],
      quantile,
    }));
  const { bandwidth } = model.threshold;
  return {
    rows: observed.length,
    sample: sampleOf(cases.predictor, observed),
    curves:
      cases.covariates.length > 0 ? [] : [...new Set([model.thresholdLevel, ...levels])].flatMap(curveAt),
    tail: { index: model.tail.index, k: model.tail.k },
    hill: hillPlot(residuals, { maxPoints: MOST_POINTS }),
    qq: qqPlot(model.tail, residuals, { maxPoints: MOST_POINTS }),
    bandwidth: bandwidth && { value: bandwidth.value, curve: bandwidth.curve },
  };
}

function diagnoseGroup(
  table: ForecastTable,
  { key, rows }: Group,
  settings: Settings,
  options: ModelOptions,
): { groups: GroupDiagnosis[]; remarks: Remark[] } {
  const groups: GroupDiagnosis[] = [];
  const method = cstMethod(methodOptionsOf(options), (...fit) =>
    groups.push({ group: key, ...plotted(...fit, settings) }),
  );
  const set = trainingSetOf(extractRows(table, rows), settings, key);
  const remarks = remarksOf(fitMethod(method, learnedData(set, key, true).data));
  return { groups, remarks: remarks.map((own) => prefixed(`cst, ${groupName(key)}: `, own)) };
}

/**
 * Fits the paper's method to the first and the last group of a table, for quantile curves, the Hill and QQ plots
 * and the bandwidth curve. Data that cannot support a fit give no groups, and a note that says why.
 */
export function diagnose(given: TableLike, options: ModelOptions = {}): Diagnosis {
  const table = checkTable(given);
  const ignored = ignoredOptions("diagnose", options, MODEL_KEYS);
  try {
    const { cases } = forecastsIn(table);
    const settings = settle(cases, { ...options, variable: guessVariable(cases, options.variable) });
    const { rows, tally } = trainingRows(cases, settings);
    checkTallies([tally]);
    const fits = endGroups(groupsOf(cases, settings.by, rows)).map((group) =>
      diagnoseGroup(cases, group, settings, options),
    );
    const isIndex = settings.covariates.length > 0 && isUnivariate(methodOptionsOf(options));
    return {
      predictor: isIndex ? "index of the covariates" : settings.predictor,
      isWetDaysOnly: traitsOf(settings.variable).hasDryDays ?? false,
      groups: fits.flatMap(({ groups }) => groups),
      ...noted([...fits.flatMap(({ remarks }) => remarks), ...ignored]),
    };
  } catch (error) {
    if (!(error instanceof TailcastError) || error.code === "BAD_OPTION") throw error;
    const reason = note("no-diagnosis", phraseOf(error), { error: error.code });
    return { predictor: "", isWetDaysOnly: false, groups: [], ...noted([reason, ...ignored]) };
  }
}
