import type { ForecastTable, Labels } from "@tailcast/core";
import { allRows, blankColumn, markOf, noteOf } from "@tailcast/core/internal";
import type { AbsentForecast } from "@tailcast/forecast";
import { joinLabels } from "@tailcast/forecast/internal";
import { type Forecasts, marksAt } from "./gauges";

const ABSENT = [markOf("absent-row")];

/** A forecast that names no station is of the table's first. */
function absentStations(absent: readonly AbsentForecast[], { names, codes }: Labels): Labels {
  return { names: absent.map(({ station }) => station ?? names[codes[0]]), codes: allRows(absent.length) };
}

/** The period of the table's lead that is nearest to another. */
function periodFinder({ lead, period }: ForecastTable): (absent: AbsentForecast) => number {
  const periods = [...new Map(Array.from(period ?? [], (hours, row) => [lead?.[row] ?? 0, hours]))];
  return ({ lead: own = 0 }) =>
    periods.reduce((nearest, next) =>
      Math.abs(next[0] - own) < Math.abs(nearest[0] - own) ? next : nearest,
    )[1];
}

/**
 * The table and its forecasts with an empty row at the end for each forecast that the latest run lacks, so that every
 * part of the page shows it as unknown.
 */
export function withAbsentRows(
  table: ForecastTable,
  forecasts: Forecasts,
): { table: ForecastTable; forecasts: Forecasts } {
  const { absent = [], quantiles, exceedances, thresholds, outlook } = forecasts;
  if (absent.length === 0) return { table, forecasts };
  const { rows, time, lead, station, period } = table;
  function longer(
    values: Float64Array,
    of = (_: AbsentForecast): number | undefined => undefined,
  ): Float64Array {
    const column = blankColumn(rows + absent.length);
    column.set(values);
    for (const [i, own] of absent.entries()) column[rows + i] = of(own) ?? Number.NaN;
    return column;
  }
  const padded = <Column extends { readonly values: Float64Array }>(column: Column): Column => ({
    ...column,
    values: longer(column.values),
  });
  const paddedLevel = <Level extends { readonly values: Float64Array; readonly amounts: Float64Array }>(
    level: Level,
  ): Level => ({ ...padded(level), amounts: longer(level.amounts) });
  const marks = [...Array.from(allRows(rows), (row) => marksAt(forecasts, row)), ...absent.map(() => ABSENT)];
  return {
    table: {
      ...table,
      rows: marks.length,
      obs: table.obs && longer(table.obs),
      members: table.members.map((member) => longer(member)),
      time: time && longer(time, (own) => own.time),
      lead: lead && longer(lead, (own) => own.lead),
      period: period && longer(period, periodFinder(table)),
      station: station && joinLabels([station, absentStations(absent, station)]),
      numbers: new Map([...table.numbers].map(([name, values]) => [name, longer(values)])),
      marks: undefined,
      texts: new Map(),
    },
    forecasts: {
      ...forecasts,
      dry: longer(forecasts.dry),
      quantiles: quantiles.map(({ interval, ...column }) => ({
        ...padded(column),
        interval: interval && { low: longer(interval.low), high: longer(interval.high) },
      })),
      exceedances: exceedances.map(padded),
      thresholds: thresholds?.map(paddedLevel),
      outlook: outlook && {
        ...outlook,
        quantiles: outlook.quantiles.map(padded),
        climate: outlook.climate.map(padded),
        rare: outlook.rare && paddedLevel(outlook.rare),
      },
      marks,
      rowNotes: marks.map(noteOf),
    },
  };
}
