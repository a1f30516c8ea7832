import { type Latent, scaleOf } from "../logistic/correction";
import { logisticLikelihood } from "../logistic/logistic-likelihood";
import type { NetworkLoss } from "./training";

/** The loss for a network whose two outputs move the location, in units of the scale, and the log scale. */
export function latentLoss({ y, censorAt, location, logScale }: Latent): NetworkLoss {
  const scales = logScale.map(scaleOf);
  let [observed, first, second] = [0, 1, 2].map(() => new Float64Array(0));
  return (rows, outputs, slopes) => {
    if (observed.length !== rows.length)
      [observed, first, second] = [0, 1, 2].map(() => new Float64Array(rows.length));
    for (let i = 0; i < rows.length; i++) {
      observed[i] = y[rows[i]];
      first[i] = location[rows[i]] + scales[rows[i]] * outputs[2 * i];
      second[i] = logScale[rows[i]] + outputs[2 * i + 1];
    }
    const loss = logisticLikelihood(observed, censorAt)([first, second]);
    for (let i = 0; i < rows.length; i++) {
      slopes[2 * i] = first[i] * scales[rows[i]];
      slopes[2 * i + 1] = second[i];
    }
    return loss;
  };
}
