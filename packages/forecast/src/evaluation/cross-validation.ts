import type { ForecastTable, TableLike } from "@tailcast/core";
import { checkTable } from "@tailcast/core/internal";
import type { GroupKey } from "../table/groups";
import { MOST_COPIED_ROWS } from "../table/member-rows";
import { packed } from "../table/packed-member";
import { newBuffer } from "../table/shared";
import { takingEach, type Work } from "../work";
import { foldTasks } from "./fold-batch";
import { type FoldPlan, planFolds } from "./fold-plan";
import type { EvaluateOptions, FoldTask, HeldOut } from "./fold-task";
import type { GroupFolds } from "./folds";
import { blankForecasts, foldGatherer } from "./held-out";

/** All rows of one group, with NaN as the quantiles of those that are not scored. */
export interface EvaluatedGroup extends HeldOut, Pick<ForecastTable, "obs" | "time" | "station" | "lead"> {
  readonly key: GroupKey;
  readonly folds: GroupFolds;
  /** The usable rows that meet the condition. */
  readonly met: Int32Array;
  /** The top member, or else the single forecast. */
  readonly top?: Float64Array;
}

/** The out-of-fold forecasts of some groups. Nothing in a group depends on the others. */
export interface EvaluationPart extends Pick<FoldPlan, "shared" | "periods" | "tally" | "gauges"> {
  readonly groups: readonly EvaluatedGroup[];
}

/**
 * Forecasts each fold of each group from its other folds. A shard leaves it to the merge to ask for enough rows.
 * The work keeps a large table's members in less memory than the table does, so let go of the table before doing it.
 */
export function crossValidation(
  given: TableLike,
  options: EvaluateOptions,
  isShard = false,
): Work<EvaluationPart, FoldTask> {
  const table = checkTable(given);
  const plan = planFolds(table, options, isShard);
  const { rows, members } = table;
  return forecastFolds(
    rows > MOST_COPIED_ROWS ? { ...plan, members: { rows, members: members.map(packed) } } : plan,
  );
}

export function* forecastFolds(plan: FoldPlan): Work<EvaluationPart, FoldTask> {
  const { shared, periods, tally, gauges, groups } = plan;
  const gatherers = gatherersFor(plan);
  const takers = groups.flatMap(({ splits }, g) =>
    splits.map((_, fold) => (result: HeldOut) => gatherers[g].take(result, fold)),
  );
  yield* takingEach({ ...foldTasks(plan), take: (result, t) => takers[t](result as HeldOut) });
  return {
    shared,
    periods,
    tally,
    gauges,
    groups: groups.map(({ key, own: { obs, time, station, lead }, top, folds, met }, g) => ({
      key,
      obs,
      time,
      station,
      lead,
      top,
      folds,
      met,
      ...gatherers[g].finish(),
    })),
  };
}

/** The groups' forecasts lie end to end, as the merge wants them. */
function gatherersFor(plan: FoldPlan): ReturnType<typeof foldGatherer>[] {
  const { shared, events, groups, members, forecasters, isForThreads } = plan;
  const levels = shared.settings.levels.length;
  const bytes = members.rows * Float64Array.BYTES_PER_ELEMENT;
  const blank = (): Float64Array => new Float64Array(newBuffer(bytes, isForThreads)).fill(Number.NaN);
  const all = Array.from({ length: forecasters }, () => blankForecasts(levels, events.length, blank));
  let end = 0;
  return groups.map(({ rows, splits }) => {
    end += rows.length;
    const own = all.map((columns) => columns.map((column) => column.subarray(end - rows.length, end)));
    return foldGatherer(
      own,
      splits.map(({ test }) => test),
      levels,
    );
  });
}
