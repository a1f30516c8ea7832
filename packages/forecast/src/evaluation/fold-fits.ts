import type { Cases, Distributions, ForecastMethod } from "@tailcast/core";
import { allRows, groupedBy, scatter } from "@tailcast/core/internal";
import { casesOf, selectCases } from "../cases/cases";
import { type FitNote, fitNotesOf } from "../cases/fit-notes";
import {
  lackFinder,
  type Omission,
  omissionFor,
  omissionsOf,
  settingsWithout,
} from "../cases/multi-model/fallbacks";
import { usableEnsembles } from "../cases/multi-model/fit-multi-model";
import { combined } from "../cases/multi-model/multi-model";
import {
  learnedData,
  needsScreening,
  selectTrainingData,
  type TrainingData,
  type TrainingSet,
  trainingSetOf,
} from "../cases/training-set";
import { finalForecast, fitMethod } from "../methods/checked-method";
import { roleOf } from "../methods/registry";
import { withinBounds } from "../options/bounds";
import { groupName } from "../table/groups";
import type { FoldTask } from "./fold-task";

/** The fits of one fold, and what they have had to say so far. */
export interface FoldFits {
  forecast(method: ForecastMethod): Distributions;
  readonly notes: readonly FitNote[];
}

/** The training rows and the held-out cases of a fit that does without some added ensembles, or none. */
interface Inputs {
  readonly set: TrainingSet;
  readonly cases: Cases;
  /** What a method learns from if it needs the outliers screened, once one has asked. */
  screened?: ReturnType<typeof learnedData>;
}

interface Part {
  readonly rows: Int32Array;
  readonly distributions: Distributions;
}

function joined(parts: readonly Part[], length: number): Distributions {
  if (parts.length === 1) return parts[0].distributions;
  const [owners, places, dry] = [new Int32Array(length), new Int32Array(length), new Float64Array(length)];
  for (const [p, { rows, distributions }] of parts.entries()) {
    for (const [i, row] of rows.entries()) [owners[row], places[row]] = [p, i];
    if (distributions.dry) scatter(distributions.dry, rows, dry);
  }
  return {
    length,
    dry: parts[0].distributions.dry && dry,
    quantile: (row, level) => parts[owners[row]].distributions.quantile(places[row], level),
  };
}

/** The held-out rows by what their fit does without, as `predict` would assign them. */
function rowsByOmission({ settings, train, test }: FoldTask): [Omission, Int32Array][] {
  const ensembles = usableEnsembles(train, settings);
  if (ensembles.length === 0) return [[[], allRows(test.rows)]];
  const omissions = [[], ...omissionsOf(ensembles, [])];
  const lackOf = lackFinder(test, ensembles, []);
  const lists = groupedBy(allRows(test.rows), (row) => omissions[omissionFor(lackOf(row), omissions)]);
  return Array.from(lists, ([without, rows]) => [without, new Int32Array(rows)]);
}

/** Fits methods to a fold's training rows. The references, `climatology` and `ensemble`, know of no added ensemble. */
export function foldFits(task: FoldTask): FoldFits {
  const { settings, key, fold, train, referenceRows, test, nearby, places } = task;
  const notes: FitNote[] = [];
  const known = new Map<string, Inputs>();

  function inputsWithout(without: Omission): Inputs {
    const found = known.get(String(without));
    if (found) return found;
    const own = settingsWithout(settings, without);
    const set = trainingSetOf(train, own, key, { nearby: nearby?.train, places: places?.train });
    const { zeroTolerance, multiModel } = set.summary;
    const cases = casesOf(combined(test, own, multiModel), own, zeroTolerance, {
      nearby: nearby?.test,
      places: places?.test,
    });
    const inputs = { set, cases };
    known.set(String(without), inputs);
    return inputs;
  }

  function dataFor(method: ForecastMethod, inputs: Inputs): TrainingData {
    const { all } = inputs.set;
    if (method.isReference)
      return referenceRows.length === train.rows ? all : selectTrainingData(all, referenceRows);
    if (!needsScreening(method, settings)) return learnedData(inputs.set, key, false).data;
    if (!inputs.screened) {
      inputs.screened = learnedData(inputs.set, key, true);
      notes.unshift(...inputs.screened.notes);
    }
    return inputs.screened.data;
  }

  function partOf(method: ForecastMethod, [without, rows]: [Omission, Int32Array]): Part {
    const inputs = inputsWithout(without);
    const fitted = fitMethod(method, dataFor(method, inputs));
    notes.push(...fitNotesOf(method.name, `${groupName(key)}, fold ${fold}`, fitted));
    const cases = rows.length === test.rows ? inputs.cases : selectCases(inputs.cases, rows);
    return { rows, distributions: withinBounds(finalForecast(method, fitted, cases), settings) };
  }

  const shares = rowsByOmission(task);
  const ofReference: typeof shares = [[settings.addedEnsembles ?? [], allRows(test.rows)]];
  return {
    notes,
    forecast: (method) =>
      joined(
        (roleOf(method) ? ofReference : shares).map((share) => partOf(method, share)),
        test.rows,
      ),
  };
}
