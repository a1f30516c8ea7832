// Releases exported these from here, before they had packages of their own.
export { logit } from "@tailcast/core/internal";
export type { LinearPredictor, LocationAndScale, LocationScaleEstimator, Term } from "@tailcast/regression";
export { type LocationScaleModel, type LocationScaleOptions, locationScale } from "@tailcast/regression";
export {
  type Committee,
  type Correction,
  type CorrectionTerm,
  fitCommittee,
  fitCorrection,
  type InputScale,
  inputScaleOf,
  type Latent,
  latentLoss,
  logisticQuantile,
  meanAndSpread,
  restoreCommittee,
  restoreInputScale,
  scaleOf,
  standardised,
} from "@tailcast/regression/internal";
