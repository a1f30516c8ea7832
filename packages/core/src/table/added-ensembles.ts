import type { Columns } from "../data";
import { TailcastError } from "../error";
import type { InputRecord } from "./input-record";
import type { ForecastTable } from "./table";

/** A name stands in marks and in the names of columns. */
const NAME = /^[\p{L}\p{N}_.-]+$/u;

export function checkEnsembleName(name: string): string {
  if (typeof name === "string" && NAME.test(name)) return name;
  throw new TailcastError(
    "BAD_OPTION",
    `an added ensemble cannot be called "${name}"; use letters, digits, _, . and -`,
  );
}

/** The table with a further ensemble, whose members become the columns NAME_1, NAME_2 and so on. */
export function withEnsemble(
  table: ForecastTable,
  name: string,
  members: Columns,
  input?: InputRecord,
): ForecastTable {
  const { numbers, texts, addedEnsembles = [] } = table;
  const columns = members.map((_, m) => `${checkEnsembleName(name)}_${m + 1}`);
  const taken = columns.find((column) => numbers.has(column) || texts.has(column));
  if (taken !== undefined || addedEnsembles.some((other) => other.name === name))
    throw new TailcastError(
      "BAD_OPTION",
      `the table has ${taken ? `a column ${taken}` : `an ensemble ${name}`} already; give the added ensemble another name`,
    );
  return {
    ...table,
    numbers: new Map([...numbers, ...columns.map((column, m) => [column, members[m]] as const)]),
    addedEnsembles: [...addedEnsembles, { name, columns, ...(input && { input }) }],
  };
}
