import { checkTable, type ForecastTable, pick, type TableLike, unknownOptions } from "@tailcast/core";
import { conditionTest } from "../cases/condition";
import { nearbyFinder } from "../cases/nearby/nearby";
import { checkTallies, type Tally, trainingRows } from "../cases/usable";
import { type Plan, planRun } from "../methods/plan";
import { MODEL_KEYS } from "../options/options";
import { checkAmounts } from "../options/settings";
import type { GroupKey } from "../table/groups";
import { topOf } from "../table/members";
import { blankBeside } from "../table/shared";
import { takingEach, type Work } from "../work";
import { foldTasks } from "./fold-batch";
import {
  type EvaluateOptions,
  type FoldTask,
  type HeldOut,
  methodsToCompare,
  referenceAmong,
} from "./fold-task";
import { foldObstacle, type GroupFolds } from "./folds";
import { blankForecasts, foldGatherer, type Shape } from "./held-out";
import { type SplitGroup, splitGroups } from "./split-groups";

const EVALUATE_KEYS = [
  ...MODEL_KEYS,
  "methods",
  "folds",
  "where",
  "highForecasts",
  "exceed",
  "portrait",
] as const;

/** All rows of one group, with NaN as the quantiles of those that are not scored. */
export interface EvaluatedGroup extends HeldOut, Pick<ForecastTable, "obs" | "time" | "station" | "lead"> {
  readonly key: GroupKey;
  readonly folds: GroupFolds;
  /** How many usable rows meet the condition. */
  readonly met: number;
  /** The top member, or else the single forecast. */
  readonly top?: Float64Array;
}

/** The out-of-fold forecasts of some groups. Nothing in a group depends on the others. */
export interface EvaluationPart {
  /** What all parts of one run share. */
  readonly shared: Plan &
    Pick<ForecastTable, "keyNames" | "units"> & {
      readonly methods: readonly string[];
      readonly amounts: readonly number[];
      readonly members: number;
      readonly where?: string;
      /** The hours over which the reader summed the rows, if it did. */
      readonly period?: number;
    };
  readonly tally: Tally;
  readonly groups: readonly EvaluatedGroup[];
}

/** Forecasts each fold of each group from its other folds. A shard leaves it to the merge to ask for enough rows. */
export function* crossValidation(
  given: TableLike,
  options: EvaluateOptions,
  isShard = false,
): Work<EvaluationPart, FoldTask> {
  return yield* forecastFolds(checkTable(given), options, isShard);
}

/** {@link crossValidation} for a table that has been checked, as that reads every member. */
export function* forecastFolds(
  table: ForecastTable,
  options: EvaluateOptions,
  isShard = false,
): Work<EvaluationPart, FoldTask> {
  const methods = methodsToCompare(table, options);
  const plan = planRun(table, methods, options, unknownOptions("evaluate", options, EVALUATE_KEYS));
  const { settings } = plan;
  const amounts = checkAmounts(options.exceed);
  const { rows, tally } = trainingRows(table, settings, foldObstacle(table, options.folds));
  if (!isShard) checkTallies([tally]);
  const groups = splitGroups(
    table,
    settings,
    rows,
    options.folds,
    conditionTest(table, options.where, isShard),
  );
  const finder = methods.some(({ usesNearby }) => usesNearby) ? nearbyFinder(table, settings) : undefined;
  const gatherers = gatherersFor(table, groups, {
    methods: methods.length,
    reference: referenceAmong(methods),
    levels: settings.levels.length,
    amounts: amounts.length,
  });
  const takers = groups.flatMap(({ splits }, g) =>
    splits.map((_, fold) => (result: HeldOut) => gatherers[g].take(result, fold)),
  );
  yield* takingEach({
    ...foldTasks(table, groups, { settings, amounts }, finder),
    take: (result, t) => takers[t](result as HeldOut),
  });
  const top = topOf(table);
  const { keyNames, units, members } = table;
  return {
    shared: {
      ...plan,
      methods: methods.map(({ name }) => name),
      amounts,
      members: members.length,
      where: options.where,
      period: table.input?.options.period,
      keyNames,
      units,
    },
    tally,
    groups: groups.map(({ key, rows: own, own: { obs, time, station, lead }, folds, met }, g) => ({
      key,
      obs,
      time,
      station,
      lead,
      top: top && pick(top, own),
      folds,
      met: met.length,
      ...gatherers[g].finish(),
    })),
  };
}

/** The groups' forecasts lie end to end, as the merge wants them. If threads share the members, they share these too. */
function gatherersFor(
  table: ForecastTable,
  groups: readonly SplitGroup[],
  shape: Shape,
): ReturnType<typeof foldGatherer>[] {
  const all = blankForecasts(shape, () => blankBeside(table.members[0], table.rows));
  let end = 0;
  return groups.map(({ rows, splits }) => {
    end += rows.length;
    const own = all.map((columns) => columns.map((column) => column.subarray(end - rows.length, end)));
    return foldGatherer(
      own,
      splits.map(({ heldOut }) => heldOut),
      shape,
    );
  });
}
