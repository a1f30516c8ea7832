import { areaY, dot, line, ruleX } from "@observablehq/plot";
import type { ForecastTable, Prediction } from "@tailcast/forecast";
import { figure } from "./figure";
import { withUnits } from "./format";
import type { Html } from "./html";
import { COLOURS, levelStyles, strokeOf } from "./line-styles";

const HOUR = 3_600_000;
/** More panels than this are not read; the CSV of predict has every station. */
const MOST_STATIONS = 24;
/** Without lead times, a fan shows about a month of daily forecasts. */
const LAST_ROWS = 30;

function timeText(time: number | undefined): string | undefined {
  return Number.isFinite(time)
    ? new Date(time as number).toISOString().replace(/:00\.000Z$/, "Z")
    : undefined;
}

function collect<Key>(rows: Iterable<number>, keyOf: (row: number) => Key): Map<Key, number[]> {
  const groups = new Map<Key, number[]>();
  for (const row of rows) if (!groups.get(keyOf(row))?.push(row)) groups.set(keyOf(row), [row]);
  return groups;
}

/** The latest run with several lead times; failing that, the last row of each lead time. */
function latestRun(
  rows: readonly number[],
  lead: Float64Array,
  time?: Float64Array,
): { rows: number[]; issued?: string } {
  const runs = time ? [...collect(rows, (row) => time[row] - lead[row] * HOUR)] : [];
  const [latest] = runs
    .filter(([issued, own]) => Number.isFinite(issued) && own.length > 1)
    .sort(([a], [b]) => b - a);
  const byLead = new Map((latest?.[1] ?? rows).map((row) => [lead[row], row]));
  return { rows: [...byLead.values()].sort((a, b) => lead[a] - lead[b]), issued: timeText(latest?.[0]) };
}

/** A fan for each station: over lead times where there are several, and otherwise over the last rows. */
export function fanFigure(
  table: ForecastTable,
  { quantiles, rowNotes }: Pick<Prediction, "quantiles" | "rowNotes">,
  units?: string,
): Html {
  const { time, station, obs } = table;
  const forecast = [...quantiles[0].values.keys()].filter((row) => !Number.isNaN(quantiles[0].values[row]));
  if (time) forecast.sort((a, b) => time[a] - time[b]);
  const lead = new Set(forecast.map((row) => table.lead?.[row])).size > 1 ? table.lead : undefined;
  const stations = [...collect(forecast, (row) => station?.names[station.codes[row]])];
  const fans = stations.slice(0, MOST_STATIONS).map(([name, rows]) => ({
    name,
    ...(lead ? latestRun(rows, lead, time) : { rows: rows.slice(-LAST_ROWS), issued: undefined }),
  }));
  const x = (row: number): number => (lead ?? time)?.[row] ?? row + 1;
  const axis =
    lead || !time
      ? { label: lead ? "Lead time (h)" : "Row" }
      : { label: "Valid time (UTC)", type: "utc" as const, ticks: 4 };
  const styles = levelStyles(quantiles.map(({ level }) => level));
  const panels = fans.map(({ name, rows, issued }) => ({
    title: [name, issued && `issued ${issued}`].filter(Boolean).join(", ") || "Latest forecasts",
    plot: {
      marginBottom: 50,
      x: { ...axis, labelOffset: 46, inset: 6 },
      y: { label: withUnits("Quantile", units), nice: true },
      marks: [
        quantiles.slice(1).map(({ values }, j) =>
          areaY(rows, {
            x,
            y1: (row) => quantiles[0].values[row],
            y2: (row) => values[row],
            fill: COLOURS.sky,
            fillOpacity: 0.4 / (j + 2),
          }),
        ),
        quantiles.map(({ values, interval }, j) => [
          interval &&
            ruleX(rows, {
              x,
              y1: (row) => interval.low[row],
              y2: (row) => interval.high[row],
              stroke: styles[j].colour,
              strokeOpacity: 0.4,
              strokeWidth: 2,
              dx: 3 * (j - (styles.length - 1) / 2),
            }),
          line(rows, { x, y: (row) => values[row], ...strokeOf(styles[j]) }),
          dot(rows, { x, y: (row) => values[row], fill: styles[j].colour, r: 2 }),
        ]),
        obs && dot(rows, { x, y: (row) => obs[row], symbol: "times", stroke: COLOURS.black }),
      ],
    },
  }));
  const rows = fans.flatMap((fan) =>
    fan.rows.flatMap((row) =>
      quantiles.map(({ level, values, interval }) => ({
        station: fan.name,
        row: row + 1,
        time: timeText(time?.[row]),
        lead_hours: table.lead?.[row],
        level,
        quantile: values[row],
        low: interval?.low[row],
        high: interval?.high[row],
        observed: obs?.[row],
        note: rowNotes[row],
      })),
    ),
  );
  const caption = [
    lead
      ? "The latest run with several lead times, or else the last row of each lead time."
      : `There is one lead time, so the last rows are shown, up to ${LAST_ROWS}.`,
    "The quantile at level 0.99 should be exceeded once in 100 times.",
    quantiles[0].interval && "Bars are confidence intervals.",
    obs && "Crosses are observations.",
    stations.length > fans.length && `These are the first ${fans.length} of ${stations.length} stations.`,
  ]
    .filter(Boolean)
    .join(" ");
  return figure({ title: "Quantile fans", caption, styles, panels, rows });
}
