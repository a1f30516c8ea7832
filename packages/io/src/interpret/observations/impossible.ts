import type { Variable } from "@tailcast/core";
import { countText, leastPossible, rowsWhere, say, traitsOf } from "@tailcast/core/internal";
import type { Remarks } from "../../raw/remarks";
import { type Draft, placeOf, withTable } from "../draft";

/**
 * The table without the observations that lie below the variable's floor, for those that are about to be combined: a sum
 * would hide them. Those that only packing has put there become the floor.
 */
export function withoutImpossible<Observed extends Draft>(
  draft: Observed,
  variable: Variable,
  remarks: Remarks,
): Observed {
  const { obs } = draft.table;
  const { floor } = traitsOf(variable);
  if (!obs?.some((value) => value < floor)) return draft;
  const least = leastPossible(obs, floor);
  const rows = rowsWhere(obs.length, (row) => obs[row] < least);
  if (rows.length > 0) {
    const [value, place] = [String(Number(obs[rows[0]].toPrecision(6))), placeOf(draft, rows[0])];
    remarks.warn(
      "impossible-observation",
      say`${place}: ${variable} cannot be ${value}, so ${countText(rows.length, "observation")} below ${floor} and the periods that hold them are left out; if that is a code, confirm it with ${{ option: "missing", value: [value] }}, or else give another ${{ option: "variable" }}`,
      { value: Number(value), count: rows.length, first: place },
    );
  }
  return withTable(draft, { obs: obs.map((value) => (value < least ? Number.NaN : Math.max(floor, value))) });
}
