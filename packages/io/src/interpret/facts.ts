import type { Statistic } from "@tailcast/core";

/** How a fact was settled. `data` is by evidence in the values, and `assumed` by what is usual. */
export type Basis = "option" | "file" | "model" | "data" | "assumed";

/** Something that is known of a table, and why. */
export interface Fact<Value> {
  readonly value: Value;
  readonly basis: Basis;
}

/** What the values of a table mean. A fact that is not known is null. */
export interface Facts {
  /** The unit that the forecasts came in, before they were converted. */
  readonly units: Fact<string> | null;
  readonly obsUnits: Fact<string> | null;
  /** The hours that the forecasts cover, each length once; 0 is an instant. */
  readonly period: Fact<readonly number[]> | null;
  /** The same for observations in files of their own, before they were summed. */
  readonly obsPeriod: Fact<readonly number[]> | null;
  /** How the forecasts sum up their periods, before any windows. */
  readonly statistic: Fact<Statistic> | null;
  readonly obsStatistic: Fact<Statistic> | null;
  /** Which times the files give. The other one follows from the lead. */
  readonly time: Fact<"valid" | "issue" | "both"> | null;
  /** The first and last issue time, in ISO form. */
  readonly issueTime: Fact<readonly [string, string]> | null;
  /** What tells the stations apart. */
  readonly station: Fact<"id" | "position"> | null;
}

export const NO_FACTS: Facts = {
  units: null,
  obsUnits: null,
  period: null,
  obsPeriod: null,
  statistic: null,
  obsStatistic: null,
  time: null,
  issueTime: null,
  station: null,
};
