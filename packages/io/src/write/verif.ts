import { type ForecastTable, TailcastError } from "@tailcast/core";
import type { Prediction } from "@tailcast/forecast";
import { HOUR } from "../spelling/calendar";
import { quantileName } from "./prediction-columns";

const MISSING = "-999";

/** Text for a `#` line, which must stay one line. */
function comment(text: string): string {
  return `# ${text.replace(/[\p{Cc}\u2028\u2029]/gu, " ")}\n`;
}

/**
 * A prediction in the text format of verif, in pieces. `date` and `hour` are the issue time, `qLEVEL` is a quantile,
 * `pAMOUNT` is the chance of at most that amount, and −999 is missing. verif wants numbers for locations, so
 * stations with other names are numbered, and listed in comments.
 */
export function verifChunks(
  table: ForecastTable,
  prediction: Prediction,
  variable: string,
): Iterable<string> {
  const { time, lead, station, obs, units } = table;
  if (!time)
    throw new TailcastError(
      "BAD_DATA",
      "verif's format needs times; name the column with `time`, or write CSV",
    );
  const names = station?.names ?? ["0"];
  const isNumbered =
    names.every((name) => /^\d+$/.test(name)) && new Set(names.map(Number)).size === names.length;
  const columns = [
    ...(obs ? [{ name: "obs", values: obs }] : []),
    ...prediction.quantiles.map(({ level, values }) => ({ name: quantileName(level), values })),
    ...prediction.exceedances.map(({ amount, values }) => ({
      name: `p${amount}`,
      values: values.map((chance) => 1 - chance),
    })),
  ];

  function* chunks(valid: Float64Array): Iterable<string> {
    let chunk = comment(`variable: ${variable}`) + (units ? comment(`units: ${units}`) : "");
    if (!isNumbered) chunk += names.map((name, code) => comment(`location ${code + 1} is ${name}`)).join("");
    chunk += `date hour leadtime location ${columns.map(({ name }) => name).join(" ")}\n`;
    for (let row = 0; row < table.rows; row++) {
      const hours = lead?.[row] ?? 0;
      const issue = valid[row] - hours * HOUR;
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
      chunk += `${date} ${numbers.map((value) => (Number.isNaN(value) ? MISSING : value)).join(" ")}\n`;
      if (chunk.length > 1 << 16) {
        yield chunk;
        chunk = "";
      }
    }
    yield chunk;
  }
  return chunks(time);
}
