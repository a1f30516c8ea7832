export type { BinnedDecomposition } from "./binned-decomposition";
export { type BootstrapOptions, bootstrapSkill, type Estimate, type SkillBootstrap } from "./bootstrap";
export { brierScore } from "./brier-score";
export { type Calibration, type CalibrationOptions, quantileCalibration } from "./calibration";
export { type ChanceBin, type ChanceReliability, chanceReliability } from "./chance-reliability";
export type { CorpDecomposition } from "./corp";
export type { BandOptions } from "./count-bands";
export { type CrpsOptions, ensembleCrps, quantileCrps } from "./crps";
export { type DayOptions, sumByDay } from "./days";
export { type DieboldMariano, dieboldMariano } from "./diebold-mariano";
export { exceedanceRatio, tailRatio } from "./exceedance-ratio";
export { type PitOptions, pitHistogram, rankHistogram } from "./histograms";
export { ensemblePit, type PitRanges, quantilePit } from "./pit";
export { quantileLosses, quantileScore } from "./quantile-score";
export { climatologyChances, climatologyQuantiles } from "./references/climatology";
export { type SeasonalOptions, seasonalQuantiles } from "./references/seasonal";
export { foldSplits, type Split } from "./references/split";
export type { ReliabilityBin } from "./reliability";
export { rocArea } from "./roc-area";
export { type SkillLead, skillLead } from "./skill-lead";
export { skillScore } from "./skill-score";
export {
  type CountTestOptions,
  type FarOffCount,
  miscalibratedGroups,
  recentDrift,
} from "./spells/count-tests";
export { decidability } from "./spells/spells";
export { costLossValue, type WarningRecord, warningRecords } from "./warnings";
