import type { ForecastTable, Remark } from "@tailcast/core";
import { warning } from "@tailcast/core/internal";
import { addedMembers } from "../../table/added-ensembles";
import type { Assignment } from "../ensemble-size";
import type { GroupModel, Model } from "../model";
import { rowForecastsOf } from "../seen/row-forecasts";
import { outOfLineWarnings } from "./out-of-line";

/** What each warning of the main ensemble says of an added one. Their advice is for the main files alone. */
const SUSPICIONS: Readonly<Record<string, string>> = {
  "looks-like-metres": "may be in metres",
  "looks-like-totals": "may hold running totals",
  "looks-like-missing-code": "may hold a code for a missing value",
  "constant-forecasts": "is all one value",
  "members-too-close": "has members that agree far too well",
};

/** The group as if it had been fitted to an added ensemble alone. */
function asMain(group: GroupModel, name: string): GroupModel {
  const forecasts = group.seen?.added?.find(([own]) => own === name)?.[1];
  return { ...group, seen: group.seen && { ...group.seen, forecasts } };
}

/** Holds each added ensemble against its own training data as the main one is, in the rows where it has weight. */
export function addedOutOfLineWarnings(
  model: Model,
  table: ForecastTable,
  assignments: readonly Assignment[],
): Remark[] {
  return (table.addedEnsembles ?? []).flatMap(({ name, input = table.input }) => {
    const using = assignments.filter(({ group }) =>
      group.multiModel?.some((part) => part.name === name && part.weight > 0),
    );
    if (using.length === 0) return [];
    const own = { ...table, members: addedMembers(table, name), input };
    const { top, mean, spread } = rowForecastsOf(own, model.settings);
    const found = outOfLineWarnings({
      model: { ...model, groups: model.groups.map((group) => asMain(group, name)) },
      table: own,
      assignments: using.map(({ group, rows }) => ({ group: asMain(group, name), rows })),
      // One member has no spread to judge by.
      forecasts: { top, mean, spread: own.members.length > 1 ? spread : spread.fill(Number.NaN) },
    });
    return found.map(({ code }) =>
      warning(
        "ensemble-unlike-training",
        `the added ensemble ${name} ${SUSPICIONS[code] ?? "is of another size than in training, as in another unit"}, which may give a false all-clear; mend it, or leave it out to get the forecast without it`,
        { ensemble: name, cause: code },
      ),
    );
  });
}
