import {
  decimalsText,
  digitsText,
  levelLabel,
  sideOf,
  skillIntervalText,
  skillText,
} from "@tailcast/core/internal";
import { FEWEST_DAYS, FEWEST_EXCEEDANCES } from "@tailcast/verification/internal";
import { mean } from "simple-statistics";
import { groupName, isTotal } from "../table/groups";
import type { Assessment } from "./assessment";
import type { Comparison } from "./comparisons";
import type { Miscalibration } from "./miscalibration";
import { roleIn } from "./role";
import type { Score } from "./scores";

/** The usual bar for calling a difference significant. */
const SIGNIFICANCE = 0.05;
/** A smaller difference between the two skills is noise. */
const LEAST_SEASONAL_GAP = 0.02;
/** More groups than this would bury the verdict. */
const MOST_NAMED = 5;

const UNDECIDABLE = `there are under ${FEWEST_EXCEEDANCES} independent exceedances`;

function rangeText({ interval }: Comparison): string {
  return `95% interval: ${skillIntervalText(interval)}`;
}

function totalsOf({ scores }: Assessment, name: string): Score[] {
  return scores.filter((score) => score.method === name && isTotal(score));
}

/** How the best other method does beside the raw ensemble, which is what it would replace. */
function gainOverRaw(result: Assessment): string[] {
  const pair = result.comparisons.find(({ level, method, against }) => {
    const roles = [roleIn(result, method), roleIn(result, against)];
    return level === null && roles.includes("ensemble") && roles.includes(undefined);
  });
  if (!pair) return [];
  const { method, against, skillDifference, pValue, decidable } = pair;
  const [name, verb] = roleIn(result, method) === "ensemble" ? [against, "loses"] : [method, "gains"];
  if (!decidable) return [`Whether ${name} gains on the raw ensemble cannot be decided: ${UNDECIDABLE}.`];
  const doubt = pValue < SIGNIFICANCE ? "" : ", which may be chance";
  return [
    `Against the raw ensemble, ${name} ${verb} ${skillText(skillDifference)} in skill (${rangeText(pair)})${doubt}.`,
  ];
}

/** Which method is first, and how sure that is. `skill` completes "with". */
function ranking(
  { comparisons }: Assessment,
  best: string,
  top: Comparison | undefined,
  skill: string,
): string[] {
  if (!top) return [`Only ${best} was scored, with ${skill}.`];
  const { against, skillDifference, pValue, decidable } = top;
  if (skillDifference === 0) return [`${best} and ${against} share first place, with ${skill}.`];
  if (!decidable) {
    const isPair = (other: Comparison): boolean =>
      [other.method, other.against].every((name) => name === best || name === against);
    const thin = comparisons.flatMap((other) =>
      other.level !== null && isPair(other) && !other.decidable ? [levelLabel(other.level)] : [],
    );
    return [
      `${best} has ${skill}, but there is no verdict between it and ${against}.`,
      `At level ${thin.join(" and ")} ${UNDECIDABLE}, and with so few the lower forecast tends to win, right or wrong. Score more days, or less extreme levels.`,
    ];
  }
  const p = pValue < 0.001 ? "p < 0.001" : `p = ${decimalsText(pValue, 3)}`;
  return [
    `The best method is ${best}, with ${skill}.`,
    `It leads ${against} by ${skillText(skillDifference)} (${rangeText(top)}).`,
    pValue < SIGNIFICANCE
      ? `That lead is significant at 5% (${p}).`
      : `That lead is not significant at 5% (${p}), so it may be chance.`,
  ];
}

/** Says so if a part of the skill needs no forecast. */
function seasonalCaveat(best: string, own: readonly Score[]): string[] {
  const seasonal = mean(own.map(({ seasonalSkill }) => seasonalSkill));
  if (!(mean(own.map(({ skill }) => skill)) - seasonal >= LEAST_SEASONAL_GAP)) return [];
  return [
    `Against a climatology that knows the station and the season, the skill of ${best} is ${skillText(seasonal)}.`,
  ];
}

function calibrationCaveats({ miscalibrated }: Assessment, best: string): string[] {
  const place = ({ group, level, beyond, expected }: Miscalibration): string =>
    `${groupName(group)} (${beyond} times at level ${levelLabel(level)}, for ${digitsText(expected, 2)} expected)`;
  return (["often", "seldom"] as const).flatMap((how) => {
    const own = miscalibrated.filter(
      ({ method, beyond, expected }) => method === best && beyond > expected === (how === "often"),
    );
    if (own.length === 0) return [];
    const more = own.length > MOST_NAMED ? `, and at ${own.length - MOST_NAMED} more` : "";
    const verb = own.every(({ level }) => sideOf(level) === "above") ? "exceeded" : "passed";
    return [
      `${best} is badly calibrated, and ${verb} far too ${how}, at ${own.slice(0, MOST_NAMED).map(place).join(", ")}${more}.`,
    ];
  });
}

function driftCaveats({ drifts }: Assessment, best: string): string[] {
  return drifts
    .filter(({ method }) => method === best)
    .map(
      ({ level, since, beyond, expected }) =>
        `${best} has drifted: since ${since} its quantile at level ${levelLabel(level)} was passed ${beyond} times, for ${digitsText(expected, 2)} expected, which is far more often than before.`,
    );
}

/** The method with the greatest mean skill, but for climatology if there is any other. Without skills, it is the last. */
export function bestForecastOf(result: Assessment): string {
  const { comparisons, scores } = result;
  const top = comparisons.find(({ level }) => level === null);
  if (!top) return scores[scores.length - 1].method;
  return roleIn(result, top.method) === "climatology" ? top.against : top.method;
}

/** Whether there were enough rows and days to judge by. Only `verify` takes fewer. */
export function canBeJudged({
  scores,
  days = FEWEST_DAYS,
}: Assessment & { readonly days?: number }): boolean {
  return scores.length > 0 && !Number.isNaN(scores[0].exceedanceRatio) && days >= FEWEST_DAYS;
}

/**
 * Sentences that tell what is gained over the raw ensemble, which method is best over all levels, whether that can be
 * decided and is significant, and where the best forecast is badly calibrated or has drifted. There are none where `verify` had too few
 * rows or days to judge by.
 */
export function verdictOf(result: Assessment & { readonly days?: number }): string[] {
  if (!canBeJudged(result)) return [];
  const { comparisons, scores, levels } = result;
  const top = comparisons.find(({ level }) => level === null);
  const best = top?.method ?? scores[0].method;
  const bestForecast = bestForecastOf(result);
  const own = totalsOf(result, best);
  const skills = own.map((score) => score.skill);
  const skill = `a ${levels.length > 1 ? "mean " : ""}skill of ${skillText(mean(skills))} (0 is climatology, 1 is perfect)`;
  return [
    ...gainOverRaw(result),
    ...ranking(result, best, top, skill),
    ...seasonalCaveat(best, own),
    ...calibrationCaveats(result, bestForecast),
    ...driftCaveats(result, bestForecast),
  ];
}
