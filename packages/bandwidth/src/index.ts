export { bootstrapBandwidth } from "./bootstrap";
export { type CrossValidationOptions, crossValidationBandwidth } from "./cross-validation";
export { fixedCovariateBandwidth } from "./fixed-covariate";
export { pilotBandwidth } from "./pilot";
export type { BootstrapOptions } from "./resampling";
export { yuJonesBandwidth } from "./yu-jones";
