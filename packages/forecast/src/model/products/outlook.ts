import { type ForecastTable, type Side, sortedQuantile } from "@tailcast/core";
import { blankColumn, sideOfLevels } from "@tailcast/core/internal";
import { sidesOf } from "../../options/events";
import type { ThresholdChances } from "../../table/warning-levels";
import type { Assignment } from "../ensemble-size";
import type { Model } from "../model";
import { CLIMATE_LEVELS, climateFinder, monthOf } from "../seen/climate";
import { coverageOf } from "../seen/seen";

/** The levels of a meteogram's boxes and upper whisker, and that of a lower one. */
const BOX_LEVELS = [0.1, 0.25, 0.5, 0.75, 0.9, 0.99];
const LOW_WHISKER_LEVEL = 0.01;
/** The outermost of the climate's levels on each side makes a rare amount. */
const RARE = { above: CLIMATE_LEVELS.length - 1, below: 0 };
const RARE_LABEL = "rare";
/** A threshold should look like one. */
const RARE_DIGITS = 3;

export interface Column {
  readonly level: number;
  readonly values: Float64Array;
}

/** What the morning page shows beside a prediction, with a value per row. */
export interface Outlook {
  /** The body of the forecast distribution, at the levels 0.1, 0.25, 0.5, 0.75, 0.9 and 0.99; and at 0.01 if low values were asked about. */
  readonly quantiles: readonly Column[];
  /** What the station observed in training around that month, at the levels 0.1, 0.5, 0.9 and 0.99; NaN where the model does not know. */
  readonly climate: readonly Column[];
  /**
   * If no amount was asked for: the chance of passing the one that each station passed once in 100 times in training. If
   * all levels are under 0.5, it is that of less than the one that it fell below once in 10 times.
   */
  readonly rare?: ThresholdChances;
  /** The stations that the model was fitted to, and that have no row in the table. */
  readonly absentStations: readonly string[];
}

function median(amounts: readonly (number | undefined)[]): number | undefined {
  const known = Float64Array.from(amounts.flatMap((amount) => amount ?? [])).sort();
  return known.length > 0 ? sortedQuantile(known, 0.5) : undefined;
}

/** One amount for each station, whatever the lead time. A station with too short a record gets that of all together. */
function rareChances(
  { groups }: Model,
  { station, rows }: ForecastTable,
  side: Side,
): ThresholdChances | undefined {
  const pooled = median(groups.map(({ seen }) => seen?.climate?.pooled[RARE[side]]));
  if (pooled === undefined) return undefined;
  const { size } = new Set(station?.codes);
  const finders = groups.map((group) => climateFinder(group.seen, size));
  const byStation = (station?.names ?? [undefined]).map((name) =>
    Number((median(finders.map((find) => find(name)?.year[RARE[side]])) ?? pooled).toPrecision(RARE_DIGITS)),
  );
  const amounts = new Float64Array(rows).map((_, row) => byStation[station?.codes[row] ?? 0]);
  return { label: RARE_LABEL, side, amounts, values: blankColumn(rows) };
}

/** An outlook with the climate of the assigned rows, and its forecasts still to be filled in. */
export function blankOutlook(
  model: Model,
  table: ForecastTable,
  assignments: readonly Assignment[],
  { events, quantiles: asked }: { events: readonly { side?: Side }[]; quantiles: readonly Column[] },
): Outlook {
  const { station, time } = table;
  const side = sideOfLevels(asked.map(({ level }) => level));
  const hasLowSide = events.length > 0 ? sidesOf(events).includes("below") : side === "below";
  const columnsAt = (levels: readonly number[]): Column[] =>
    levels.map((level) => ({ level, values: blankColumn(table.rows) }));
  const present = new Set(Array.from(new Set(station?.codes), (code) => station?.names[code]));
  const climate = columnsAt(CLIMATE_LEVELS);
  for (const { group, rows } of assignments) {
    const find = climateFinder(group.seen, present.size);
    for (const row of rows) {
      const own = find(station?.names[station.codes[row]]);
      const quantiles = own?.months[monthOf(time?.[row] ?? Number.NaN)] ?? own?.year ?? [];
      for (const [j, quantile] of quantiles.entries()) climate[j].values[row] = quantile;
    }
  }
  const known = station && !table.input?.region ? (coverageOf(model.groups)?.stations ?? []) : [];
  return {
    absentStations: known.filter((name) => !present.has(name)),
    quantiles: columnsAt(hasLowSide ? [LOW_WHISKER_LEVEL, ...BOX_LEVELS] : BOX_LEVELS),
    climate,
    rare: events.length > 0 ? undefined : rareChances(model, table, side),
  };
}
