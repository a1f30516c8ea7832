import { type ForecastTable, selectRows, sortedQuantile } from "@tailcast/core";
import { blankColumn, groupedBy, pick } from "@tailcast/core/internal";
import { type FitOptions, fit, predict } from "@tailcast/forecast";
import { brierScore, quantileScore, type Split } from "@tailcast/verification";
import { mean } from "simple-statistics";
import { timed } from "../measure";
import { rowsAround } from "./splits";

/** Skill is the mean over these levels. */
const TAIL_LEVELS = [0.95, 0.99, 0.995];
/** The level whose exceedance ratio is shown. */
const RATIO_LEVEL = 0.99;
/** The CRPS is twice the mean pinball loss at these levels. */
const CRPS_LEVELS = Array.from({ length: 100 }, (_, i) => (5 + 10 * i) / 1000);
/** Chances are scored for the amounts at these levels of all observations. */
const AMOUNT_LEVELS = [0.95, 0.99];

/** How a method is tried on a table. */
export interface Trial {
  readonly table: ForecastTable;
  readonly splits: readonly Split[];
  readonly options: FitOptions;
  /** What `predict` gets in place of the table, such as one without observations. It has the same rows. */
  readonly shown?: ForecastTable;
  readonly hasCrps?: boolean;
}

/** The reference is the training climatology of each lead. */
export interface TrialScores {
  readonly skill: number;
  readonly ratio: number;
  /** The Brier skill for each of {@link AMOUNT_LEVELS}. */
  readonly brier: readonly number[];
  readonly crps?: number;
  /** What the fits and forecasts took, on one thread. */
  readonly seconds: number;
}

/** A column for each level, and then one for each amount. */
type Forecasts = Float64Array[];

export type Forecaster = (
  trial: Trial,
  levels: number[],
  amounts: number[],
) => { columns: Forecasts; seconds: number };

function climatology({ table, splits }: Trial, levels: number[], amounts: number[]): Forecasts {
  const columns = [...levels, ...amounts].map(() => blankColumn(table.rows));
  const leadOf = (row: number): number => table.lead?.[row] ?? 0;
  for (const { train, test } of splits) {
    const trained = groupedBy(train, leadOf);
    for (const [lead, rows] of groupedBy(test, leadOf)) {
      const observed = pick(table.obs as Float64Array, trained.get(lead) ?? []).sort();
      const values = [
        ...levels.map((level) => sortedQuantile(observed, level)),
        ...amounts.map((amount) => observed.filter((value) => value > amount).length / observed.length),
      ];
      for (const [j, value] of values.entries()) for (const row of rows) columns[j][row] = value;
    }
  }
  return columns;
}

function forecasts({ table, splits, options, shown }: Trial, levels: number[], amounts: number[]): Forecasts {
  const columns = [...levels, ...amounts].map(() => blankColumn(table.rows));
  for (const { train, test } of splits) {
    const model = fit(selectRows(table, train), { ...options, refits: 0 });
    const given = rowsAround(table, test);
    const { quantiles, exceedances } = predict(model, selectRows(shown ?? table, given), {
      levels,
      exceed: amounts,
    });
    const tested = new Set(test);
    for (const [j, { values }] of [...quantiles, ...exceedances].entries())
      for (const [i, row] of given.entries()) if (tested.has(row)) columns[j][row] = values[i];
  }
  return columns;
}

const tailcast: Forecaster = (...given) => {
  const { result, seconds } = timed(() => forecasts(...given));
  return { columns: result, seconds };
};

/** Fits a model to each split's training rows, and scores all test rows together. */
export function runTrial(trial: Trial, forecaster = tailcast): TrialScores {
  const all = trial.table.obs as Float64Array;
  const levels = [...new Set([...TAIL_LEVELS, ...(trial.hasCrps ? CRPS_LEVELS : [])])].sort((a, b) => a - b);
  const amounts = AMOUNT_LEVELS.map((level) => sortedQuantile(all.toSorted(), level));
  const rows = trial.splits.flatMap(({ test }) => [...test]);
  const observed = pick(all, rows);
  const { columns, seconds } = forecaster(trial, levels, amounts);
  const [own, reference] = [columns, climatology(trial, levels, amounts)].map((method) =>
    method.map((column) => pick(column, rows)),
  );
  const pinball = (columns: Forecasts, level: number): number =>
    quantileScore(observed, columns[levels.indexOf(level)], level);
  const brier = (columns: Forecasts, j: number): number =>
    brierScore(observed, columns[levels.length + j], amounts[j]);
  const exceeded = observed.filter((value, i) => value > own[levels.indexOf(RATIO_LEVEL)][i]).length;
  return {
    skill: mean(TAIL_LEVELS.map((level) => 1 - pinball(own, level) / pinball(reference, level))),
    ratio: exceeded / (rows.length * (1 - RATIO_LEVEL)),
    brier: amounts.map((_, j) => 1 - brier(own, j) / brier(reference, j)),
    crps: trial.hasCrps ? 2 * mean(CRPS_LEVELS.map((level) => pinball(own, level))) : undefined,
    seconds,
  };
}

/** A row of a table: a name, the mean of some figures, and then each of them. */
export function rowOfMeans(name: string, figures: readonly number[], digits = 3): string[] {
  return [
    name,
    ...[mean([...figures]), ...figures].map((figure) => (Number.isNaN(figure) ? "" : figure.toFixed(digits))),
  ];
}
