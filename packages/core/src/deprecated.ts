// Plumbing that releases exported from the main entry, where it stays. Our own code takes it from /internal.
export {
  checkChoice,
  checkCount,
  checkLengths,
  checkLevel,
  checkPositive,
  toColumns,
  toNumbers,
  toSample,
  toWeights,
} from "./arguments";
export { assemblyFactory } from "./assembly";
export { csvCell, unguardFormula } from "./csv-text";
export { exceedanceColumns } from "./distributions";
export { messageOf } from "./error";
export type {
  GribContent,
  GribField,
  GribFile,
  GribGrid,
  GribRequest,
  GribSession,
  GridPoints,
} from "./grib";
export { inverseLogit, logit } from "./logit";
export { minimiseByNewton, type NewtonProblem, type NewtonStep } from "./newton";
export {
  chanceText,
  columnDecimals,
  countText,
  decimalsText,
  digitsText,
  levelLabel,
  listText,
  skillText,
} from "./number-text";
export {
  countAtMost,
  distinctFinite,
  distinctValues,
  interpolate,
  pick,
  quantileRank,
  rangeOf,
  rowsWhere,
} from "./order";
export { pinball } from "./pinball";
export { guardPlugin, type PluginGuard } from "./plugin";
export { withNotes } from "./remark";
export { type SavedFields, savedFields } from "./saved";
export { checkTable, typedTable } from "./table/check-table";
export {
  exceedanceAmount,
  isFromMembers,
  levelText,
  matchColumns,
  momentColumns,
  quantileLevel,
} from "./table/column-names";
export { neighbouringLeads } from "./table/neighbouring-leads";
export { stationFinder, stationKey } from "./table/station-ids";
export { convertUnit, parseUnit, UNIT_NAMES, type Unit } from "./table/units";
export { checkWarningLevels } from "./table/warning-levels";
export { nearestName, unknownOptions } from "./unknown-options";
export { writeWeightedSum } from "./weighted-sum";
