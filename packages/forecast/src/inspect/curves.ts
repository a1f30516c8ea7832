import { isFromMembers, traitsOf } from "@tailcast/core/internal";
import type { Model } from "../model/model";
import { predict } from "../model/predict";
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

/**
 * What the first and the last group of a model forecast on the last day of training, as x crosses the predictor's
 * range. For rain, wind and flow the members are spread evenly up to x; otherwise all equal x. A model that needs
 * other columns as well has no such curves.
 */
export function modelCurves(model: Model): { group: GroupKey; curves: CurvePoint[] }[] {
  const { settings, members, period } = model;
  if (
    settings.covariates.length > 0 ||
    settings.spread ||
    (members > 0 && !isFromMembers(settings.predictor))
  )
    return [];
  const share = (m: number): number => (traitsOf(settings.variable).floor === 0 ? (m + 1) / members : 1);
  return endGroups(model.groups).map(({ key, range }) => {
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
      texts: new Map(),
    });
    return {
      group: key,
      curves: quantiles.flatMap(({ level, values }) =>
        Array.from(grid, (x, i) => ({ level, x, quantile: values[i] })),
      ),
    };
  });
}
