import { type Columns, type ForecastTable, TailcastError } from "@tailcast/core";

type WithAdded = Pick<ForecastTable, "numbers" | "addedEnsembles">;

/** The members of an added ensemble; none if the table lacks it. */
export function addedMembers({ numbers, addedEnsembles }: WithAdded, name: string): Columns {
  const columns = addedEnsembles?.find((own) => own.name === name)?.columns ?? [];
  return columns.map((column) => {
    const values = numbers.get(column);
    if (values) return values;
    throw new TailcastError(
      "BAD_DATA",
      `the added ensemble ${name} has the member "${column}", which is not among the table's numbers; add it there`,
    );
  });
}

/** Whether a column is a member of any added ensemble. */
export function isAddedMember({ addedEnsembles = [] }: WithAdded, column: string): boolean {
  return addedEnsembles.some(({ columns }) => columns.includes(column));
}
