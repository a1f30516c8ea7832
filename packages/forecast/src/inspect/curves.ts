import { isFromMembers, traitsOf } from "@tailcast/core/internal";
import type { GroupModel, Model } from "../model/model";
import { predict } from "../model/predict";
import type { TrainingCurves } from "../model/training-curves";
import { endGroups, type GroupKey } from "../table/groups";
import type { CurvePoint } from "../table/plot-points";

/** Enough points for a smooth curve. */
const GRID_POINTS = 60;

export function gridOver([least, greatest]: readonly [number, number]): Float64Array {
  return Float64Array.from(
    { length: GRID_POINTS },
    (_, i) => least + ((greatest - least) * i) / (GRID_POINTS - 1),
  );
}

function savedCurves(bins: TrainingCurves, levels: readonly number[]): CurvePoint[] {
  return levels.flatMap((level, j) =>
    bins.map((means) => ({ level, x: means[0] ?? Number.NaN, quantile: means[j + 1] ?? Number.NaN })),
  );
}

function curvesOnLastDay(model: Model, { key, range }: GroupModel): CurvePoint[] {
  const { settings, members, period } = model;
  const share = (m: number): number => (traitsOf(settings.variable).floor === 0 ? (m + 1) / members : 1);
  const grid = gridOver(range);
  const constant = (value: number): Float64Array => grid.map(() => value);
  const { quantiles } = predict(model, {
    rows: grid.length,
    members: Array.from({ length: members }, (_, m) => grid.map((x) => x * share(m))),
    time: period && constant(Date.parse(period[1])),
    lead: key.lead === undefined ? undefined : constant(key.lead),
    station:
      key.station === undefined ? undefined : { names: [key.station], codes: new Int32Array(grid.length) },
    numbers: new Map([[settings.predictor, grid]]),
  });
  return quantiles.flatMap(({ level, values }) =>
    Array.from(grid, (x, i) => ({ level, x, quantile: values[i] })),
  );
}

/**
 * What the first and the last group of a model forecast for their training rows: the mean quantiles in bins of the
 * predictor x, and NaN where there were no rows. A model of format 1 to 3 keeps no such record. Its curves are those of
 * the last day of training, with made-up members: spread evenly up to x for rain, wind and flow, and otherwise all equal
 * to x. Real ensembles may get far other quantiles. If it needs further columns, it has no curves.
 */
export function modelCurves(model: Model): { group: GroupKey; curves: CurvePoint[] }[] {
  const { settings, members } = model;
  const readsPredictorAlone =
    (members === 0 || isFromMembers(settings.predictor)) &&
    settings.covariates.length === 0 &&
    !settings.spread;
  return endGroups(model.groups).flatMap((group) => {
    if (group.curves) return { group: group.key, curves: savedCurves(group.curves, settings.levels) };
    return readsPredictorAlone ? { group: group.key, curves: curvesOnLastDay(model, group) } : [];
  });
}
