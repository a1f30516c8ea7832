import type { CurveFitter } from "../contracts";

/** The weight of rows outside the window: too small to matter, unless the window is empty. */
const OUTSIDE_WEIGHT = 1e-12;

/** The simplest curve fitter: at each point, the quantile of y under Epanechnikov weights. */
export const kernelQuantile: CurveFitter = (x, y) => {
  const rows = Int32Array.from(y.keys()).sort((a, b) => y[a] - y[b]);
  const cumulative = new Float64Array(rows.length);
  return ({ level, bandwidth, at, weights, omit }) =>
    at.map((point, i) => {
      let total = 0;
      for (let rank = 0; rank < rows.length; rank++) {
        const row = rows[rank];
        const distance = x[row] === point ? 0 : (x[row] - point) / bandwidth;
        if (row !== omit?.[i])
          total += Math.max(OUTSIDE_WEIGHT, 1 - distance * distance) * (weights?.[row] ?? 1);
        cumulative[rank] = total;
      }
      return y[rows[cumulative.findIndex((sum) => sum >= level * total)]];
    });
};
