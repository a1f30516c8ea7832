import { type ForecastTable, type Remark, TailcastError } from "@tailcast/core";
import { groupedBy, markOf, rowsWhere, say, warning } from "@tailcast/core/internal";
import { lackFinder, omissionFor, settingsWithout } from "../cases/multi-model/fallbacks";
import { forecastObstacle } from "../cases/usable";
import { compareKeys, groupsOf } from "../table/groups";
import type { Assignment } from "./ensemble-size";
import { groupFinder } from "./group-finder";
import type { GroupModel, Model } from "./model";
import { addMark, type RowMarks } from "./row-marks";

/** A model's groups, and then its fallbacks. */
export function fitsOf({ groups, fallbacks }: Model): readonly GroupModel[] {
  return fallbacks ? [...groups, ...fallbacks] : groups;
}

/** The covariates that a row may lack, as there are fits without them. */
function optionalCovariates({ settings, fallbacks = [] }: Model): string[] {
  return settings.covariates.filter((name) => fallbacks.some(({ without }) => without?.includes(name)));
}

/** Gives the rows that lack an input to the group's fallbacks, and marks them. */
function withFallbacks(
  model: Model,
  table: ForecastTable,
  marks: RowMarks,
  { group, rows }: Assignment,
): Assignment[] {
  const fallbacks = model.fallbacks?.filter(({ key }) => compareKeys(key, group.key) === 0) ?? [];
  if (fallbacks.length === 0) return [{ group, rows }];
  const omissions = fallbacks.map(({ without = [] }) => without);
  const covariates = optionalCovariates(model);
  const lackOf = lackFinder(table, group.multiModel ?? [], covariates, rows);
  const fits = Array.from(rows, (row, i) => {
    const lacking = lackOf(i);
    for (const name of lacking)
      addMark(
        marks,
        row,
        markOf(covariates.includes(name) ? "absent-covariate" : "absent-ensemble", `without ${name}`),
      );
    if (lacking.length === 0) return group;
    const fallback = fallbacks[omissionFor(lacking, omissions)];
    if (fallback) return fallback;
    throw new TailcastError(
      "BAD_MODEL",
      `the model is damaged: it has no fit without ${lacking.join(" and ")}; fit it again`,
    );
  });
  return Array.from(
    groupedBy(rows.keys(), (i) => fits[i]),
    ([fit, own]) => ({
      group: fit,
      rows: Int32Array.from(own, (i) => rows[i]),
    }),
  );
}

/** A warning for each added ensemble that some rows lack, and for each that the model does not know. */
function ensembleWarnings({ settings }: Model, table: ForecastTable, marks: RowMarks): Remark[] {
  const known = settings.addedEnsembles ?? [];
  const absent = known.flatMap((name) => {
    const rows = marks.filter((own) => own.some(({ text }) => text === `without ${name}`)).length;
    const phrase = say`${rows} of ${table.rows} rows lack the added ensemble ${name}, and get a forecast that was fitted without it; give ${{ option: "addEnsemble" }} a file that exists, and has this run with its members`;
    return rows > 0 ? warning("absent-ensemble", phrase, { ensemble: name, rows }) : [];
  });
  const idle = (table.addedEnsembles ?? [])
    .filter(({ name }) => !known.includes(name))
    .map(({ name }) =>
      warning(
        "ensemble-unused",
        `the added ensemble ${name} is not used, as the model was fitted with ${known.join(", ") || "none"}; give it the name that it had then, or fit again`,
        { ensemble: name },
      ),
    );
  return [...absent, ...idle];
}

/** Finds the fit for each row. It marks the rows that cannot be forecast, and those that get another fit than their own. */
export function assignRows(
  model: Model,
  table: ForecastTable,
  marks: RowMarks,
): { assignments: Assignment[]; remarks: Remark[] } {
  const obstacle = forecastObstacle(table, settingsWithout(model.settings, optionalCovariates(model)));
  for (let row = 0; row < table.rows; row++) addMark(marks, row, obstacle(row));
  const find = groupFinder(model);
  const usable = rowsWhere(table.rows, (row) => marks[row].length === 0);
  const assignments = groupsOf(table, model.settings.by, usable).flatMap(({ key, rows }) => {
    const { group, mark } = find(key);
    for (const row of rows) addMark(marks, row, mark);
    return group ? withFallbacks(model, table, marks, { group, rows }) : [];
  });
  return { assignments, remarks: ensembleWarnings(model, table, marks) };
}
