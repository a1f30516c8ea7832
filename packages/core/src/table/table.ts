import type { Columns, Numbers } from "../data";
import type { Noted } from "../remark";
import type { InputRecord } from "./input-record";
import type { Statistic } from "./statistic";

/** A column of names, stored once each. */
export interface Labels {
  readonly names: readonly string[];
  /** For each row, its place in `names`. */
  readonly codes: Int32Array;
}

/** The forecasts of a further weather model. */
export interface AddedEnsemble {
  readonly name: string;
  /** The entries of the table's `numbers` that hold its members, in the table's unit. */
  readonly columns: readonly string[];
  /** How it was read, if it has files of its own. */
  readonly input?: InputRecord;
}

/** Forecast cases, one per row, as every file format yields them. NaN marks a missing number. */
export interface ForecastTable extends Noted {
  readonly rows: number;
  /** The observations. A table to predict from needs none. */
  readonly obs?: Float64Array;
  /** One column per ensemble member; none for a single forecast or plain predictors. */
  readonly members: Columns;
  /** Further weather models, which a fit combines with the members. */
  readonly addedEnsembles?: readonly AddedEnsemble[];
  /** The valid time, in milliseconds since 1970 UTC. */
  readonly time?: Float64Array;
  readonly station?: Labels;
  /** The lead time in hours. */
  readonly lead?: Float64Array;
  /** The hours that each forecast and its observation cover: 0 for an instant, and NaN where that is not known. */
  readonly period?: Float64Array;
  /** How the values sum up their periods, where an option, a file or a model says so, or the reader has gathered them. */
  readonly statistic?: Statistic;
  /** Why the reader left a row's forecasts empty, such as `missing step`; mostly "". */
  readonly marks?: Labels;
  /** Every other column of numbers, by its name in the file. */
  readonly numbers: ReadonlyMap<string, Float64Array>;
  /** Every other column, by its name in the file. */
  readonly texts: ReadonlyMap<string, Labels>;
  /** The unit of the observations and members, where it is known. */
  readonly units?: string;
  /** What the file calls its key columns, so that results can call them the same. */
  readonly keyNames?: { readonly time?: string; readonly station?: string; readonly lead?: string };
  /** How the table was read, if it comes from files. */
  readonly input?: InputRecord;
  /** For a shard's table: every lead time of the whole, and the rows of other shards that its own have as neighbours. */
  readonly surroundings?: { readonly leads: readonly number[]; readonly table: ForecastTable };
}

export type NumbersOrNull = ArrayLike<number | null | undefined>;
export type LabelsLike = { readonly names: readonly string[]; readonly codes: Numbers };

/** A table as public calls take it: its arrays may be plain, with null for a missing number. */
export interface TableLike
  extends Pick<
    ForecastTable,
    "rows" | "addedEnsembles" | "units" | "statistic" | "keyNames" | "input" | "surroundings" | keyof Noted
  > {
  readonly obs?: NumbersOrNull;
  readonly members?: readonly NumbersOrNull[];
  readonly time?: NumbersOrNull;
  readonly station?: LabelsLike;
  readonly lead?: NumbersOrNull;
  readonly period?: NumbersOrNull;
  readonly marks?: LabelsLike;
  readonly numbers?: ReadonlyMap<string, NumbersOrNull>;
  readonly texts?: ReadonlyMap<string, LabelsLike>;
}

/** A column that rows can be grouped by. */
export type GroupColumn = "lead" | "station";
