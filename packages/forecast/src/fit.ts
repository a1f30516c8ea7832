import { type ForecastMethod, pick } from "@tailcast/core";
import { periodOf } from "./describe";
import type { Progress } from "./evaluate";
import { fitMethod, trainingSetOf } from "./fitted-group";
import { groupName, groupsOf } from "./groups";
import { forecastMethod } from "./methods/named";
import type { Model } from "./model";
import { summarizeNotes } from "./notes";
import { type ModelOptions, settle } from "./settings";
import { type ForecastTable, selectRows } from "./table";
import { trainingRows } from "./usable";

/** What to fit. */
export interface FitOptions extends ModelOptions {
  /** Defaults to cst. */
  readonly method?: string | ForecastMethod;
}

function nameOf(estimator: string | { readonly name: string } | undefined): string | undefined {
  return typeof estimator === "object" ? estimator.name : estimator;
}

/** Fits a method to a table: by default one model per lead time, with stations pooled. */
export function fit(table: ForecastTable, options: FitOptions = {}, progress?: Progress): Model {
  const method = forecastMethod(options.method ?? "cst", options);
  const settings = settle(table, options);
  const { rows, notes } = trainingRows(table, settings);
  const groups = groupsOf(table, settings.by, rows).map(({ key, rows: own }, g, all) => {
    const set = trainingSetOf(own.length === table.rows ? table : selectRows(table, own), settings, key);
    const fitted = fitMethod(method, set);
    progress?.(g + 1, all.length);
    return { key, ...set.training, fitted };
  });
  const fitNotes = groups.flatMap(({ key, fitted }) =>
    (fitted.notes ?? []).map((text) => ({ method: method.name, where: groupName(key), text })),
  );
  return Object.freeze({
    method,
    settings,
    estimators: { threshold: nameOf(options.threshold), tail: nameOf(options.tail) },
    units: table.units,
    members: table.members.length,
    period: table.time && periodOf(pick(table.time, rows)),
    groups,
    notes: [...notes, ...summarizeNotes(fitNotes)],
  });
}
