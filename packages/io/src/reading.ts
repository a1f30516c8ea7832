import type { ForecastTable, Reported } from "@tailcast/core";
import type { Facts } from "./interpret/facts";
import type { Roles } from "./interpret/roles/roles";

/** A table, and how it was understood. The first note says which columns were taken for what. */
export interface Reading extends Reported {
  readonly table: ForecastTable;
  readonly roles: Roles;
  readonly facts: Facts;

  /** Those of the notes that tell how units were settled. Shards of one table must agree on them. */
  readonly unitNotes: readonly string[];
}
