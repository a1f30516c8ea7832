export type { KernelName } from "./kernel";
export { type LinearQuantiles, type LinearQuantilesOptions, linearQuantiles } from "./linear-quantiles";
export { linearThreshold } from "./linear-threshold";
export { type LocalLinearOptions, localLinear, localLinearFitter, type WindowOptions } from "./local-linear";
export { type LocalQuantiles, type LocalQuantilesOptions, localQuantiles } from "./local-quantiles";
