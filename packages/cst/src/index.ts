export { type CstOptions, cst } from "./cst";
export type { FloorOption } from "./domain";
export type { CstModel } from "./threshold-model";
