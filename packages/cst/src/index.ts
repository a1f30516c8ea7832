export { cst } from "./cst";
export type { FloorOption } from "./domain";
export { type KernelModel, type KernelOptions, kernel } from "./kernel";
export { logit } from "./ladder";
export { type LinearModel, type LinearOptions, linear } from "./linear";
export type { LinearPredictor, Term } from "./linear-predictor";
export {
  type LocationScaleEstimator,
  type LocationScaleModel,
  type LocationScaleOptions,
  locationScale,
} from "./location-scale";
export type { ScaleForm } from "./scale";
export { type ScaledOptions, scaled } from "./scaled";
export { singleIndex } from "./single-index";
export type { CstOptions } from "./threshold-estimator";
export type { LevelChoice } from "./threshold-level";
export type { CstModel } from "./threshold-model";
