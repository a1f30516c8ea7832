export type { LinearPredictor, Term } from "./logistic/linear-predictor";
export {
  type LocationAndScale,
  type LocationScaleEstimator,
  type LocationScaleModel,
  type LocationScaleOptions,
  locationScale,
} from "./logistic/location-scale";
