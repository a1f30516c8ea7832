import type { WarningLevel } from "@tailcast/core";
import type { OutputColumn } from "./output";

/** What is written of the result of `returnLevels`. */
export interface ReturnLevelsLike {
  readonly units?: string;
  readonly thresholds: readonly (WarningLevel & { readonly low: number; readonly high: number })[];
}

/**
 * Return levels as a file of warning levels: `station`, `amount`, `label`, `low` and `high`, and then `side` for low
 * extremes, and `unit` and `period_hours` where they are known. A record that names no station gets `*`, which stands for all.
 */
export function returnLevelColumns<Levels extends ReturnLevelsLike>({
  thresholds,
  units,
}: Levels): OutputColumn[] {
  const numbers = (name: "amount" | "low" | "high"): OutputColumn => ({
    name,
    values: Float64Array.from(thresholds, (level) => level[name]),
  });
  const hasSides = thresholds.some(({ side }) => side === "below");
  const periods = Float64Array.from(thresholds, ({ period }) => period ?? Number.NaN);
  return [
    { name: "station", values: thresholds.map(({ station = "*" }) => station) },
    numbers("amount"),
    { name: "label", values: thresholds.map(({ label }) => label) },
    numbers("low"),
    numbers("high"),
    ...(hasSides ? [{ name: "side", values: thresholds.map(({ side = "above" }) => side) }] : []),
    ...(units ? [{ name: "unit", values: thresholds.map(() => units) }] : []),
    ...(periods.some(Number.isFinite) ? [{ name: "period_hours", values: periods }] : []),
  ];
}
