import { type Latent, scaleOf } from "../regression/correction";
import { logisticLikelihood } from "../regression/logistic-likelihood";
import { RowLoss } from "../regression/maximum-likelihood";
import type { RowLossOf } from "./perceptron";

/** The loss for a network whose two outputs move the location, in units of the scale, and the log scale. */
export function latentLoss({ y, censorAt, location, logScale }: Latent): RowLossOf {
  const likelihood = logisticLikelihood(y, censorAt);
  const scales = logScale.map(scaleOf);
  const found = new RowLoss();
  return (row, outputs, slopes) => {
    likelihood(row, location[row] + scales[row] * outputs[0], logScale[row] + outputs[1], found);
    slopes[0] = found.gradient[0] * scales[row];
    slopes[1] = found.gradient[1];
    return found.loss;
  };
}
