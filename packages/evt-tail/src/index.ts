export { type HillOptions, hill } from "./hill";
export type { WeissmanTail } from "./weissman";
