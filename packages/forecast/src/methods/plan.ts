import type { ForecastMethod, ForecastTable } from "@tailcast/core";
import type { ModelOptions } from "../options/options";
import { leakNotes } from "../options/predictor";
import { type Settings, settle } from "../options/settings";
import { optionNotes, situationOf, unusedOptionWarnings } from "./option-use";

/** What is settled before anything is fitted. It is plain data. */
export interface Plan {
  readonly settings: Settings;
  /** About the table and the options. */
  readonly notes: readonly string[];
  /** About options that have no effect. */
  readonly warnings: readonly string[];
}

/** Checks the options against the table and the methods, once for the whole run. `unknown` are notes on unknown keys. */
export function planRun(
  table: ForecastTable,
  methods: readonly ForecastMethod[],
  options: ModelOptions,
  unknown: readonly string[],
): Plan {
  const settings = settle(table, options);
  const situation = situationOf(settings, table.members.length);
  return {
    settings,
    notes: [
      ...(table.notes ?? []),
      ...unknown,
      ...leakNotes(table, options.covariates),
      ...methods.flatMap((method) => optionNotes(method, situation)),
    ],
    warnings: unusedOptionWarnings(methods, options, situation),
  };
}
