import { createRandom } from "@tailcast/core";
import { expect } from "vitest";

export type Row = Record<string, string | number>;

const DAY = 86_400_000;

/** Simulated rain with three members, a row a day from 1 January 2020 for each station and lead. */
export function rain({ days = 60, stations = ["A"], leads = [24] } = {}): Row[] {
  const random = createRandom(1);
  return Array.from({ length: days }).flatMap((_, day) =>
    stations.flatMap((station) => {
      const date = new Date(Date.UTC(2020, 0, 1) + day * DAY).toISOString().slice(0, 10);
      const size = -8 * Math.log(1 - random());
      const draw = (): number => Number((size * (0.5 + random())).toFixed(1));
      const obs = draw();
      return leads.map((lead) => ({ date, station, lead, obs, m1: draw(), m2: draw(), m3: draw() }));
    }),
  );
}

/** Rows as CSV text. `names` gives a column another name, or with null leaves it out. */
export function csv(rows: readonly Row[], names: Record<string, string | null> = {}): string {
  const columns = Object.keys(rows[0]).filter((column) => names[column] !== null);
  const header = columns.map((column) => names[column] ?? column);
  const lines = [header, ...rows.map((row) => columns.map((column) => row[column]))];
  return `${lines.map((cells) => cells.join(",")).join("\n")}\n`;
}

/** The rows, each with the cells that `change` gives it. */
export function changed(rows: readonly Row[], change: (row: Row, index: number) => Row | false): Row[] {
  return rows.map((row, index) => ({ ...row, ...change(row, index) }));
}

export const RAIN = rain();
export const TWO_LEADS = rain({ leads: [24, 48] });
export const TWO_STATIONS = rain({ stations: ["A", "B"] });
/** Enough wet days for a threshold and a tail. */
export const LONG_RAIN = rain({ days: 300 });
/** Names under which the members are not found. */
export const ODD_MEMBERS = { m1: "red", m2: "green", m3: "blue" };

/** Cheap commands that print JSON, to be followed by a file. */
export const EVALUATE = "evaluate --methods linear --levels 0.9 --json";
export const FIT = "fit --method linear --refits 0 --out model.json";
export const PREDICT = "predict model.json --levels 0.9 --json";

/** The rows under awkward names as a.csv, and under the usual ones as clean.csv. */
export function renamed(rows: readonly Row[], names: Record<string, string | null>): Record<string, string> {
  return { "a.csv": csv(rows, names), "clean.csv": csv(rows) };
}

export function topOf({ m1, m2, m3 }: Row): number {
  return Math.max(m1, m2, m3);
}

/** What `evaluate` prints of a method that gives RAIN's top member as the quantile at 0.75: its mean pinball loss. */
export function scoreOfTop(method: string): object {
  const losses = RAIN.map((row) => row.obs - topOf(row)).map((error) =>
    Math.max(0.75 * error, -0.25 * error),
  );
  const score = expect.closeTo(losses.reduce((sum, loss) => sum + loss) / RAIN.length, 9);
  return { scores: expect.arrayContaining([expect.objectContaining({ method, score })]) };
}

/** The source of a method that forecasts a multiple of the predictor, at every level. */
export function multiple(name: string, factor: number): string {
  return `
    const restore = (factor) => ({
      parts: [factor + " times the predictor"],
      predict: ({ length, predictor }) => ({ length, quantile: (row) => factor * predictor[row] }),
      toJSON: () => factor,
    });
    export default { name: "${name}", fit: () => restore(${factor}), restore };`;
}
