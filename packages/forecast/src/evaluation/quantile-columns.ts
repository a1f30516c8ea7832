import { type ForecastTable, type Labels, selectRows, TailcastError } from "@tailcast/core";
import { blankColumn, isChanceOfAmount, quantileLevel, rowsWhere, say } from "@tailcast/core/internal";
import { roleIn } from "../scores/role";
import type { MethodForecasts } from "../scores/scores";
import { groupName } from "../table/groups";
import type { ChanceColumn } from "./chance-columns";

function quantileColumns({
  numbers,
  texts,
}: ForecastTable): { name: string; level: number; values: Float64Array }[] {
  const spoiled = [...texts].find(([name]) => quantileLevel(name));
  if (spoiled) {
    const word = spoiled[1].names.find((cell) => Number.isNaN(Number(cell)));
    throw new TailcastError(
      "BAD_DATA",
      say`column "${spoiled[0]}" holds text such as "${word}"; mend it, or list it in ${{ option: "missing" }}`,
    );
  }
  const columns = [...numbers]
    .map(([name, values]) => ({ name, level: quantileLevel(name) ?? 0, values }))
    .filter(({ level }) => level > 0)
    .sort((a, b) => a.level - b.level);
  const twin = columns.findIndex(({ level }, j) => level === columns[j + 1]?.level);
  if (twin < 0) return columns;
  throw new TailcastError(
    "BAD_DATA",
    `columns "${columns[twin].name}" and "${columns[twin + 1].name}" are one level; drop one`,
  );
}

function methodColumn({ texts, numbers }: ForecastTable): Labels | undefined {
  const isMethod = ([name]: [string, unknown]): boolean => name.toLowerCase() === "method";
  const values = [...numbers].find(isMethod)?.[1];
  if (!values) return [...texts].find(isMethod)?.[1];
  const distinct = [...new Set(values)];
  return {
    names: distinct.map((value) => (Number.isNaN(value) ? "" : String(value))),
    codes: Int32Array.from(values, (value) => distinct.findIndex((known) => Object.is(known, value))),
  };
}

/** Matches the methods' rows by time, station and lead, and rows with equal keys by their order. */
function matchCases(table: ForecastTable, methods: Labels): { firstRows: Int32Array; caseOf: Int32Array } {
  const { time, station, lead, obs } = table;
  const seen = new Map<string, { cases: number[]; counts: number[] }>();
  const firstRows: number[] = [];
  const caseOf = methods.codes.map((method, row) => {
    if (methods.names[method] === "")
      throw new TailcastError("BAD_DATA", `row ${row + 1} has no method; fill in the method column`);
    const key = `${time?.[row]} ${station?.codes[row]} ${lead?.[row]}`;
    const entry = seen.get(key) ?? { cases: [], counts: [] };
    if (entry.cases.length === 0) seen.set(key, entry);
    const repeat = entry.counts[method] ?? 0;
    entry.counts[method] = repeat + 1;
    entry.cases[repeat] ??= firstRows.push(row) - 1;
    const place = entry.cases[repeat];
    const first = firstRows[place];
    if (Number.isNaN(obs?.[first])) firstRows[place] = row;
    else if (obs && obs[row] !== obs[first] && !Number.isNaN(obs[row])) {
      const name = groupName({ lead: lead?.[row], station: station?.names[station.codes[row]] });
      throw new TailcastError(
        "BAD_DATA",
        say`rows ${first + 1} and ${row + 1} (${name}) are one case with two observations, ${obs[first]} and ${obs[row]}; mend them, or tell them apart by ${{ option: "time" }}, ${{ option: "station" }} and ${{ option: "lead" }}`,
      );
    }
    return place;
  });
  return { firstRows: Int32Array.from(firstRows), caseOf };
}

/** The forecasts in a table's columns, and the table with one row per case whatever its `method` column. */
export interface GivenForecasts {
  readonly cases: ForecastTable;
  readonly levels: number[];
  /** Empty if there are no columns of quantiles or of chances. */
  readonly forecasts: MethodForecasts[];
}

/** Takes the forecasts from a table's `q<level>` columns, and from the given columns of chances. */
export function forecastsIn(table: ForecastTable, chances: readonly ChanceColumn[] = []): GivenForecasts {
  const columns = quantileColumns(table);
  const levels = columns.map(({ level }) => level);
  if (columns.length + chances.length === 0) return { cases: table, levels, forecasts: [] };
  const forecastsOf = (method: string, own: (values: Float64Array) => Float64Array): MethodForecasts => ({
    method,
    role: roleIn({}, method),
    quantiles: columns.map(({ values }) => own(values)),
    exceedances: chances
      .map(({ values, ...event }) => ({ ...event, values: own(values) }))
      .filter(({ values }) => !values.every(Number.isNaN)),
  });
  const methods = methodColumn(table);
  if (!methods) return { cases: table, levels, forecasts: [forecastsOf("forecast", (values) => values)] };
  const { firstRows, caseOf } = matchCases(table, methods);
  const forecasts = [...new Set(methods.codes)].map((code) => {
    const rows = rowsWhere(table.rows, (row) => methods.codes[row] === code);
    return forecastsOf(methods.names[code], (values) => {
      const column = blankColumn(firstRows.length);
      for (const row of rows) column[caseOf[row]] = values[row];
      return column;
    });
  });
  // With several methods, a column of forecasts says nothing about a case until one of them is named.
  const isOfMethod = (name: string): boolean => Boolean(quantileLevel(name)) || isChanceOfAmount(name);
  const numbers = new Map([...table.numbers].filter(([name]) => forecasts.length === 1 || !isOfMethod(name)));
  return { cases: selectRows({ ...table, numbers }, firstRows), levels, forecasts };
}
