import {
  checkTable,
  countAtMost,
  type ForecastTable,
  pick,
  rowsWhere,
  type TableLike,
  unknownOptions,
} from "@tailcast/core";
import { sum } from "simple-statistics";
import { conditionTest } from "../cases/condition";
import {
  type LinkedNearby,
  type NearbyFinder,
  nearbyFinder,
  selectNearby,
  withoutHeldOut,
} from "../cases/nearby/nearby";
import { checkTallies, type Tally, trainingRows } from "../cases/usable";
import { type Plan, planRun } from "../methods/plan";
import { MODEL_KEYS } from "../options/options";
import { checkAmounts, type Settings } from "../options/settings";
import { observationsOf } from "../table/columns";
import { extractRows } from "../table/extract";
import { type Group, type GroupKey, groupsOf } from "../table/groups";
import { copyOf, type MemberRows, membersAt, partOf } from "../table/member-rows";
import { topOf } from "../table/members";
import { blankBeside } from "../table/shared";
import { type Batch, takingEach, type Work } from "../work";
import {
  type EvaluateOptions,
  type FoldTask,
  type HeldOut,
  methodsToCompare,
  referenceAmong,
} from "./fold-task";
import { type FoldRule, foldObstacle, type GroupFolds, groupFolds } from "./folds";
import { blankForecasts, foldGatherer, type Shape } from "./held-out";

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

/** A group and its folds. Rows are counted within the group. */
interface SplitGroup extends Group {
  /** The group's own rows, without their members. */
  readonly own: ForecastTable;
  readonly folds: GroupFolds;
  /** The rows that can be learned from, and those of them that meet the condition. */
  readonly usable: Int32Array;
  readonly met: Int32Array;
  /** The rows to forecast in each fold. There are none if the group has only one fold. */
  readonly splits: readonly { readonly label: number; readonly heldOut: Int32Array }[];
}

/** What the folds of a group need from the whole table. */
interface Gathered {
  readonly rows: Int32Array;
  readonly members: MemberRows;
  readonly linked?: LinkedNearby;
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

/** The groups of a table, with the rows that cannot be used too. */
export function wholeGroups(table: ForecastTable, { by }: Settings): Group[] {
  const lead = by.includes("lead") ? table.lead : undefined;
  return groupsOf(
    table,
    by,
    rowsWhere(table.rows, (row) => !Number.isNaN(lead?.[row])),
  );
}

function splitGroups(
  table: ForecastTable,
  settings: Settings,
  usableRows: Int32Array,
  rule: FoldRule | undefined,
  meets: (row: number) => boolean,
): SplitGroup[] {
  const isUsable = new Uint8Array(table.rows);
  for (const row of usableRows) isUsable[row] = 1;
  return wholeGroups(table, settings).map(({ key, rows }) => {
    const own = extractRows({ ...table, members: [] }, rows);
    const usable = rowsWhere(rows.length, (i) => isUsable[rows[i]] === 1);
    const met = usable.filter((i) => meets(rows[i]));
    const folds = groupFolds(own, usable, rule);
    const labels = [...new Set(pick(folds.labels, met))].sort((a, b) => a - b);
    const splits = labels.map((label) => ({ label, heldOut: met.filter((i) => folds.labels[i] === label) }));
    return { key, rows, own, folds, usable, met, splits: splits.length > 1 ? splits : [] };
  });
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

function foldTasks(
  table: ForecastTable,
  groups: readonly SplitGroup[],
  shared: Pick<FoldTask, "settings" | "amounts">,
  finder: NearbyFinder | undefined,
): Batch<FoldTask> {
  // A group's rows lie scattered over the table, so what they need is gathered once for all its folds.
  let last: Gathered | undefined;
  function gathered({ key, rows, usable }: SplitGroup): Gathered {
    if (last?.rows === rows) return last;
    const members = membersAt(table, rows);
    const leads = finder?.leadsFor(
      key.lead as number,
      usable.map((i) => rows[i]),
    );
    last = { rows, members, linked: leads && finder?.find(key.lead as number, leads, rows) };
    return last;
  }

  function task(group: SplitGroup, { label, heldOut }: SplitGroup["splits"][number]): FoldTask {
    const { key, rows, own, folds, usable, met } = group;
    const { members, linked } = gathered(group);
    const isHeldOut = (tableRow: number): boolean => folds.labels[countAtMost(rows, tableRow) - 1] === label;
    const learned = usable.filter((i) => folds.labels[i] !== label);
    const isMet = new Uint8Array(rows.length);
    for (const i of met) isMet[i] = 1;
    const numeric = { ...own, ...members, texts: new Map() };
    return {
      kind: "fold",
      ...shared,
      key,
      fold: folds.names?.[label] ?? label,
      train: partOf(numeric, learned),
      referenceRows: rowsWhere(learned.length, (i) => isMet[learned[i]] === 1),
      test: copyOf({ ...numeric, obs: undefined }, heldOut),
      outcomes: pick(observationsOf(own), heldOut),
      nearby: linked && {
        train: withoutHeldOut(linked, learned, isHeldOut),
        test: selectNearby(linked.nearby, heldOut),
      },
    };
  }

  return {
    what: "fits",
    effort: sum(
      groups.flatMap(({ usable, splits }) => splits.map(({ heldOut }) => usable.length - heldOut.length)),
    ),
    tasks: groups.flatMap((group) => group.splits.map((split) => () => task(group, split))),
  };
}
