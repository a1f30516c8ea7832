export {
  type ErrorCode,
  type Interpolation,
  type Json,
  type Noted,
  type OptionMention,
  type Phrase,
  type Place,
  type Remark,
  type Reported,
  type Station,
  type Statistic,
  TailcastError,
  type Variable,
} from "@tailcast/core";
export { type Fetched, fetchRuns } from "./fetch-runs";
export type { FetchOptions, FetchPlan } from "./options";
export type { IncompleteRun } from "./remarks";
export type { StoredRun } from "./run-folder";
export type { Credit } from "./store/open-store";
