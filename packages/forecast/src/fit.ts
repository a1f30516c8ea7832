import { checkCount, type ForecastMethod, pick } from "@tailcast/core";
import { fitMethod } from "./checked-method";
import { periodOf } from "./describe";
import type { Progress } from "./evaluate";
import { trainingSetOf } from "./fitted-group";
import { groupName, groupsOf } from "./groups";
import { climatology } from "./methods/climatology";
import { forecastMethod } from "./methods/named";
import type { Model } from "./model";
import { type FitNote, summarizeNotes } from "./notes";
import { type ModelOptions, settle } from "./settings";
import { type ForecastTable, selectRows } from "./table";
import { uncertaintyOf } from "./uncertainty";
import { trainingRows } from "./usable";

/** Enough to know a standard error to about 13%. */
const REFITS = 30;

/** What to fit. */
export interface FitOptions extends ModelOptions {
  /** Defaults to auto. `a+b` is the mean of the quantiles of a and b. */
  readonly method?: string | ForecastMethod;
  /** How many refits to parts of the data give `predict` its intervals. Defaults to 30; 0 leaves them out. */
  readonly refits?: number;
}

function nameOf(estimator: string | { readonly name: string } | undefined): string | undefined {
  return typeof estimator === "object" ? estimator.name : estimator;
}

/** Fits a method to a table: by default one model per lead time, with stations pooled. */
export function fit(table: ForecastTable, options: FitOptions = {}, progress?: Progress): Model {
  const method = forecastMethod(options.method ?? "auto", options);
  const settings = settle(table, options);
  const refits = options.refits === 0 ? 0 : checkCount(options.refits ?? REFITS, "--refits (or 0)", 10);
  const { rows, notes } = trainingRows(table, settings);
  const fitNotes: FitNote[] = [];
  const groups = groupsOf(table, settings.by, rows).map(({ key, rows: own }, g, all) => {
    const part = own.length === table.rows ? table : selectRows(table, own);
    const set = trainingSetOf(part, settings, key);
    const lesson = method === climatology ? set.all : set.plausible;
    const fitted = fitMethod(method, lesson);
    const uncertainty = uncertaintyOf(method, fitted, lesson, refits);
    fitNotes.push(
      ...set.notes,
      ...(fitted.notes ?? []).map((text) => ({ method: method.name, where: groupName(key), text })),
    );
    progress?.(g + 1, all.length);
    return { key, ...set.training, fitted, uncertainty };
  });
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
