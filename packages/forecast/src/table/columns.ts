import { type ForecastTable, type Labels, TailcastError } from "@tailcast/core";
import { say } from "@tailcast/core/internal";
import { mean } from "simple-statistics";

/** An error lists at most this many of a table's columns, to stay on one line. */
const MOST_LISTED = 8;

type WithNumbers = Pick<ForecastTable, "numbers">;

export function observationsOf({ obs }: Pick<ForecastTable, "obs">): Float64Array {
  if (obs) return obs;
  throw new TailcastError(
    "BAD_DATA",
    say`there is no column of observations; give one as ${{ option: "obs" }}`,
  );
}

/** A column of numbers by its name, in any letter case. */
export function findColumn(table: WithNumbers, name: string): Float64Array | undefined {
  return (
    table.numbers.get(name) ??
    [...table.numbers].find(([known]) => known.toLowerCase() === name.toLowerCase())?.[1]
  );
}

/** As {@link findColumn}, but a missing column is an error that names the option which asked for it. */
export function requireColumn(table: WithNumbers, name: string, option: string): Float64Array {
  const column = findColumn(table, name);
  if (column) return column;
  const known = [...table.numbers.keys()];
  const listed = known.slice(0, MOST_LISTED).join(", ") + (known.length > MOST_LISTED ? ", …" : "");
  const choices = `there are ${listed || "none beside the members"}`;
  throw new TailcastError(
    "BAD_DATA",
    say`${{ option }} needs a column of numbers called "${name}"; ${choices}`,
  );
}

/** The ensemble's standard deviations. A fit takes them only where they are, so only a table to be forecast can lack them. */
export function requireSpread(table: WithNumbers, name: string): Float64Array {
  const column = findColumn(table, name);
  if (column) return column;
  throw new TailcastError(
    "BAD_DATA",
    `the model was fitted to an ensemble's mean and sd, but there is no column of numbers called "${name}"; add it`,
  );
}

/** A column of text by its name. The stations also go by `station`. */
export function findLabels({ keyNames, station, texts }: ForecastTable, name: string): Labels | undefined {
  return name === "station" || name === keyNames?.station ? station : texts.get(name);
}

/** Each row's mean of the members that are present; NaN in a row that has none. */
export function ensembleMeans(table: ForecastTable): Float64Array {
  const [sums, counts] = [new Float64Array(table.rows), new Int32Array(table.rows)];
  for (const member of table.members) {
    for (let row = 0; row < sums.length; row++) {
      if (Number.isNaN(member[row])) continue;
      sums[row] += member[row];
      counts[row]++;
    }
  }
  return sums.map((sum, row) => sum / counts[row]);
}

/** `mean` reads any array, and a copy to the plain one that its type asks for would cost more than the sum. */
export function meanOf(values: Float64Array): number {
  return mean(values as unknown as number[]);
}
