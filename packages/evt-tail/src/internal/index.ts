// What the packages share. It may change in any release.
export { clustersOf } from "../return-levels/clusters";
export { FEWEST_EXTREMES } from "../return-levels/return-level-fit";
