export { chooseK, type KChoice, type KDistance } from "./choose-k";
export { type HillOptions, hill } from "./hill";
export type { WeissmanTail } from "./weissman";
