import type { ForecastTable, Remark } from "@tailcast/core";
import { note, rangeOf, warning } from "@tailcast/core/internal";
import { type EnsembleSize, resizeEnsemble } from "../cases/resize-ensemble";
import { rankOf } from "../options/predictor";
import type { GroupModel, Model } from "./model";

/** The top of half or twice as many members is a different predictor. */
const MEMBER_RATIO = 2;

/** Some rows of a table, and the fit that forecasts them. */
export interface Assignment {
  readonly group: GroupModel;
  readonly rows: Int32Array;
}

function sizeOf({ members }: Model, { seen }: GroupModel): EnsembleSize {
  return seen?.members ?? { usual: members, columns: members };
}

/** A fit with no record of its members takes a table of a similar width as it is, so that its forecasts never change. */
function isTakenAsGiven({ members, settings }: Model, { seen }: GroupModel, width: number): boolean {
  const ratio = rankOf(settings.predictor) === undefined ? MEMBER_RATIO : 1;
  return width === 0 || (!seen && width * ratio >= members && width <= members * ratio);
}

/** The table with the members that a group's fit expects. */
export function withExpectedMembers(model: Model, group: GroupModel, table: ForecastTable): ForecastTable {
  if (isTakenAsGiven(model, group, table.members.length)) return table;
  return { ...table, members: resizeEnsemble(table.members, sizeOf(model, group), group.zeroTolerance) };
}

export function areFewMembers(model: Model, group: GroupModel, count: number): boolean {
  return count * MEMBER_RATIO < sizeOf(model, group).usual;
}

function rangeText(counts: ReadonlySet<number>): string {
  return [...new Set(rangeOf([...counts]))].join(" to ");
}

const CONSEQUENCES = {
  reduced: "so they are reduced to that size by taking their quantiles",
  more: "so quantiles may run slightly high",
  fewer: "so quantiles may run slightly low",
  absent:
    'and the absent ones may be the highest, so the rows marked "absent members" may understate the risk; give all members, or fit a model to this ensemble',
  few: 'and the top of so few runs low, so the rows marked "few members" understate the risk; give all members, or fit a model to this ensemble',
};
type Difference = keyof typeof CONSEQUENCES;

/**
 * Says how the members differ from those in training, and finds the rows that lack some that are due. A row that has
 * few is not among those, as it has a mark of its own. `counts` are the members present in each row of the table.
 */
export function checkMembers(
  model: Model,
  table: ForecastTable,
  assignments: readonly Assignment[],
  counts: Int32Array,
  dueAt: (row: number) => number,
): { lacking: number[]; remarks: Remark[] } {
  const found = new Map<Difference, { fitted: Set<number>; given: Set<number> }>();
  const lacking: number[] = [];
  for (const { group, rows } of assignments) {
    const { usual } = sizeOf(model, group);
    const isWhole = rows.some((row) => counts[row] >= usual);
    const differenceAt = (row: number): Difference | undefined => {
      const count = counts[row];
      if (areFewMembers(model, group, count)) return "few";
      if (count < model.members && count < dueAt(row)) return "absent";
      if (count > usual) return isTakenAsGiven(model, group, table.members.length) ? "more" : "reduced";
      return isWhole ? undefined : "fewer";
    };
    for (const row of rows) {
      const difference = differenceAt(row);
      if (!difference) continue;
      if (difference === "absent") lacking.push(row);
      const { fitted, given } = found.get(difference) ?? { fitted: new Set(), given: new Set() };
      fitted.add(difference === "absent" ? dueAt(row) : usual);
      found.set(difference, { fitted, given: given.add(counts[row]) });
    }
  }
  const remarks = Array.from(found, ([difference, { fitted, given }]) => {
    const text = `the model was fitted to ${rangeText(fitted)} members but the forecasts have ${rangeText(given)}, ${CONSEQUENCES[difference]}`;
    const values = { difference, fitted: rangeOf([...fitted]), given: rangeOf([...given]) };
    if (difference === "absent") return warning("absent-members", text, values);
    return difference === "few" ? warning("few-members", text, values) : note("members-differ", text, values);
  });
  return { lacking, remarks };
}
