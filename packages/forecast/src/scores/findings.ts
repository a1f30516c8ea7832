import { decimalsText, groupedBy, sideOf } from "@tailcast/core/internal";
import { skillScore } from "@tailcast/verification";
import { sum } from "simple-statistics";
import type { Assessment } from "./assessment";
import type { PartScore } from "./breakdown";
import type { ChanceScores } from "./chances";
import type { Counts } from "./scores";
import { bestForecastOf, canBeJudged, verdictOf } from "./verdict";
import { type WarningAdvice, warningAdviceOf } from "./warning-advice";

/** More stations than this would bury the sentence. */
const MOST_NAMED = 3;
/** A month alone has few exceedances, so each is also pooled with those of the year up to it. */
const RUNNING_MONTHS = 12;

/** How the best forecast did at one station, or in some months. The counts are at the level of the findings. */
export interface PartFinding extends Counts {
  readonly name: string;
  readonly n: number;
  /** The mean over the levels. */
  readonly skill: number;
}

/** What people are told of an evaluation, in the terminal and on the page alike. */
export interface Findings {
  /** As from `verdictOf`. */
  readonly verdict: readonly string[];
  readonly advice: readonly WarningAdvice[];
  /** Absent if there are too few rows or days to judge by. */
  readonly best?: {
    /** The method with the greatest mean skill, but for climatology if there is any other. */
    readonly method: string;
    /** The lowest of the levels from 0.5 up, which has most exceedances to count. */
    readonly level: number;
    /** The worst first. */
    readonly stations: readonly PartFinding[];
    /** Names the worst stations, if there are several. */
    readonly stationSentence?: string;
    /** In order of time. `running` pools the twelve months up to each, from the end of the first year on. */
    readonly months: readonly (PartFinding & { readonly running?: PartFinding })[];
  };
}

function partFinding(
  name: string,
  parts: readonly PartScore[],
  levels: readonly number[],
  counted: number,
): PartFinding {
  const total = (level: number, of: (part: PartScore) => number): number =>
    sum(parts.filter((part) => part.level === level).map(of));
  const skillAt = (level: number): number =>
    skillScore(
      total(level, ({ n, score }) => n * score),
      total(level, ({ n, referenceScore }) => n * referenceScore),
    );
  return {
    name,
    n: total(counted, ({ n }) => n),
    skill: levels.map(skillAt).reduce((all, skill) => all + skill) / levels.length,
    exceedances: total(counted, ({ exceedances }) => exceedances),
    expectedExceedances: total(counted, ({ expectedExceedances }) => expectedExceedances),
    beyond: total(counted, ({ beyond }) => beyond),
    expectedBeyond: total(counted, ({ expectedBeyond }) => expectedBeyond),
  };
}

function monthNumber(month: string): number {
  return 12 * Number(month.slice(0, -3)) + Number(month.slice(-2));
}

function stationSentence(method: string, stations: readonly PartFinding[]): string | undefined {
  if (stations.length === 0) return undefined;
  const worst = stations.slice(0, Math.min(MOST_NAMED, Math.floor(stations.length / 2)));
  const named = worst.map(({ name, skill }) => `${name} (${decimalsText(skill, 2)})`).join(", ");
  const below = stations.filter(({ skill }) => skill < 0).length;
  const failing =
    below > 0 ? ` It is worse than climatology at ${below} of the ${stations.length} stations.` : "";
  return `The skill of ${method} is least at ${named}.${failing}`;
}

function bestFindings(result: Assessment): Findings["best"] {
  const { levels, byStation, byMonth } = result;
  const method = bestForecastOf(result);
  const level = levels.find((own) => sideOf(own) === "above") ?? levels[levels.length - 1];
  const isOwn = (part: PartScore): boolean => part.method === method;
  const stations = [...groupedBy(byStation.filter(isOwn), ({ station }) => station)]
    .map(([name, parts]) => partFinding(name, parts, levels, level))
    .sort((a, b) => +(a.skill > b.skill) - +(a.skill < b.skill));
  const months = [...groupedBy(byMonth.filter(isOwn), ({ month }) => month)].map(([name, parts], _, all) => {
    const monthsSince = (other: string): number => monthNumber(name) - monthNumber(other);
    const year = all.filter(([other]) => monthsSince(other) >= 0 && monthsSince(other) < RUNNING_MONTHS);
    const isWhole = monthsSince(all[0][0]) >= RUNNING_MONTHS - 1 && year.length > 1;
    const ofYear = year.flatMap(([, own]) => own);
    const running = isWhole ? partFinding(name, ofYear, levels, level) : undefined;
    return { ...partFinding(name, parts, levels, level), running };
  });
  return { method, level, stations, stationSentence: stationSentence(method, stations), months };
}

/** The verdict on the result of `evaluate` or `verify`, when to warn, and how the best forecast did by station and month. */
export function findingsOf(
  result: Assessment & ChanceScores & { readonly days?: number },
  units?: string,
): Findings {
  const best = canBeJudged(result) ? bestFindings(result) : undefined;
  return { verdict: verdictOf(result), advice: warningAdviceOf(result, units, best?.method), best };
}
