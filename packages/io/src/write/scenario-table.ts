import { type ForecastTable, type Numbers, type TableLike, TailcastError } from "@tailcast/core";
import { checkTable } from "@tailcast/core/internal";
import { distinctKeys } from "../raw/labels";
import { labelColumns } from "./key-columns";

/**
 * A table with the `scenarios` of a prediction as its members, to be written as `extract` writes any table. It keeps
 * the keys and the observations, and has the prediction's `note` in place of the other columns.
 */
export function scenarioTable<
  Prediction extends { readonly scenarios?: readonly Numbers[]; readonly rowNotes: readonly string[] },
>(given: TableLike, { scenarios, rowNotes }: Prediction): ForecastTable {
  if (!scenarios)
    throw new TailcastError("BAD_OPTION", "the prediction has no scenarios; ask predict for them");
  const table = checkTable(given);
  const kept = new Set(labelColumns(table).map(({ name }) => name));
  const isKept = ([name]: [string, unknown]): boolean => kept.has(name);
  const notes = distinctKeys(table.rows, (row) => rowNotes[row]);
  return checkTable({
    ...table,
    members: scenarios,
    numbers: new Map([...table.numbers].filter(isKept)),
    texts: new Map([...[...table.texts].filter(isKept), ["note", notes]]),
  });
}
