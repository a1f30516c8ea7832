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

/** The level of a column called `q0.99`, or nothing. Six digits that round m/(m+1), as `q0.980769` does, mean that fraction. */
export function quantileLevel(name: string): number | undefined {
  const [, digits] = /^q_?0?\.(\d+)$/i.exec(name) ?? [];
  const level = Number(`0.${digits}`);
  if (!(level > 0 && level < 1)) return undefined;
  const members = Math.round(level / (1 - level));
  const fraction = members / (members + 1);
  return digits.length === 6 && Number(fraction.toPrecision(6)) === level ? fraction : level;
}

/** Whether a predictor is worked out from the members, and so names no column. */
export function isFromMembers(predictor: string): boolean {
  return ["max", "mean", "trimmed-mean"].includes(predictor) || predictor.startsWith("rank:");
}
