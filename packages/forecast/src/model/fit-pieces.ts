import type { FittedMethod, ForecastMethod } from "@tailcast/core";
import { guardPlugin, pick } from "@tailcast/core/internal";
import { sum } from "simple-statistics";
import { type PortableData, portable, trainingDataAt } from "../cases/portable";
import { type Jackknife, jackknifeOf, type Refit } from "../intervals/jackknife";
import {
  type Baseline,
  baselineOf,
  canRefit,
  type RankedQuantiles,
  rankedQuantiles,
  uncertaintyFrom,
} from "../intervals/uncertainty";
import { fitMethod } from "../methods/checked-method";
import { mayReadMembers } from "../methods/registry";
import type { Settings } from "../options/settings";
import type { Work } from "../work";
import {
  type FitOptions,
  type FittedGroup,
  fitWhole,
  type GroupRecord,
  type GroupTask,
  methodOf,
  prepareGroup,
  withSavedFit,
} from "./fit-group";
import { type Seen, seenIn } from "./seen/seen";

/** The fit to all of a group's rows, or to those that are `kept`. */
interface WholeTask {
  readonly kind: "whole";
  readonly settings: Settings;
  readonly record: GroupRecord;
  readonly data: PortableData;
  readonly kept?: Int32Array;
  readonly hasRefits: boolean;
}

/** A refit that is made while the whole fit still is, and is saved until that has told which rows to forecast. */
interface RefitTask extends Refit {
  readonly kind: "refit";
  readonly data: PortableData;
}

/** A refit's forecasts for the ranked rows. Without a `saved` refit, it makes its own. */
interface ErrorTask extends Omit<RefitTask, "kind"> {
  readonly kind: "error";
  readonly sizes: Float64Array;
  readonly ranked: { readonly rows: Int32Array; readonly sizes: Float64Array };
  readonly saved?: string;
}

/** A piece of one group's fit. Rows are counted in `data`. */
export type PieceTask = WholeTask | RefitTask | ErrorTask;

interface WholeFit {
  readonly group: FittedGroup<string>;
  readonly baseline?: Baseline;
}

/** A group that is ready for its pieces. */
interface Prepared {
  readonly whole: WholeTask;
  readonly seen: Seen;
  readonly jackknife: Jackknife;
  /** A plugin's saved fit may have been rounded, so its refits wait until they can be used at once. */
  readonly early: Jackknife["refits"];
}

function prepare(task: GroupTask, method: ForecastMethod): Prepared {
  const { settings, train } = task;
  const { record, table, all, kept } = prepareGroup(task, method);
  const { time, length } = all.cases;
  const learned = kept ? { length: kept.length, time: time && pick(time, kept) } : { length, time };
  const hasRefits = canRefit(learned, task.refits);
  const jackknife = jackknifeOf(learned, all.context, hasRefits ? task.refits : 0);
  const data = portable(
    all,
    mayReadMembers(method) ? table : { ...table, members: [] },
    record.zeroTolerance,
  );
  return {
    whole: { kind: "whole", settings, record, data, kept, hasRefits },
    seen: seenIn(train, settings, record.zeroTolerance),
    jackknife,
    early: record.probe ? [] : jackknife.refits,
  };
}

/** The places in a group's data of some of the rows that it learns from. */
function placesIn({ kept }: WholeTask, rows: Int32Array): Int32Array {
  return kept ? rows.map((row) => kept[row]) : rows;
}

function refitTask(whole: WholeTask, { rows, context }: Refit): RefitTask {
  return { kind: "refit", data: whole.data, rows: placesIn(whole, rows), context };
}

function errorTasks(
  { whole, jackknife }: Prepared,
  baseline: Baseline,
  saved: readonly string[],
): (() => ErrorTask)[] {
  const { sizes, rankedRows } = baseline;
  const ranked = { rows: placesIn(whole, rankedRows), sizes: pick(sizes, rankedRows) };
  return jackknife.refits.map((draw, r) => () => {
    const refit = draw();
    return {
      ...refitTask(whole, refit),
      kind: "error",
      sizes: pick(sizes, refit.rows),
      ranked,
      saved: saved[r],
    };
  });
}

/**
 * Fits groups as `runGroupTask` does, with a task for each refit. What follows from the members is worked out at once, for
 * all tasks, and then the work no longer holds on to the table.
 */
export function fitInPieces(
  tasks: readonly (() => GroupTask)[],
  method: ForecastMethod,
): Work<FittedGroup<string>[], PieceTask> {
  return fitPrepared(tasks.map((task) => prepare(task(), method)));
}

function* fitPrepared(groups: readonly Prepared[]): Work<FittedGroup<string>[], PieceTask> {
  const effort = sum(
    groups.map(({ whole, jackknife }) => whole.record.rows * (1 + jackknife.refits.length * jackknife.share)),
  );
  const wholeTasks = groups.map((group) => () => group.whole);
  const refitTasks = groups.flatMap(({ whole, early }) =>
    early.map((draw) => () => refitTask(whole, draw())),
  );
  const fits = yield { what: "fits", effort, tasks: [...wholeTasks, ...refitTasks] };
  const wholes = fits.splice(0, groups.length) as WholeFit[];
  const runs = yield {
    what: "standard errors",
    effort,
    tasks: groups.flatMap((group, g) => {
      const { baseline } = wholes[g];
      return baseline ? errorTasks(group, baseline, fits.splice(0, group.early.length) as string[]) : [];
    }),
  };
  return groups.map(({ seen, jackknife }, g) => {
    const { group, baseline } = wholes[g];
    const own = runs.splice(0, jackknife.refits.length) as RankedQuantiles[];
    return { ...group, seen, uncertainty: baseline && uncertaintyFrom(baseline, jackknife, own) };
  });
}

function runWholeTask(
  { settings, record, data, kept, hasRefits }: WholeTask,
  method: ForecastMethod,
): WholeFit {
  const learned = trainingDataAt(data, kept);
  const group = fitWhole(record, learned, method, settings);
  return {
    baseline: hasRefits ? baselineOf(method, group.fitted, learned) : undefined,
    group: withSavedFit(group, { method, settings, members: data.ensemble?.size ?? 0 }),
  };
}

export function runPieceTask(task: PieceTask, options: FitOptions): WholeFit | string | RankedQuantiles {
  const method = methodOf(options);
  if (task.kind === "whole") return runWholeTask(task, method);
  const { data, rows, context } = task;
  const part = { ...trainingDataAt(data, rows), context };
  const guard = guardPlugin("method", method);
  if (task.kind === "refit") return JSON.stringify(guard.save(fitMethod(method, part)));
  const { saved, sizes, ranked } = task;
  const fitted: FittedMethod =
    saved === undefined
      ? fitMethod(method, part)
      : guard.restore(() => method.restore?.(JSON.parse(saved), context));
  return rankedQuantiles(
    method,
    fitted,
    { rows: part, sizes },
    { ...ranked, rows: trainingDataAt(data, ranked.rows).cases },
  );
}
