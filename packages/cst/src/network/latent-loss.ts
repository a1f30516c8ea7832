import { type Latent, scaleOf } from "../regression/correction";
import { LEAST_SCALE, logisticLikelihood } from "../regression/logistic-likelihood";
import { RowLoss } from "../regression/maximum-likelihood";
import type { NetworkLoss } from "./training";

/** The loss for a network whose two outputs move the location, in units of the scale, and the log scale. */
export function latentLoss(latent: Latent): NetworkLoss {
  const { y, censorAt, location, logScale } = latent;
  const likelihood = logisticLikelihood(y, censorAt, latent);
  const scales = logScale.map(scaleOf);
  const found = new RowLoss();
  return {
    value(row, outputs, at) {
      likelihood(row, scales[row] * outputs[at], outputs[at + 1], found);
      return found.loss;
    },
    // Training needs nothing but the likelihood's gradient, which is half its cost.
    slopes(row, outputs, at, into) {
      const free = Math.exp(logScale[row] + outputs[at + 1]);
      const inverse = 1 / (free + LEAST_SCALE);
      const seen = +(y[row] > censorAt);
      const z = (Math.max(y[row], censorAt) - location[row] - scales[row] * outputs[at]) * inverse;
      const slope = (1 + seen) / (1 + Math.exp(-z)) - 1;
      into[at] = -slope * inverse * scales[row];
      into[at + 1] = (seen - slope * z) * free * inverse;
    },
  };
}
