import { type TableLike, TailcastError } from "@tailcast/core";
import { checkTable, HOUR, say } from "@tailcast/core/internal";
import { FURTHEST_TIME } from "../spelling/calendar";
import { inChunks } from "./output";
import { type PredictionLike, quantileName } from "./prediction-columns";

const MISSING = "-999";

/** Text for a `#` line, which must stay one line. */
function comment(text: string): string {
  return `# ${text.replace(/[\p{Cc}\u2028\u2029]/gu, " ")}\n`;
}

/**
 * A prediction in the text format of verif, in pieces. `date` and `hour` are the issue time, `qLEVEL` is a quantile,
 * `pAMOUNT` is the chance of at most that amount (of less, if only that was asked for), and −999 is missing. verif
 * wants numbers for locations, so stations with other names are numbered, and listed in comments.
 */
export function verifChunks<Prediction extends Pick<PredictionLike, "quantiles" | "exceedances">>(
  table: TableLike,
  prediction: Prediction,
  variable: string,
): Iterable<string> {
  const { rows, time, lead, station, obs, units } = checkTable(table);
  if (!time)
    throw new TailcastError(
      "BAD_DATA",
      say`verif's format needs times; name the column with ${{ option: "time" }}, or write CSV`,
    );
  const names = station?.names ?? ["0"];
  const isNumbered =
    names.every((name) => /^\d+$/.test(name)) && new Set(names.map(Number)).size === names.length;
  const columns = [
    ...(obs ? [{ name: "obs", values: obs }] : []),
    ...prediction.quantiles.map(({ level, values }) => ({ name: quantileName(level), values })),
    ...prediction.exceedances
      .filter(({ amount }, j, all) => all.findIndex((other) => other.amount === amount) === j)
      .map(({ amount, side, values }) => ({
        name: `p${amount}`,
        values: side === "below" ? values : Float64Array.from(values, (chance) => 1 - chance),
      })),
  ];

  let head = comment(`variable: ${variable}`) + (units ? comment(`units: ${units}`) : "");
  if (!isNumbered) head += names.map((name, code) => comment(`location ${code + 1} is ${name}`)).join("");
  head += `date hour leadtime location ${columns.map(({ name }) => name).join(" ")}\n`;
  return inChunks(head, rows, (row) => {
    const hours = lead?.[row] ?? 0;
    const issue = time[row] - hours * HOUR;
    if (Math.abs(issue) > FURTHEST_TIME) {
      const problem = `row ${row + 1}: a lead of ${hours} hours puts the issue time beyond any date; give leads in hours`;
      throw new TailcastError("BAD_DATA", problem);
    }
    const date = Number.isNaN(issue)
      ? MISSING
      : new Date(issue).toISOString().slice(0, 10).replaceAll("-", "");
    const code = station?.codes[row] ?? 0;
    const numbers = [
      (((issue / HOUR) % 24) + 24) % 24,
      hours,
      isNumbered ? Number(names[code]) : code + 1,
      ...columns.map(({ values }) => values[row]),
    ];
    return `${date} ${numbers.map((value) => (Number.isNaN(value) ? MISSING : value)).join(" ")}\n`;
  });
}
