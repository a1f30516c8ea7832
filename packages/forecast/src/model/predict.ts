import { type ForecastTable, type Reported, selectRows, type TableLike, TailcastError } from "@tailcast/core";
import {
  blankColumn,
  checkLevel,
  checkTable,
  ignoredOptions,
  markOf,
  noteOf,
  remarksOf,
  reported,
  rowsWhere,
  say,
  scatter,
  traitsOf,
} from "@tailcast/core/internal";
import { nearbyFinder } from "../cases/nearby/nearby";
import { placesFinder } from "../cases/places";
import { memberCounts } from "../cases/resize-ensemble";
import { amountEvents, amountWarnings, EVENT_KEYS, limitAt } from "../options/events";
import { checkLevels, checkSeed } from "../options/settings";
import { inBlocks } from "../table/extract";
import { levelAmounts, levelRemarks } from "../table/warning-levels";
import { finish, takingEach, type Work } from "../work";
import { assignRows, fitsOf } from "./assign-rows";
import { checkCompatible } from "./compatibility";
import { type Assignment, checkMembers } from "./ensemble-size";
import { type BlockForecasts, type ForecastTask, runForecastTask } from "./forecast-task";
import type { Model } from "./model";
import { addedOutOfLineWarnings } from "./out-of-line/added";
import { readingWarnings } from "./out-of-line/forgotten-reading";
import { outOfLineWarnings } from "./out-of-line/out-of-line";
import type { Prediction, PredictOptions } from "./prediction";
import { blankOutlook } from "./products/outlook";
import { blankScenarios, rankingOf } from "./products/scenarios";
import { addMark, blankMarks, checkAnyForecast, countNotes, type RowMarks } from "./row-marks";
import { absentFrom } from "./run/absent";
import { checkAge } from "./run/age";
import { dueFinder, dueMembers } from "./run/due";
import { latestRows, runsOf } from "./run/runs";
import type { RowForecasts } from "./seen/row-forecasts";
import { coverageOf } from "./seen/seen";
import { unseenNotes, withKnownStations } from "./seen/unseen";

/** Forecasting a row costs about this share of learning from it. */
const FORECAST_EFFORT = 0.25;
const PREDICT_KEYS = [
  "levels",
  ...EVENT_KEYS,
  "interval",
  "scenarios",
  "seed",
  "outlook",
  "latest",
  "maxAge",
  "now",
] as const;

/** A prediction that is being filled in. */
interface Draft extends Omit<Prediction, "rowNotes" | keyof Reported> {
  readonly marks: RowMarks;
  /** What the fits were given, to be held against training. */
  readonly forecasts: RowForecasts;
}

/** All the columns that blocks of forecasts are filled into, in the order in which those have them. */
interface Columns extends Pick<Draft, "dry" | "quantiles" | "scenarios" | "forecasts" | "marks"> {
  readonly chances: readonly { readonly values: Float64Array }[];
}

/**
 * Forecasts every row of a table, which needs no observations. `auto` may also use the table's other rows of the same
 * station: their forecasts and observations, as far as they were known when the row's forecast was issued.
 */
export function predict(model: Model, forecasts: TableLike, options: PredictOptions = {}): Prediction {
  return finish(predicting(model, forecasts, options), (task) => runForecastTask(task, model));
}

/** {@link predict} as tasks, one for each block of rows. They are run with the same model. */
export function* predicting(
  model: Model,
  forecasts: TableLike,
  options: PredictOptions,
): Work<Prediction, ForecastTask> {
  const coverage = coverageOf(model.groups);
  const all = checkTable(forecasts);
  const chosen = options.latest ? latestRows(runsOf(all)) : undefined;
  const given = chosen ? selectRows(all, chosen) : all;
  const asFitted = (own: ForecastTable): ForecastTable =>
    withKnownStations({ ...own, members: model.members > 0 ? own.members : [] }, coverage);
  const table = { ...asFitted(given), obs: undefined };
  const runs = runsOf(table);
  const draft = blankDraft(model, table, options);
  const notes = [
    ...remarksOf(table),
    ...ignoredOptions("predict", options, PREDICT_KEYS),
    ...checkCompatible(model, table),
    ...checkAge(table, runs, options),
  ];
  const dueIn = dueFinder(model);
  const { absent, remarks: absences } = absentFrom(model, table, runs, dueIn);
  const ofLevels = options.thresholds ? levelRemarks(options.thresholds, table) : [];
  if (!traitsOf(model.settings.variable).isUnknown) notes.push(...amountWarnings(options, model.units));
  const { assignments, remarks: ofEnsembles } = assignRows(model, table, draft.marks);
  const thresholds =
    options.thresholds &&
    levelAmounts(options.thresholds, table).map((level) => ({ ...level, values: blankColumn(table.rows) }));
  const asked = { events: [...draft.exceedances, ...(thresholds ?? [])], quantiles: draft.quantiles };
  const outlook = options.outlook ? blankOutlook(model, table, assignments, asked) : undefined;
  const scenarios = options.scenarios ? blankScenarios(given) : undefined;
  const scenarioSeed = scenarios && checkSeed(options.seed ?? model.settings.seed);
  const placesIn = placesFinder(table);
  const counts = memberCounts(table);
  const finder = model.groups.some(({ nearbyLeads }) => nearbyLeads)
    ? nearbyFinder(asFitted(all), model.settings)
    : undefined;
  const columns = {
    quantiles: [...draft.quantiles, ...(outlook?.quantiles ?? [])],
    chances: [...asked.events, ...(outlook?.rare ? [outlook.rare] : [])],
  };
  const blocks = assignments.flatMap(({ group, rows }) =>
    inBlocks(rows).map((own) => ({ group, rows: own })),
  );

  function taskFor({ group, rows }: Assignment): ForecastTask {
    const { key, nearbyLeads } = group;
    return {
      kind: "forecast",
      group: fitsOf(model).indexOf(group),
      table: {
        ...selectRows({ ...table, texts: new Map(), surroundings: undefined }, rows),
        input: undefined,
      },
      nearby:
        nearbyLeads &&
        finder?.find(key.lead as number, nearbyLeads, chosen ? rows.map((row) => chosen[row]) : rows).nearby,
      places: placesIn(rows),
      counts: rows.map((row) => counts[row]),

      levels: draft.quantiles.map(({ level }) => level),
      furtherLevels: outlook?.quantiles.map(({ level }) => level) ?? [],
      limits: columns.chances.map((event) => limitAt(event, rows)),
      confidence: options.interval,
      ranking: scenarioSeed === undefined ? undefined : rankingOf(given, rows, scenarioSeed),
    };
  }

  yield* takingEach({
    what: "blocks of rows",
    effort: table.rows * FORECAST_EFFORT,
    tasks: blocks.map((block) => () => taskFor(block)),
    take: (result, t) =>
      fillIn({ ...draft, ...columns, scenarios }, blocks[t].rows, result as BlockForecasts),
  });
  checkAnyForecast(draft.quantiles[0].values, draft.marks, model, table);
  for (let row = 0; thresholds && row < table.rows; row++)
    if (thresholds.every(({ amounts }) => Number.isNaN(amounts[row])))
      addMark(draft.marks, row, markOf("no-threshold"));

  const members = checkMembers(model, table, assignments, counts, dueMembers(dueIn, table, runs));
  for (const row of members.lacking) addMark(draft.marks, row, markOf("absent-members"));

  const { forecasts: inputs, ...prediction } = draft;
  const forecast = rowsWhere(table.rows, (row) => !Number.isNaN(inputs.top[row]));

  return {
    ...prediction,
    variable: model.settings.variable,
    rowNotes: draft.marks.map(noteOf),
    ...(thresholds && { thresholds }),
    ...(scenarios && { scenarios }),
    ...(outlook && { outlook }),
    ...(absent.length > 0 && { absent }),
    ...(model.fitWarnings.length > 0 && { fitWarnings: model.fitWarnings }),
    ...reported([
      ...notes,
      ...absences,
      ...readingWarnings(model, table),
      ...outOfLineWarnings({ model, table, assignments, forecasts: inputs }),
      ...addedOutOfLineWarnings(model, table, assignments),
      ...members.remarks,
      ...ofEnsembles,
      ...(coverage ? unseenNotes(model, coverage, table, forecast) : []),
      ...ofLevels,
      ...countNotes(draft.marks),
    ]),
  };
}

function blankDraft(model: Model, { rows }: ForecastTable, options: PredictOptions): Draft {
  const { levels, interval } = options;
  const hasInterval = interval !== undefined;
  if (hasInterval) checkLevel(interval, { option: "interval" });
  if (hasInterval && !model.groups.some((group) => group.uncertainty)) {
    throw new TailcastError(
      "BAD_OPTION",
      say`${{ option: "interval" }} needs a model with standard errors; fit it again without ${{ option: "refits", value: 0 }}`,
    );
  }
  return {
    dry: blankColumn(rows),
    quantiles: checkLevels(levels ?? model.settings.levels).map((level) => ({
      level,
      values: blankColumn(rows),
      interval: hasInterval ? { low: blankColumn(rows), high: blankColumn(rows) } : undefined,
    })),
    exceedances: amountEvents(options).map((event) => ({ ...event, values: blankColumn(rows) })),
    marks: blankMarks(rows),
    forecasts: { top: blankColumn(rows), mean: blankColumn(rows), spread: blankColumn(rows) },
  };
}

function fillIn(columns: Columns, rows: Int32Array, block: BlockForecasts): void {
  const fill = (values: Float64Array | undefined, column: Float64Array | undefined): void => {
    if (values && column) scatter(values, rows, column);
  };
  fill(block.dry, columns.dry);
  for (const key of ["top", "mean", "spread"] as const) fill(block.forecasts[key], columns.forecasts[key]);
  for (const [j, { values, interval }] of columns.quantiles.entries()) {
    fill(block.quantiles[j], values);
    fill(block.intervals?.[j]?.low, interval?.low);
    fill(block.intervals?.[j]?.high, interval?.high);
  }
  for (const [j, { values }] of columns.chances.entries()) fill(block.chances[j], values);
  for (const [m, member] of (columns.scenarios ?? []).entries()) fill(block.scenarios?.[m], member);
  for (const [i, own] of block.marks.entries()) for (const mark of own) addMark(columns.marks, rows[i], mark);
}
