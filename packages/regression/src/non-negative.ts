/** A column is left out if the others explain all but this share of its variance. */
const LEAST_PIVOT = 1e-9;
/** Each column enters about once. Rounding could make them take turns for ever, so there is a limit. */
const MOST_ENTRIES_PER_COLUMN = 3;

/** Exchanges the j-th unknown of a linear system with its right-hand side. Doing so twice restores the table. */
function exchange(table: readonly Float64Array[], j: number): void {
  const own = table[j];
  const pivot = own[j];
  own[j] = 1;
  for (let l = 0; l < own.length; l++) own[l] /= pivot;
  for (let i = 0; i < table.length; i++) {
    if (i === j) continue;
    const row = table[i];
    const factor = row[j];
    row[j] = 0;
    for (let l = 0; l < row.length; l++) row[l] -= factor * own[l];
  }
}

/**
 * The b ≥ 0 with the least bᵀAb / 2 − rᵀb, by the active set method of Lawson and Hanson. Each row of `table` has that of
 * A and then its entry of r, and is overwritten. A row of zeros gets 0.
 */
export function nonNegativeMinimum(table: readonly Float64Array[]): Float64Array {
  const count = table.length;
  const variances = table.map((row, j) => row[j]);
  const solution = new Float64Array(count);
  // The last column holds the unconstrained solution for a free unknown, and for any other the pull away from 0.
  const isFree = new Array<boolean>(count).fill(false);

  function mostPulled(): number | undefined {
    let [best, most]: [number | undefined, number] = [undefined, 0];
    for (let j = 0; j < count; j++) {
      const [pull, pivot] = [table[j][count], table[j][j]];
      if (isFree[j] || !(pull > 0 && pivot > LEAST_PIVOT * variances[j])) continue;
      if ((pull * pull) / pivot > most) [best, most] = [j, (pull * pull) / pivot];
    }
    return best;
  }

  /** Moves towards the unconstrained solution, and gives the unknown that reaches 0 on the way, if one does. */
  function advance(): number | undefined {
    let [blocked, share]: [number | undefined, number] = [undefined, 1];
    for (let j = 0; j < count; j++) {
      if (!isFree[j] || table[j][count] >= 0) continue;
      const own = solution[j] / (solution[j] - table[j][count]);
      if (own <= share) [blocked, share] = [j, own];
    }
    for (let j = 0; j < count; j++)
      if (isFree[j])
        solution[j] = j === blocked ? 0 : Math.max(0, solution[j] + share * (table[j][count] - solution[j]));
    return blocked;
  }

  for (let entries = 0; entries < MOST_ENTRIES_PER_COLUMN * count; entries++) {
    let j = mostPulled();
    if (j === undefined) break;
    for (; j !== undefined; j = advance()) {
      exchange(table, j);
      isFree[j] = !isFree[j];
    }
  }
  return solution;
}
