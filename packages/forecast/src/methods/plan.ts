import type { ForecastMethod, ForecastTable, Remark } from "@tailcast/core";
import { remarksOf } from "@tailcast/core/internal";
import type { ModelOptions } from "../options/options";
import { leakNotes } from "../options/predictor";
import { type Settings, settle } from "../options/settings";
import { variableWarnings } from "../table/variable";
import { optionNotes, situationOf, unusedOptionWarnings } from "./option-use";

/** What is settled before anything is fitted. It is plain data. */
export interface Plan {
  readonly settings: Settings;
  /** About the table and the options. */
  readonly remarks: readonly Remark[];
}

/** Checks the options against the table and the methods, once for the whole run. `unknown` are notes on unknown keys. */
export function planRun(
  table: ForecastTable,
  methods: readonly ForecastMethod[],
  options: ModelOptions,
  unknown: readonly Remark[],
): Plan {
  const settings = settle(table, options);
  const situation = situationOf(settings, table.members.length);
  return {
    settings,
    remarks: [
      ...remarksOf(table),
      ...unknown,
      ...variableWarnings(table, options.variable),
      ...leakNotes(table, options.covariates),
      ...methods.flatMap((method) => optionNotes(method, situation)),
      ...unusedOptionWarnings(methods, options, situation),
    ],
  };
}
