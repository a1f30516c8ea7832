import type { ForecastTable, TableLike } from "@tailcast/core";
import { checkTable, isExtreme } from "@tailcast/core/internal";
import { constantLabels } from "../raw/labels";
import { PERIOD_COLUMN } from "../spelling/column-names";
import { keyColumns, otherColumns, plainKeyColumns } from "./key-columns";
import { namedApart, type OutputColumn } from "./output";

/** The column `obs`, if the table has observations. */
export function obsColumns({ obs }: ForecastTable): OutputColumn[] {
  return obs ? [{ name: "obs", values: obs }] : [];
}

/** The columns `m1`, `m2`, …. */
export function memberColumns({ members }: ForecastTable): OutputColumn[] {
  return members.map((values, j) => ({ name: `m${j + 1}`, values }));
}

/** The column `units`, if the table's unit is known. */
export function unitColumns({ units, rows }: ForecastTable): OutputColumn[] {
  return units ? [{ name: "units", values: constantLabels(units, rows) }] : [];
}

/** The column `period_hours`, unless the periods were only guessed from the steps, as they can be again. */
export function periodColumns({ period, input }: ForecastTable): OutputColumn[] {
  const isWorkedOut = input?.runningTotals || input?.options.bucket || input?.options.period;
  const isGuessed = input?.period && input.period.basis !== "stated" && !isWorkedOut;
  return period && !isGuessed ? [{ name: PERIOD_COLUMN, values: period }] : [];
}

/** The column `statistic` where that is known, and `obs_statistic` where the observations have another. */
export function statisticColumns({ statistic, input, obs, rows }: ForecastTable): OutputColumn[] {
  return Object.entries({ statistic, obs_statistic: obs && input?.obsStatistic }).flatMap(([name, word]) =>
    word ? [{ name, values: constantLabels(word, rows) }] : [],
  );
}

/**
 * What results say of their periods: `period_hours`, unless they were read from files without the option `period`, and
 * `statistic` for extremes, which no variable implies.
 */
export function windowColumns(table: ForecastTable): OutputColumn[] {
  const statistic = table.input?.obsStatistic ?? table.statistic;
  return [
    ...(!table.input || table.input.options.period ? periodColumns(table) : []),
    ...(isExtreme(statistic) ? statisticColumns({ ...table, statistic, obs: undefined }) : []),
  ];
}

/**
 * A whole table in the wide form that `readTable` reads: keys, `obs`, other columns, `m1`, `m2`, ….
 * Another column that has one of those names is written with "_other" after it.
 */
export function tableColumns(given: TableLike): OutputColumn[] {
  const table = checkTable(given);
  const first = [...keyColumns(table), ...obsColumns(table)];
  const last = [...memberColumns(table), ...plainKeyColumns(table)];
  return [...first, ...namedApart(otherColumns(table), [...first, ...last]), ...last];
}
