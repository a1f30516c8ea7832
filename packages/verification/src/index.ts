export {
  type Distributions,
  type ErrorCode,
  type Json,
  type Noted,
  type Numbers,
  type OptionMention,
  type Phrase,
  type Remark,
  type Side,
  TailcastError,
} from "@tailcast/core";
export type { BinnedDecomposition } from "./binned-decomposition";
export { type BootstrapOptions, bootstrapSkill, type Estimate, type SkillBootstrap } from "./bootstrap";
export { type Calibration, type CalibrationOptions, quantileCalibration } from "./calibration";
export { type ChanceBin, type ChanceReliability, chanceReliability } from "./chance-reliability";
export type { CorpDecomposition } from "./corp";
export type { BandOptions } from "./count-bands";
export { type DayOptions, sumByDay } from "./days";
export { type DieboldMariano, dieboldMariano } from "./diebold-mariano";
export { exceedanceRatio, tailRatio } from "./exceedance-ratio";
export { type PitOptions, pitHistogram, rankHistogram } from "./histograms";
export type { EventThreshold } from "./pairs";
export { ensemblePit, type PitRanges, quantilePit } from "./pit";
export { climatologyChances, climatologyQuantiles } from "./references/climatology";
export { type ForwardOptions, forwardSplits } from "./references/forward";
export { type SeasonalOptions, seasonalQuantiles } from "./references/seasonal";
export { foldSplits, type Split } from "./references/split";
export type { ReliabilityBin } from "./reliability";
export { rocArea } from "./roc-area";
export { brierLosses, brierScore } from "./scores/brier-score";
export { type EnsembleCrpsOptions, ensembleCrps, ensembleCrpsLosses } from "./scores/ensemble-crps";
export { intervalLosses, intervalScore } from "./scores/interval-score";
export { type CrpsOptions, quantileCrps, quantileCrpsLosses } from "./scores/quantile-crps";
export { quantileLosses, quantileScore } from "./scores/quantile-score";
export { skillScore } from "./scores/skill-score";
export { type SkillLead, skillLead } from "./skill-lead";
export {
  type CountTestOptions,
  type FarOffCount,
  miscalibratedGroups,
  recentDrift,
} from "./spells/count-tests";
export { decidability } from "./spells/spells";
export {
  type ExceedanceFunction,
  type TailCalibration,
  type TailCalibrationOptions,
  type TailCalibrationPoint,
  tailCalibration,
} from "./tail-calibration";
export { costLossValue, type WarningRecord, warningRecords } from "./warnings";
