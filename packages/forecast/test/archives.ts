// Simulated archives with a known truth, for the tests of auto.
import { createRandom } from "@tailcast/core";
import { randomNormal } from "d3-random";
import { predict, selectRows, tableFromRows } from "../src/index";

export const DAY = 86_400_000;
export const START = Date.UTC(2010, 0, 1);

export const normals = (seed) => randomNormal.source(createRandom(seed))();
export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
export const rowsWith = (table, passes) => selectRows(table, [...table.time.keys()].filter(passes));
export const quantilesAt = (model, table, level) =>
  predict(model, table, { levels: [level] }).quantiles[0].values;

/** Observed over expected exceedances. */
export function ratioAt(model, table, level) {
  return mean(quantilesAt(model, table, level).map((value, row) => +(table.obs[row] > value))) / (1 - level);
}

/** A table with the rows that `make` gives for each day. */
export function archive(days, make) {
  return tableFromRows(
    Array.from({ length: days }, (_, day) =>
      [make(day)].flat().map((row) => ({ time: START + day * DAY, ...row })),
    ).flat(),
  );
}

/**
 * Temperatures at the leads 24, 48 and 72 h, for which all that is nearby pays. The errors persist from day to day, each
 * run adds noise of its own, and some of the weather that a run puts on one day comes on the days beside it.
 */
export function persistentArchive(days, seed = 1, stations = ["A"]) {
  const normal = normals(seed);
  const series = stations.map(() => {
    let bias = 0;
    return Array.from({ length: days + 2 }, () => {
      bias = 0.95 * bias + 0.6 * normal();
      return { weather: 4 * normal(), bias };
    });
  });
  return archive(days, (day) =>
    stations.flatMap((station, s) => {
      const [before, own, after] = series[s].slice(day, day + 3);
      return [24, 48, 72].map((lead) => {
        const centre = own.weather + normal();
        return {
          station,
          lead,
          obs: own.weather + 0.3 * (before.weather + after.weather) + own.bias,
          members: [-1, 0, 1].map((step) => centre + step),
        };
      });
    }),
  );
}
