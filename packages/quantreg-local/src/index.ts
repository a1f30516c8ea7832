export type { KernelName } from "./kernel";
export { type LocalLinearOptions, localLinear, localLinearFitter, type WindowOptions } from "./local-linear";
export { type LocalQuantiles, type LocalQuantilesOptions, localQuantiles } from "./local-quantiles";
