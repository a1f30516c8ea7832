export { logit } from "@tailcast/core";
export { cst } from "./cst";
export type { FloorOption } from "./domain";
export type { CstOptions } from "./model/options";
export type { LevelChoice } from "./model/threshold-level";
export type { CstModel } from "./model/threshold-model";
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
