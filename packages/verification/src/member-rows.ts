import { type Numbers, TailcastError } from "@tailcast/core";
import { checkLengths } from "@tailcast/core/internal";
import { toPairs } from "./pairs";

/** Visits each observation with its members that are present. The visitor may reorder them, but not keep them. */
export function eachEnsemble(
  observed: Numbers,
  members: readonly Numbers[],
  visit: (y: number, present: Float64Array) => void,
): void {
  const [y] = toPairs(observed, observed);
  checkLengths({
    observed: y,
    ...Object.fromEntries(members.map((column, j) => [`member ${j + 1}`, column])),
  });
  const values = new Float64Array(members.length);
  for (let row = 0; row < y.length; row++) {
    let count = 0;
    for (let j = 0; j < members.length; j++) {
      const value = members[j][row];
      if (Number.isFinite(value)) values[count++] = value;
      else if (!Number.isNaN(value))
        throw new TailcastError(
          "BAD_DATA",
          `members[${j}][${row}] is ${value}; give a number, or NaN if it is missing`,
        );
    }
    if (count === 0) throw new TailcastError("BAD_DATA", `row ${row} has no members; drop that row`);
    visit(y[row], count === values.length ? values : values.subarray(0, count));
  }
}
