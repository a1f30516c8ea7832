import type { ForecastTable } from "@tailcast/core";
import { groupedBy, HOUR, hourOf } from "@tailcast/core/internal";
import type { GroupModel, Model } from "../model";
import { type DueStep, fewestMembers } from "./schedule";

/** What a group saw, as steps. Only a group of one lead tells at which hours its runs were issued. */
function stepsSeenBy({ key, seen }: GroupModel, members: number): DueStep[] {
  const leads = key.lead === undefined ? (seen?.leads ?? []) : [key.lead];
  const stations = seen?.stations ?? (key.station === undefined ? [] : [key.station]);
  const validHours = key.lead === undefined ? [] : (seen?.hours ?? []);
  const hours = validHours.map((hour) => hourOf((hour - Math.floor(leads[0])) * HOUR));
  const orNone = (values: readonly number[]): readonly (number | undefined)[] =>
    values.length > 0 ? values : [undefined];
  return orNone(hours).flatMap((hour) =>
    orNone(leads).map((lead) => ({ hour, lead, stations, members: seen?.members.usual ?? members })),
  );
}

/** A model of format 1 to 3 has no schedule, so all that it saw is due. */
function stepsOf({ schedule, groups, members }: Model): readonly DueStep[] {
  if (schedule) return schedule.steps;
  const seen = groups.flatMap((group) => stepsSeenBy(group, members));
  return Array.from(groupedBy(seen, ({ hour, lead }) => `${hour} ${lead}`).values(), (steps) => ({
    ...steps[0],
    stations: steps.flatMap(({ stations }) => stations),
    members: fewestMembers(steps),
  }));
}

/** What the runs of every hour have in common. */
function commonSteps(steps: readonly DueStep[]): DueStep[] {
  const hours = new Set(steps.map(({ hour }) => hour)).size;
  return [...groupedBy(steps, ({ lead }) => lead).values()]
    .filter((same) => same.length === hours)
    .map((same) => {
      const lists = same.map(({ stations }) => new Set(stations));
      const stations = same[0].stations.filter((name) => lists.every((list) => list.has(name)));
      return { lead: same[0].lead, stations, members: fewestMembers(same) };
    });
}

/** Finds what a run of an hour should hold. */
export type DueFinder = (hour: number | undefined) => readonly DueStep[];

/** At an hour that training lacked, what all of its runs held is due. */
export function dueFinder(model: Model): DueFinder {
  const steps = stepsOf(model);
  const byHour = groupedBy(steps, ({ hour }) => hour);
  const common = commonSteps(steps);
  return (hour) => byHour.get(hour) ?? common;
}

/** Tells how many members each row of a table should have. `runs` are those of its rows. */
export function dueMembers(
  dueIn: DueFinder,
  { time, lead }: ForecastTable,
  runs: Float64Array,
): (row: number) => number {
  return (row) => {
    const steps = dueIn(time && hourOf(runs[row]));
    const own = steps.find((step) => step.lead === lead?.[row]);
    return own?.members ?? (steps.length > 0 ? fewestMembers(steps) : 0);
  };
}
