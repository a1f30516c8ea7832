import { type ForecastTable, type Remark, TailcastError } from "@tailcast/core";
import { note, say } from "@tailcast/core/internal";
import { conditionNotes } from "../cases/condition";
import type { Holdout } from "../scores/reference";
import { groupName, rowsOf } from "../table/groups";
import type { EvaluatedGroup, EvaluationPart } from "./cross-validation";
import { joinFolds } from "./folds";
import { blockLabels, describeHindcast, type HindcastBlock } from "./forward";

/** The rows that meet the condition, in the table of all groups. */
function metRows(groups: readonly EvaluatedGroup[]): Int32Array {
  let end = 0;
  return rowsOf(
    groups.map(({ key, met, folds: { labels } }) => {
      end += labels.length;
      return { key, rows: met.map((row) => end - labels.length + row) };
    }),
  );
}

/** A note for each group that could not be cross-validated. Throws if none could. */
function unscoredNotes(groups: readonly EvaluatedGroup[]): Remark[] {
  const unscored = groups.filter(({ methods }) => methods[0].quantiles[0].every(Number.isNaN));
  if (unscored.length === groups.length) {
    throw new TailcastError(
      "TOO_FEW_ROWS",
      say`no group has rows in two folds; give more data, or change ${{ option: "by" }}, ${{ option: "folds" }} or ${{ option: "where" }}`,
    );
  }
  return unscored
    .filter(({ met }) => met.length > 0)
    .map(({ key, met }) =>
      note(
        "group-not-scored",
        `left out ${met.length} rows of ${groupName(key)}: they are all in one fold, so none are left to learn from`,
        { group: { ...key }, rows: met.length },
      ),
    );
}

/** How the rows of all groups were held out. Those that were scored have a `reference`, and the notes tell of the others. */
export function holdoutOf(
  table: ForecastTable,
  groups: readonly EvaluatedGroup[],
  reference: Float64Array,
  { blocks, where }: EvaluationPart["shared"],
  usable: number,
): { holdout: Holdout; description: string; hindcast?: HindcastBlock[]; notes: Remark[] } {
  const scored = (labels: Float64Array): Float64Array =>
    labels.map((label, row) => (Number.isNaN(reference[row]) ? Number.NaN : label));
  const met = metRows(groups);
  if (!blocks) {
    const { labels, description } = joinFolds(groups.map((group) => group.folds));
    const notes = [...conditionNotes(where, met.length, usable), ...unscoredNotes(groups)];
    return { holdout: { labels: scored(labels) }, description, notes };
  }
  const conditions = conditionNotes(where, met.length, usable);
  const labels = scored(blockLabels(table, blocks));
  const { notes, ...told } = describeHindcast(table, blocks, labels, met);
  return { holdout: { labels, forward: { blocks, rows: met } }, ...told, notes: [...conditions, ...notes] };
}
