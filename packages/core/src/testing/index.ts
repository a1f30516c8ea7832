export { checkBandwidthSelector } from "./bandwidth-selector";
export { checkDryDayEstimator } from "./dry-day-estimator";
export { checkForecastMethod } from "./forecast-method";
export { checkQuantileEstimator } from "./quantile-estimator";
export { checkTailEstimator } from "./tail-estimator";
export { checkThresholdEstimator } from "./threshold-estimator";
