import { batched } from "./batch";
import { paperReplication } from "./paper/replication";

export const paper = batched(paperReplication);
