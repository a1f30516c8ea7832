import { type Numbers, TailcastError } from "@tailcast/core";
import { distinctFinite, rangeOf, rowsWhere } from "@tailcast/core/internal";

/** The rows to learn from, and the rows that are then forecast. Both are counted from 0. */
export interface Split {
  readonly train: Int32Array;
  readonly test: Int32Array;
}

/**
 * Cross-validation: each fold is tested in turn, by rising label, after training on all the others. A row whose label is
 * NaN is in neither. `isTested` can keep further rows out of the tests, and a fold with none left has no split.
 *
 * @example
 * foldSplits([2020, 2020, 2021]); // [{ train: [2], test: [0, 1] }, { train: [0, 1], test: [2] }]
 */
export function foldSplits(folds: Numbers, isTested: (row: number) => boolean = () => true): Split[] {
  return distinctFinite(folds)
    .map((label) => ({
      test: rowsWhere(folds.length, (row) => folds[row] === label && isTested(row)),
      // Made when asked for, as the training rows of many folds would take much memory.
      get train() {
        return rowsWhere(folds.length, (row) => folds[row] !== label && Number.isFinite(folds[row]));
      },
    }))
    .filter(({ test }) => test.length > 0);
}

/** A split of `rows` rows, or an error if it has nothing to learn from, or names a row that is not there. */
export function checkSplit({ train, test }: Split, rows: number): Split {
  if (train.length === 0)
    throw new TailcastError("TOO_FEW_ROWS", "a split has no rows to train on; give at least two folds");
  const stray = [train, test]
    .flatMap((own) => rangeOf(own))
    .find((row) => Number.isFinite(row) && !(row >= 0 && row < rows));
  if (stray === undefined) return { train, test };
  throw new TailcastError("BAD_DATA", `a split names row ${stray}; choose from 0 to ${rows - 1}`);
}
