import { publishedTable } from "../published";
import type { TrialScores } from "./trial";

interface RivalRow {
  readonly study: string;
  readonly set: string;
  readonly method: string;
  readonly level: string | number;
  readonly skill: number;
  readonly ratio: number;
}

/** A rival's scores on some sets, from `rivals.csv`. Study A holds out places, and B the future. What it lacks is NaN. */
export function rivalScores(study: "A" | "B", method: string, sets: readonly string[]): TrialScores[] {
  const rows = publishedTable<RivalRow>("rivals.csv").filter(
    (row) => row.study === study && row.method === method,
  );
  return sets.map((set) => {
    const figure = (level: RivalRow["level"], key: "skill" | "ratio"): number =>
      rows.find((row) => row.set === set && row.level === level)?.[key] ?? Number.NaN;
    return {
      skill: figure("mean", "skill"),
      ratio: figure(0.99, "ratio"),
      brier: ["brier95", "brier99"].map((level) => figure(level, "skill")),
    };
  });
}
