import {
  type Columns,
  type Json,
  type Remark,
  type Sample,
  TailcastError,
  type Threshold,
  type ThresholdEstimator,
} from "@tailcast/core";
import { noted, savedFields } from "@tailcast/core/internal";
import { addScaled } from "./design";
import { linearQuantiles } from "./linear-quantiles";

function plane(coefficients: Float64Array, remarks: readonly Remark[]): Threshold {
  return Object.freeze({
    ...noted(remarks),
    predict(x: Columns): Float64Array {
      if (x.length !== coefficients.length - 1) {
        throw new TailcastError(
          "BAD_DATA",
          `x has ${x.length} covariates, but the plane was fitted to ${coefficients.length - 1}`,
        );
      }
      const values = new Float64Array(x[0].length).fill(coefficients[0]);
      for (let j = 0; j < x.length; j++) addScaled(values, coefficients[j + 1], x[j]);
      return values;
    },
    toJSON: (): Json => ({ coefficients: [...coefficients] }),
  });
}

function fitLevels({ x, y }: Sample, levels: readonly number[]): Threshold[] {
  const { coefficients, remarks } = linearQuantiles({ x: { columns: x }, y, levels });
  return coefficients.map((each) => plane(each, remarks));
}

/** Linear quantile regression as a threshold, for any number of covariates. */
export function linearThreshold(): ThresholdEstimator {
  return Object.freeze({
    name: "linear",
    fit: (sample: Sample, level: number): Threshold => fitLevels(sample, [level])[0],
    fitLevels,
    restore: (saved: Json): Threshold =>
      plane(savedFields(saved, "linear threshold").numbers("coefficients"), []),
  });
}
