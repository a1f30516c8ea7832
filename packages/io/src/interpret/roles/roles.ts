import type { AddedEnsemble } from "@tailcast/core";
import type { Content, FormatRoles } from "../../raw/raw-table";
import type { Header } from "../../spelling/column-names";

/** The columns that were taken for each role, by their names in the file. */
export interface Roles {
  readonly obs?: string;
  /** In a long table, the column of values with each member's label, such as `tp[3]`. */
  readonly members: readonly string[];
  /** Those of `addEnsemble`. */
  readonly addedEnsembles?: readonly AddedEnsemble[];
  readonly time?: string;
  readonly issueTime?: string;
  /** The year, month and day, where the date is spread over three columns. */
  readonly dateParts?: readonly string[];
  /** The time of day, where it stands apart from the date. */
  readonly hour?: string;
  /** The hour of the run, in a table that also has valid times. */
  readonly issueHour?: string;
  /** The time zone of each row. */
  readonly zone?: string;
  readonly periodStart?: string;
  readonly periodEnd?: string;
  /** The length of each row's period. */
  readonly periodHours?: string;
  /** The statistic of each row, and that of its observation. */
  readonly statistic?: string;
  readonly obsStatistic?: string;
  /** The unit of each row. */
  readonly unit?: string;
  readonly station?: string;
  readonly lead?: string;
  /** In a long table, the column that tells the members apart. */
  readonly member?: string;
  /** The columns with no role. The table keeps them in `numbers` or `texts`. */
  readonly others: readonly string[];
}

/** A header, with what the format and the cells say where a name alone is not enough. */
export interface Evidence extends Header {
  readonly content: Content;
  readonly hints: FormatRoles;
  holds(
    name: string,
    what: "numbers" | "dates" | "clock times" | "zones" | "units" | "statistics" | "member labels",
  ): boolean;
  /** Whether two columns have other text in any row. */
  differ(name: string, other: string): boolean;
}
