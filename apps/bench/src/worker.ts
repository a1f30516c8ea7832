import { batched } from "./batch";
import { covariatesReplication } from "./ours/covariates";
import { coverageReplication } from "./ours/coverage";
import { verdictReplication } from "./ours/false-verdicts";
import { paperReplication } from "./paper/replication";

export const paper = batched(paperReplication);
export const coverage = batched(coverageReplication);
export const covariates = batched(covariatesReplication);
export const verdicts = batched(verdictReplication);
