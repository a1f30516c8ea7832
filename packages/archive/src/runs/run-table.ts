import type { ForecastTable } from "@tailcast/core";
import { Gatherer, HOUR, listText, withoutNoise } from "@tailcast/core/internal";
import { type Stencil, speedOf } from "@tailcast/io/internal";
import { type Cube, type Job, windowsOf } from "./job";

const MOST_NAMED = 4;

/** Counted from the first corner, so that equal corners give exactly their value. */
function sampled(cube: Cube, start: number, stencil: Stencil): number {
  const base = cube[start + stencil[0].point];
  let value = base;
  for (let k = 1; k < stencil.length; k++)
    value += stencil[k].weight * (cube[start + stencil[k].point] - base);
  return value;
}

/** A cube with stations in the place of points. */
function atStations(cube: Cube, { points: { rows, stencils } }: Job): Cube {
  const fields = cube.length / rows.length;
  const values = new Float64Array(fields * stencils.length);
  for (let field = 0; field < fields; field++)
    for (let s = 0; s < stencils.length; s++)
      values[field * stencils.length + s] = sampled(cube, field * rows.length, stencils[s]);
  return values;
}

/** A run as a table, by station and then by lead. Rates have become amounts, and u and v a speed. */
export function runTable(job: Job, run: number, cubes: readonly Cube[]): ForecastTable {
  const { axes, points, recipe } = job;
  const { statistic, perHour, units } = recipe;
  const [first, second] = cubes.map((cube) => atStations(cube, job));
  const cube = second ? speedOf(first, second) : first;
  const [windows, stations] = [windowsOf(job, run), points.stations.length];
  const rows = stations * windows.length;
  const gatherer = new Gatherer(statistic ?? "sum");
  const members = Array.from({ length: axes.members }, (_, member) => {
    const values = new Float64Array(rows);
    for (let row = 0; row < rows; row++) {
      const { steps, hours } = windows[row % windows.length];
      const station = Math.floor(row / windows.length);
      for (let k = 0; k < steps.length; k++) {
        const value = cube[(steps[k] * axes.members + member) * stations + station];
        // The instant at lead 0 stands for no time, yet must count.
        gatherer.add(perHour ? value * perHour * hours[k] : value, hours[k] || 1);
      }
      values[row] = perHour ? withoutNoise(gatherer.take()) : gatherer.take();
    }
    return values;
  });
  const column = (key: "lead" | "period"): Float64Array =>
    new Float64Array(rows).map((_, row) => windows[row % windows.length][key]);
  const lead = column("lead");
  return {
    rows,
    members,
    lead,
    time: lead.map((hours) => axes.issues[run] + Math.round(hours * HOUR)),
    station: {
      names: points.stations.map(({ id }) => id),
      codes: new Int32Array(rows).map((_, row) => Math.floor(row / windows.length)),
    },
    period: statistic && column("period"),
    statistic,
    units: units || undefined,
    numbers: new Map(),
    texts: new Map(),
  };
}

/** Where a run's table lacks values, in words; nothing if it is whole. */
export function gapsIn({ members, lead, station }: ForecastTable): string | undefined {
  const [leads, stations] = [new Set<number>(), new Set<string>()];
  for (const values of members)
    for (let row = 0; row < values.length; row++) {
      if (!Number.isNaN(values[row]) || !lead || !station) continue;
      leads.add(lead[row]);
      stations.add(station.names[station.codes[row]]);
    }
  if (leads.size === 0) return undefined;
  const hours = listText(
    [...leads].sort((a, b) => a - b),
    MOST_NAMED,
  );
  return `values are missing at ${hours} h of lead, for ${listText([...stations], MOST_NAMED)}`;
}
