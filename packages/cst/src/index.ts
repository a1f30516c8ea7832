export { type CstOptions, cst } from "./cst";
export type { FloorOption } from "./domain";
export { type KernelModel, type KernelOptions, kernel } from "./kernel";
export { type LinearModel, type LinearOptions, linear } from "./linear";
export type { LevelChoice } from "./threshold-level";
export type { CstModel } from "./threshold-model";
