import {
  type ForecastTable,
  type Labels,
  quantileLevel,
  rowsWhere,
  selectRows,
  TailcastError,
} from "@tailcast/core";
import type { MethodForecasts } from "../scores/scores";
import { blankColumn } from "../table/extract";
import { groupName } from "../table/groups";

function quantileColumns({
  numbers,
  texts,
}: ForecastTable): { name: string; level: number; values: Float64Array }[] {
  const spoiled = [...texts].find(([name]) => quantileLevel(name));
  if (spoiled) {
    const word = spoiled[1].names.find((cell) => Number.isNaN(Number(cell)));
    throw new TailcastError(
      "BAD_DATA",
      `column "${spoiled[0]}" holds text such as "${word}"; mend it, or list it in \`missing\``,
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
        `rows ${first + 1} and ${row + 1} (${name}) are one case with two observations, ${obs[first]} and ${obs[row]}; mend them, or tell them apart by \`time\`, \`station\` and \`lead\``,
      );
    }
    return place;
  });
  return { firstRows: Int32Array.from(firstRows), caseOf };
}

/** The forecasts in a table's `q<level>` columns, and the table with one row per case whatever its `method` column. */
export function forecastsIn(table: ForecastTable): {
  cases: ForecastTable;
  levels: number[];
  forecasts: MethodForecasts[];
} {
  const columns = quantileColumns(table);
  const levels = columns.map(({ level }) => level);
  if (columns.length === 0) return { cases: table, levels, forecasts: [] };
  const methods = methodColumn(table);
  if (!methods)
    return {
      cases: table,
      levels,
      forecasts: [{ method: "forecast", quantiles: columns.map(({ values }) => values) }],
    };
  const { firstRows, caseOf } = matchCases(table, methods);
  const forecasts = [...new Set(methods.codes)].map((code) => {
    const rows = rowsWhere(table.rows, (row) => methods.codes[row] === code);
    const quantiles = columns.map(({ values }) => {
      const column = blankColumn(firstRows.length);
      for (const row of rows) column[caseOf[row]] = values[row];
      return column;
    });
    return { method: methods.names[code], quantiles };
  });
  // With several methods, a quantile column says nothing about a case until one of them is named.
  const numbers = new Map(
    [...table.numbers].filter(([name]) => forecasts.length === 1 || !quantileLevel(name)),
  );
  return { cases: selectRows({ ...table, numbers }, firstRows), levels, forecasts };
}
