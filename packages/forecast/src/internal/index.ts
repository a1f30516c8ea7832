// What the packages and the command share. It may change in any release.

export { nearbyFinder } from "../cases/nearby/nearby";
export * from "../deprecated";
export { FOLD_KEYS, referenceText } from "../evaluation/forward";
export { checkTableGauges } from "../gauges/check-table";
export { configurePlugin, isPluginFactory } from "../methods/configure-plugin";
export { partShareText } from "../methods/option-use";
export { awaitingOptions } from "../model/passed-plugins";
export { nowOf } from "../model/run/age";
export { runsOf } from "../model/run/runs";
export { sidesOf } from "../options/events";
export { METHOD_KEYS, MODEL_KEYS, PLUGIN_KEYS } from "../options/options";
export { parsePluginOptions, splitOutsideValues } from "../options/plugin-options";
export { settle } from "../options/settings";
export { RETURN_LEVEL_KEYS } from "../return-levels/options";
export { timeText } from "../return-levels/series";
export { roleIn } from "../scores/role";
export * from "../scores/score-cells";
export { COST_RATIO } from "../scores/warning-advice";
export { joinLabels } from "../table/extract";
export { groupsOf } from "../table/groups";
export { runBatch } from "../work";
