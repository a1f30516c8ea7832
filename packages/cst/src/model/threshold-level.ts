import type { QuantileModel, Sample } from "@tailcast/core";
import { pick, pinball, rowsWhere } from "@tailcast/core/internal";

/** From the median, which leaves the tail the most data, to the paper's choice. */
const CANDIDATES = [0.5, 0.7, 0.8, 0.9, 0.95];
/** Unbroken blocks of rows, since neighbours in time are alike. */
const FOLDS = 4;
/** A candidate must leave this many training rows above it: about twice the k of a small sample. */
const FEWEST_ABOVE = 30;

/** A threshold level, and the validation score of each one that was tried. */
export interface LevelChoice {
  readonly level: number;
  readonly curve: readonly { readonly level: number; readonly criterion: number }[];
}

/** The threshold level whose held-out pinball loss, summed over `targets`, is least. It sees only `sample`. */
export function chooseThresholdLevel(
  sample: Sample,
  targets: readonly number[],
  fit: (sample: Sample, level: number) => QuantileModel,
): LevelChoice {
  const n = sample.y.length;
  const candidates = CANDIDATES.filter((level) => (1 - level) * n * (1 - 1 / FOLDS) >= FEWEST_ABOVE);
  if (candidates.length < 2) return { level: CANDIDATES[0], curve: [] };

  const part = (passes: (row: number) => boolean): Sample => {
    const rows = rowsWhere(n, passes);
    return { x: sample.x.map((column) => pick(column, rows)), y: pick(sample.y, rows) };
  };
  const curve = candidates.map((level) => ({ level, criterion: 0 }));
  for (let fold = 0; fold < FOLDS; fold++) {
    const isHeldOut = (row: number): boolean => Math.floor((row * FOLDS) / n) === fold;
    const train = part((row) => !isHeldOut(row));
    const test = part(isHeldOut);
    for (const point of curve) {
      const distributions = fit(train, point.level).distributions({ columns: test.x });
      for (const target of targets) {
        test.y.forEach((y, row) => {
          point.criterion += pinball(y - distributions.quantile(row, target), target) / n;
        });
      }
    }
  }
  return {
    level: curve.reduce((best, point) => (point.criterion < best.criterion ? point : best)).level,
    curve,
  };
}
