import type { ForecastMethod, ForecastTable } from "@tailcast/core";
import { rangeOf } from "@tailcast/core/internal";
import { sum } from "simple-statistics";
import { omissionsOf, settingsWithout } from "../cases/multi-model/fallbacks";
import { usableEnsembles } from "../cases/multi-model/fit-multi-model";
import { nearbyFinder } from "../cases/nearby/nearby";
import { placesFinder } from "../cases/places";
import { pluginUses, situationOf } from "../methods/option-use";
import type { Settings } from "../options/settings";
import { groupsOf } from "../table/groups";
import { partOf } from "../table/member-rows";
import type { Batch } from "../work";
import type { GroupTask } from "./fit-group";

/** A plugin may need every covariate that it was given, so only built-in methods do without them. */
function optionalCovariates(method: ForecastMethod, settings: Settings, members: number): readonly string[] {
  return pluginUses(method, situationOf(settings, members)).length > 0 ? [] : settings.covariates;
}

/** A task for each group of the training rows, and after it one for each of its fallbacks. */
export function groupTasks(
  table: ForecastTable,
  trainingRows: Int32Array,
  method: ForecastMethod,
  { settings, refits }: Pick<GroupTask, "settings" | "refits">,
): Batch<GroupTask> {
  const finder = method.usesNearby ? nearbyFinder(table, settings) : undefined;
  const placesIn = placesFinder(table);
  const covariates = optionalCovariates(method, settings, table.members.length);
  const fits = groupsOf(table, settings.by, trainingRows).flatMap((group) => {
    const omissions = omissionsOf(usableEnsembles(table, settings, group.rows), covariates);
    return [undefined, ...omissions].map((without) => ({ ...group, without }));
  });

  function taskOf({ key, rows, without }: (typeof fits)[number]): GroupTask {
    const nearbyLeads = finder?.leadsFor(key.lead as number, rows);
    return {
      kind: "group",
      settings: settingsWithout(settings, without),
      key,
      without,
      refits,
      train: rows.length === table.rows ? { ...table, surroundings: undefined } : partOf(table, rows),
      nearbyLeads,
      nearby: nearbyLeads && finder?.find(key.lead as number, nearbyLeads, rows).nearby,
      places: placesIn(rows),
    };
  }

  const sizes = fits.map(({ rows }) => rows.length);
  return {
    what: "groups",
    // A refit takes half the rows.
    effort: sum(sizes) * (1 + refits / 2),
    mostRows: rangeOf([0, ...sizes])[1],
    tasks: fits.map((fit) => () => taskOf(fit)),
  };
}
