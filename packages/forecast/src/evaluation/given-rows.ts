import type { ForecastTable, GroupColumn, Remark } from "@tailcast/core";
import { blankColumn, markOf, pick, rowsWhere } from "@tailcast/core/internal";
import type { ForwardBlock } from "@tailcast/verification/internal";
import { conditionNotes, conditionTest } from "../cases/condition";
import { type Obstacle, usableRows } from "../cases/usable";
import type { Holdout } from "../scores/reference";
import type { MethodForecasts } from "../scores/scores";
import { findColumn } from "../table/columns";
import { groupsOf } from "../table/groups";
import { lacksAllMembers } from "../table/members";
import type { EvaluateOptions } from "./fold-task";
import { foldObstacle, isColumnRule, possibleFolds } from "./folds";
import { blockLabels, blocksFor, describeHindcast, type HindcastBlock, hindcastSplits } from "./forward";

/** The rows of forecasts that were made elsewhere, and how their climatology is made. */
interface GivenRows {
  /** Those that have an observation and every forecast, and those of them that are scored. */
  readonly usable: Int32Array;
  readonly rows: Int32Array;
  readonly holdout: Holdout;
  /** The folds in words, if there are several. */
  readonly folds?: string;
  readonly hasOwnFolds: boolean;
  readonly hindcast?: readonly HindcastBlock[];
  readonly leftOut: readonly Remark[];
  readonly notes: Remark[];
}

function missingForecast(table: ForecastTable, forecasts: readonly MethodForecasts[]): Obstacle {
  return (row) => {
    const lacking = forecasts.find(({ quantiles }) =>
      quantiles.some((column) => !Number.isFinite(column[row])),
    );
    if (lacking)
      return markOf("bad-input", `a quantile ${forecasts.length > 1 ? `of ${lacking.method} ` : ""}missing`);
    return lacksAllMembers(table, row) ? markOf("no-members") : undefined;
  };
}

/** The block of each of the `wanted` rows that has enough of the `observed` ones before it. */
function scoredLabels(
  table: ForecastTable,
  by: readonly GroupColumn[],
  blocks: readonly ForwardBlock[],
  { observed, wanted }: Record<"observed" | "wanted", Int32Array>,
): Float64Array {
  const all = blockLabels(table, blocks);
  const [labels, isWanted] = [blankColumn(table.rows), new Set(wanted)];
  for (const { rows } of groupsOf(table, by, observed)) {
    const time = pick(table.time as Float64Array, rows);
    for (const { test } of hindcastSplits(
      time,
      rows.map((_, i) => i),
      () => true,
      blocks,
    ))
      for (const i of test) if (isWanted.has(rows[i])) labels[rows[i]] = all[rows[i]];
  }
  return labels;
}

/** In a hindcast, climatology also learns from earlier rows that have no forecast, as that of `evaluate` did. */
export function givenRows(
  cases: ForecastTable,
  forecasts: readonly MethodForecasts[],
  by: readonly GroupColumn[],
  options: EvaluateOptions,
): GivenRows {
  const blocks = blocksFor(cases, options);
  const rule = options.folds ?? (findColumn(cases, "fold") || cases.texts.has("fold") ? "fold" : undefined);
  const [noForecast, noFold] = [missingForecast(cases, forecasts), foldObstacle(cases, rule)];
  const { rows: usable, notes: leftOut } = usableRows(
    cases,
    options.season,
    (row) => noForecast(row) ?? noFold(row),
  );
  const meets = conditionTest(cases, options.where);
  const met = usable.filter(meets);
  const notes = conditionNotes(options.where, met.length, usable.length);
  if (blocks) {
    const observed = usableRows(cases, options.season, noFold).rows.filter(meets);
    const labels = scoredLabels(cases, by, blocks, { observed, wanted: met });
    const isEarly = (row: number): boolean => (cases.time as Float64Array)[row] < blocks[0].test[0];
    const candidates = observed.filter((row) => isEarly(row) || !noForecast(row));
    const { hindcast, description, notes: unscored } = describeHindcast(cases, blocks, labels, candidates);
    return {
      usable,
      rows: rowsWhere(cases.rows, (row) => !Number.isNaN(labels[row])),
      holdout: { labels, forward: { blocks, rows: observed } },
      folds: description,
      hasOwnFolds: true,
      hindcast,
      leftOut,
      notes: [...notes, ...unscored],
    };
  }
  const folds = possibleFolds(cases, usable, rule, by, options.folds !== undefined);
  const labels = blankColumn(cases.rows);
  for (const row of met) labels[row] = folds?.labels[row] ?? 1;
  const hasOwnFolds = folds !== undefined && isColumnRule(cases, rule);
  return { usable, rows: met, holdout: { labels }, folds: folds?.description, hasOwnFolds, leftOut, notes };
}
