// What cst and forecast build on. It may change in any release, apart from the names that cst still exports.
export * from "../logistic/correction";
export { selectTerms } from "../logistic/forward-selection";
export * from "../logistic/linear-predictor";
export { logisticQuantile } from "../logistic/location-scale";
export * from "../logistic/maximum-likelihood";
export { meanAndSpread } from "../logistic/mean-and-spread";
export { type Committee, fitCommittee, restoreCommittee, startsOfParts } from "../network/committee";
export * from "../network/input-scales";
export { latentLoss } from "../network/latent-loss";
export { nonNegativeMinimum } from "../non-negative";
export * from "../rising-quantile";
