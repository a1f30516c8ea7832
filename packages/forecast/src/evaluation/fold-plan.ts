import { type ForecastTable, TailcastError } from "@tailcast/core";
import { distinctFinite, ignoredOptions, say } from "@tailcast/core/internal";
import type { ForwardBlock } from "@tailcast/verification/internal";
import { conditionTest } from "../cases/condition";
import { nearbyFinder } from "../cases/nearby/nearby";
import { checkTallies, type Tally, trainingRows } from "../cases/usable";
import { type GaugePart, gaugePart } from "../gauges/check-gauges";
import { type Plan, planRun } from "../methods/plan";
import { roleOf } from "../methods/registry";
import { EVENT_KEYS, type EventOptions, eventsOf, sidesOf, type TableEvent } from "../options/events";
import { MODEL_KEYS } from "../options/options";
import { defaultLevels } from "../options/settings";
import type { MethodForecasts } from "../scores/scores";
import type { MemberRows } from "../table/member-rows";
import { isShared } from "../table/shared";
import { levelRemarks } from "../table/warning-levels";
import { type EvaluateOptions, methodsToCompare, withReference } from "./fold-task";
import { FORWARD, foldObstacle } from "./folds";
import { blocksFor, FOLD_KEYS } from "./forward";
import { type SplitGroup, splitGroups } from "./split-groups";

const EVALUATE_KEYS = [
  ...MODEL_KEYS,
  ...FOLD_KEYS,
  ...EVENT_KEYS,
  "methods",
  "where",
  "highForecasts",
  "portrait",
] as const;

/** All that the folds need of a table, so that the table itself can be freed while they run. */
export interface FoldPlan {
  /** What all parts of one run share. */
  readonly shared: Plan &
    Pick<ForecastTable, "keyNames" | "units"> & {
      readonly methods: readonly Pick<MethodForecasts, "method" | "role">[];
      readonly asked: EventOptions;
      /** Present in a hindcast. */
      readonly blocks?: readonly ForwardBlock[];
      readonly members: number;
      readonly where?: string;
      /** The hours over which the reader summed the rows, if it did. */
      readonly period?: number;
    };
  readonly events: readonly TableEvent[];
  /** The distinct hours that the rows cover, where that is known. */
  readonly periods: readonly number[];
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
  const events = eventsOf(options, table);
  const levels = options.levels ?? defaultLevels(table.members.length, sidesOf(events));
  const plan = planRun(
    table,
    methods,
    { ...options, levels },
    ignoredOptions("evaluate", options, EVALUATE_KEYS),
  );
  const { settings } = plan;
  const { exceed, below, thresholds } = options;
  // The merge remarks on the levels. If none fits, that is better known before the fits.
  if (thresholds && !isShard) levelRemarks(thresholds, table);
  const blocks = blocksFor(table, options);
  if (blocks && isShard)
    throw new TailcastError(
      "BAD_OPTION",
      say`the blocks of ${{ option: "folds", value: FORWARD }} are cut from all rows, which a shard does not see; leave out ${{ option: "shard" }}`,
    );
  const { rows, tally } = trainingRows(table, settings, foldObstacle(table, options.folds));
  if (!isShard) checkTallies([tally]);
  const meets = conditionTest(table, options.where, isShard);
  const finder = methods.some(({ usesNearby }) => usesNearby) ? nearbyFinder(table, settings) : undefined;
  const { keyNames, units, members } = table;
  return {
    shared: {
      ...plan,
      methods: methods.map((method) => ({ method: method.name, role: roleOf(method) })),
      asked: { exceed, below, thresholds },
      blocks,
      members: members.length,
      where: options.where,
      period: table.input?.options.period,
      keyNames,
      units,
    },
    events,
    periods: distinctFinite(table.period ?? []),
    tally,
    gauges: gaugePart(table, rows, settings, isShard),
    groups: splitGroups(table, settings, rows, { rule: options.folds, blocks, meets, finder }),
    members: { rows: table.rows, members },
    forecasters: withReference(methods).length,
    isForThreads: isShared(members[0]),
  };
}
