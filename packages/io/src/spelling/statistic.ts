import type { Statistic } from "@tailcast/core";

/** Our own words, with GRIB's step types, CF's cell methods and WRES's functions. */
const SPELLINGS: Readonly<Record<Statistic, readonly string[]>> = {
  sum: ["sum", "accum", "total"],
  mean: ["mean", "avg"],
  max: ["max", "maximum"],
  min: ["min", "minimum"],
  instant: ["instant", "point"],
};

/** The statistic that a word names, if any. */
export function statisticNamed(word: string): Statistic | undefined {
  return (Object.keys(SPELLINGS) as Statistic[]).find((own) => SPELLINGS[own].includes(word.toLowerCase()));
}
