import { columnDecimals, decimalsText, eventText, levelLabel, skillText } from "@tailcast/core/internal";
import type { DistributionScore, Findings, PartFinding, ThresholdScore } from "@tailcast/forecast";
import { isTotal } from "@tailcast/forecast/internal";
import { alignColumns, sentenceLines } from "./print";

type Best = NonNullable<Findings["best"]>;

/** More lines than this would bury the totals; --json has them all. */
const MOST_STATIONS = 5;
const MOST_MONTHS = 6;

export function chanceTable(thresholds: readonly ThresholdScore[]): string {
  const totals = thresholds.filter(isTotal);
  if (totals.length === 0) return "";
  const decimals = columnDecimals(totals.map(({ brier }) => brier));
  const arePlain = totals.every(({ side, label }) => side !== "below" && label === undefined);
  const rows = totals.map((row) => [
    arePlain ? String(row.amount) : eventText(row),
    row.method,
    decimalsText(row.brier, decimals),
    skillText(row.brierSkill),
    decimalsText(row.rocArea, 3),
    `${row.events} of ${row.n}`,
    decimalsText(row.expectedEvents, 1),
  ]);
  return alignColumns(
    [
      [
        arePlain ? "more than" : "event",
        "method",
        "Brier score",
        "Brier skill",
        "ROC area",
        "events",
        "expected",
      ],
      ...rows,
    ],
    2,
  );
}

export function distributionTable(distributions: readonly DistributionScore[]): string {
  if (distributions.length === 0) return "";
  const decimals = columnDecimals(distributions.map(({ crps }) => crps));
  const rows = distributions.map(({ method, crps, crpsSkill, pitHistogram }) => {
    const total = pitHistogram.reduce((sum, count) => sum + count);
    const shares = pitHistogram.map((count) => decimalsText((100 * count) / total, 0).padStart(3));
    return [method, decimalsText(crps, decimals), skillText(crpsSkill), shares.join("")];
  });
  return alignColumns(
    [["whole distribution", "CRPS", "CRPS skill", "PIT histogram, % (10 is flat)"], ...rows],
    1,
  );
}

function partTable(heading: string, parts: readonly PartFinding[], { level }: Best): string {
  const rows = parts.map(({ name, n, skill, beyond, expectedBeyond }) => [
    name,
    String(n),
    decimalsText(skill, 2),
    String(beyond),
    decimalsText(expectedBeyond, 1),
  ]);
  return alignColumns(
    [[heading, "rows", "mean skill", `passed at ${levelLabel(level)}`, "expected"], ...rows],
    1,
  );
}

export function stationTable(best: Best): string {
  const { stations, stationSentence } = best;
  if (!stationSentence) return "";
  const heading = stations.length > MOST_STATIONS ? `worst of ${stations.length} stations` : "station";
  return sentenceLines([stationSentence]) + partTable(heading, stations.slice(0, MOST_STATIONS), best);
}

export function monthTable(best: Best): string {
  const { method, months } = best;
  if (months.length < 2) return "";
  const { running } = months[months.length - 1];
  const parts = [...months.slice(-MOST_MONTHS), ...(running ? [{ ...running, name: "last 12 months" }] : [])];
  return partTable(`${method} by month`, parts, best);
}
