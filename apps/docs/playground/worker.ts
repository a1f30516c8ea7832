import { TailcastError } from "@tailcast/core";
import { about, phraseOf, rangeOf, readingNeeds, say } from "@tailcast/core/internal";
import {
  describeTable,
  type EvaluateOptions,
  evaluate,
  type ForecastTable,
  type Model,
  simulateForecasts,
} from "@tailcast/forecast";
import { isTotal } from "@tailcast/forecast/internal";
import type { Reading } from "@tailcast/io";
import { MADE } from "./command-lines";
import { inControls, problemOf } from "./in-controls";
import type { Morning, Overview, Reply, Request, Results, Scoreboard, Study } from "./messages";
import { morningOf } from "./morning";
import { pictureOf } from "./picture";
import { replayFiles } from "./replay";
import {
  fitOptions,
  isReplay,
  leadOf,
  predictOptions,
  readOptions,
  replayOptions,
  replaySide,
  scoreOptions,
} from "./settings";
import { fitTo, namesOf, readFor, tableFile } from "./steps";
import { filesLine } from "./wording";

const reply = (message: Reply): void => self.postMessage(message);
const show = (results: Results): void => reply({ kind: "results", results });

/** The last value of each step, by the step's name. */
const kept = new Map<string, { readonly key: string; readonly value: unknown }>();

/** Takes a step, unless its `inputs` are those of the last time. */
async function step<Value>(
  name: string,
  inputs: unknown,
  take: () => Value | Promise<Value>,
): Promise<Value> {
  const key = JSON.stringify(inputs);
  if (kept.get(name)?.key !== key) {
    kept.delete(name);
    reply({ kind: "status", text: `${name}…` });
    kept.set(name, { key, value: await take() });
  }
  return kept.get(name)?.value as Value;
}

/** Shows a result that no other needs, so that the others are still made if it fails. */
async function showApart<Name extends keyof Results>(
  name: Name,
  make: () => Promise<Results[Name]>,
): Promise<void> {
  try {
    show({ [name]: await make() });
  } catch (error) {
    reply({ kind: "problem", problem: problemOf(error), lost: name });
  }
}

function overviewOf({ table, remarks }: Reading): Overview {
  const { time = [], obs } = table;
  const [, last] = rangeOf(time);
  return {
    ...describeTable(table),
    columns: [...table.numbers.keys()],
    isLatestObserved: obs?.some((value, row) => time[row] === last && !Number.isNaN(value)) ?? false,
    remarks: inControls(remarks),
  };
}

/** What decides the table, and what decides the model. */
function inputsOf({ id, settings }: Study): Record<"ofTable" | "ofModel", unknown> {
  const fit = fitOptions(settings);
  const ofTable = [id, readOptions(settings), readingNeeds(fit)];
  return { ofTable, ofModel: [ofTable, fit] };
}

/** The morning page of the files' latest run. */
async function forecast(study: Study, model: Model): Promise<Morning> {
  const { files, settings } = study;
  const options = {
    read: readOptions(settings),
    predict: predictOptions(settings, false),
    title: filesLine(files),
  };
  const morning = await step("Forecasting", [inputsOf(study).ofModel, options], () =>
    morningOf(model, files, options),
  );
  return { ...morning, inputs: [] };
}

/** The morning page of a past run, from a model of the days before it. */
async function replay(study: Study, table: ForecastTable, overview: Overview): Promise<Morning> {
  const { files, settings } = study;
  const { ofTable, ofModel } = inputsOf(study);
  const [fit, read] = [fitOptions(settings), replayOptions(settings, overview)];
  const options = { read, predict: predictOptions(settings, true), title: filesLine(files) };
  const side = replaySide(settings);
  const { model, past, run } = await step("Fitting to the past", [ofModel, side], async () => {
    try {
      const parts = await step("Finding a past run", [ofTable, side], () => replayFiles(table, side));
      return { ...parts, ...(await fitTo([parts.past], await readFor(fit, [parts.past], read), fit)) };
    } catch (cause) {
      const advice = say`a past run cannot be replayed, so set “Run” to the latest (${phraseOf(cause)})`;
      throw new TailcastError("BAD_DATA", advice, { cause });
    }
  });
  const morning = await step("Forecasting", [ofModel, options], () => morningOf(model, [run], options));
  return { ...morning, inputs: [past, run] };
}

function score(table: ForecastTable, options: EvaluateOptions): Scoreboard {
  const progress = (done: number, total: number): void =>
    reply({ kind: "status", text: `Scoring: ${done} of ${total}…` });
  const { folds, scores, remarks } = evaluate(table, options, progress);
  const own = scores.filter(isTotal).filter(({ method }) => options.methods?.includes(method));
  return { folds, scores: own, remarks: inControls(remarks) };
}

async function answer(study: Study): Promise<void> {
  const { files, settings } = study;
  const { ofTable, ofModel } = inputsOf(study);
  const fit = fitOptions(settings);
  const reading = await step("Reading", ofTable, () => readFor(fit, files, readOptions(settings)));
  const { table } = reading;
  const overview = await about(namesOf(files), () => overviewOf(reading));
  show({ overview });

  const { model, ...fitted } = await step("Fitting", ofModel, () => fitTo(files, reading, fit));
  show({ model: fitted });

  const [lead, scoring] = [leadOf(settings, overview), scoreOptions(settings, overview)];
  await showApart("picture", () => step("Drawing", [ofModel, lead], () => pictureOf(model, table, lead)));
  await showApart("morning", () =>
    isReplay(settings, overview) ? replay(study, table, overview) : forecast(study, model),
  );
  await showApart("scoreboard", () =>
    step("Scoring", [ofTable, scoring], () => about(namesOf(files), () => score(table, scoring))),
  );
}

self.onmessage = async ({ data }: MessageEvent<Request>) => {
  try {
    if (data !== "example") await answer(data);
    else reply({ kind: "example", file: tableFile(simulateForecasts(), MADE.example) });
  } catch (error) {
    reply({ kind: "problem", problem: problemOf(error) });
  }
  reply({ kind: "done" });
};
