export { logit } from "@tailcast/core";
export { cst } from "./cst";
export type { FloorOption } from "./domain";
export type { CstOptions } from "./model/options";
export type { LevelChoice } from "./model/threshold-level";
export type { CstModel } from "./model/threshold-model";
export { type Committee, fitCommittee, restoreCommittee } from "./network/committee";
export { type InputScale, inputScaleOf, restoreInputScale, standardised } from "./network/input-scales";
export { latentLoss } from "./network/latent-loss";
export { type NetworkOptions, network } from "./network/network-threshold";
export {
  type Correction,
  type CorrectionTerm,
  fitCorrection,
  type Latent,
  scaleOf,
} from "./regression/correction";
export type { LinearPredictor, Term } from "./regression/linear-predictor";
export {
  type LocationAndScale,
  type LocationScaleEstimator,
  type LocationScaleModel,
  type LocationScaleOptions,
  locationScale,
  logisticQuantile,
} from "./regression/location-scale";
export { meanAndSpread } from "./regression/mean-and-spread";
export { type KernelModel, type KernelOptions, kernel } from "./rivals/kernel";
export { type LinearModel, type LinearOptions, linear } from "./rivals/linear";
export { type ScaledOptions, scaled } from "./scaled";
export type { ScaleForm } from "./tail/scale";
export { singleIndex } from "./threshold/single-index";
