import type { ForecastTable } from "@tailcast/core";
import { ignoredOptions } from "@tailcast/core/internal";
import { conditionTest } from "../cases/condition";
import { nearbyFinder } from "../cases/nearby/nearby";
import { checkTallies, type Tally, trainingRows } from "../cases/usable";
import { type GaugePart, gaugePart } from "../gauges/check-gauges";
import { type Plan, planRun } from "../methods/plan";
import { roleOf } from "../methods/registry";
import { MODEL_KEYS } from "../options/options";
import { checkAmounts } from "../options/settings";
import type { MethodForecasts } from "../scores/scores";
import type { MemberRows } from "../table/member-rows";
import { isShared } from "../table/shared";
import { type EvaluateOptions, methodsToCompare, withReference } from "./fold-task";
import { foldObstacle } from "./folds";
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

/** All that the folds need of a table, so that the table itself can be freed while they run. */
export interface FoldPlan {
  /** What all parts of one run share. */
  readonly shared: Plan &
    Pick<ForecastTable, "keyNames" | "units"> & {
      readonly methods: readonly Pick<MethodForecasts, "method" | "role">[];
      readonly amounts: readonly number[];
      readonly members: number;
      readonly where?: string;
      /** The hours over which the reader summed the rows, if it did. */
      readonly period?: number;
    };
  readonly tally: Tally;
  readonly gauges: GaugePart;
  readonly groups: readonly SplitGroup[];
  readonly members: MemberRows;
  /** How many methods forecast each fold, the reference included. A group with no folds to forecast cannot tell. */
  readonly forecasters: number;
  /** If threads share the members, they share the forecasts too. */
  readonly isForThreads: boolean;
}

/** The table must have been checked. A shard leaves it to the merge to ask for enough rows. */
export function planFolds(table: ForecastTable, options: EvaluateOptions, isShard: boolean): FoldPlan {
  const methods = methodsToCompare(table, options);
  const plan = planRun(table, methods, options, ignoredOptions("evaluate", options, EVALUATE_KEYS));
  const { settings } = plan;
  const amounts = checkAmounts(options.exceed);
  const { rows, tally } = trainingRows(table, settings, foldObstacle(table, options.folds));
  if (!isShard) checkTallies([tally]);
  const meets = conditionTest(table, options.where, isShard);
  const finder = methods.some(({ usesNearby }) => usesNearby) ? nearbyFinder(table, settings) : undefined;
  const { keyNames, units, members } = table;
  return {
    shared: {
      ...plan,
      methods: methods.map((method) => ({ method: method.name, role: roleOf(method) })),
      amounts,
      members: members.length,
      where: options.where,
      period: table.input?.options.period,
      keyNames,
      units,
    },
    tally,
    gauges: gaugePart(table, rows, settings, isShard),
    groups: splitGroups(table, settings, rows, { rule: options.folds, meets, finder }),
    members: { rows: table.rows, members },
    forecasters: withReference(methods).length,
    isForThreads: isShared(members[0]),
  };
}
