/** The columns that a name or glob stands for. An exact name wins; otherwise case does not matter. */
export function matchColumns(names: readonly string[], pattern: string): string[] {
  if (names.includes(pattern)) return [pattern];
  const source = pattern
    .replace(/[.+^${}()|[\]\\]/g, "\\$&")
    .replace(/\*+/g, ".*")
    .replace(/\?/g, ".");
  const expression = new RegExp(`^${source}$`, "is");
  return names.filter((name) => expression.test(name));
}

/** Above this level, six digits say too little of its distance from 1. */
const HIGHEST_ROUNDED_LEVEL = 0.9999;

/** A level as it is written in a column's name or a message. Six digits tell 51/52 from its neighbours. */
export function levelText(level: number): string {
  return String(level > HIGHEST_ROUNDED_LEVEL ? level : Number(level.toPrecision(6)));
}

/** The level of a column called `q0.99`, or nothing. Six digits that round m/(m+1), as `q0.980769` does, mean that fraction. */
export function quantileLevel(name: string): number | undefined {
  const [, digits] = /^q_?0?\.(\d+)$/i.exec(name) ?? [];
  const level = Number(`0.${digits}`);
  if (!(level > 0 && level < 1)) return undefined;
  const members = Math.round(level / (1 - level));
  const fraction = members / (members + 1);
  return digits.length === 6 && Number(fraction.toPrecision(6)) === level ? fraction : level;
}

/** The amount of a column called `exceed20`, or nothing. In `exceed_2` the 2 is a label, and no amount. */
export function exceedanceAmount(name: string): number | undefined {
  const [, digits] = /^exceed(-?\d+(?:\.\d+)?(?:e[+-]?\d+)?)$/i.exec(name) ?? [];
  return digits === undefined ? undefined : Number(digits);
}

/** The columns of an ensemble's mean and standard deviation, such as `mean` and `sd` or `ens_mean` and `ens_std`, if there are both. */
export function momentColumns(names: readonly string[]): { mean: string; spread: string } | undefined {
  const mean = names.find((name) => /^(?:ens(?:emble)?[_. ]?)?mean$/i.test(name));
  const spread = names.find((name) => /^(?:ens(?:emble)?[_. ]?)?(?:sd|std|stdd?ev|spread)$/i.test(name));
  return mean && spread ? { mean, spread } : undefined;
}

/** Whether a predictor is worked out from the members, and so names no column. */
export function isFromMembers(predictor: string): boolean {
  return ["max", "mean", "trimmed-mean"].includes(predictor) || predictor.startsWith("rank:");
}
