import { TailcastError } from "@tailcast/core";
import { matchColumns, parseUnit, say } from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import { isForecast, isQuantile } from "../../spelling/column-names";
import { windPairs } from "../../spelling/wind-components";
import { listed } from "../../spelling/wording";
import { dataVariables, dimensionKind, isObserved, kindOf } from "./coordinates";
import { type Dataset, sizeOf, textOf, type Variable } from "./dataset";

/** A variable that becomes one column for each step along one of its dimensions. */
export interface Spread {
  readonly variable: Variable;
  readonly across: string;
}

/** Which variable is what. */
export interface Choice {
  readonly ensemble?: Spread;
  readonly quantiles?: Spread;
  /** The only forecast of a run without members. */
  readonly single?: Variable;
  readonly obs?: Variable;
  /** The dimensions that make the rows. */
  readonly dimensions: readonly string[];
}

const FORECAST = /(^|[^a-z])(fcst|fc|forecast|hres)($|[^a-z])/i;

/** The variables that an option names. */
export function namedVariables(variables: readonly Variable[], patterns: string | undefined): Variable[] {
  const names = variables.map(({ name }) => name);
  const matches = patterns?.split(",").flatMap((pattern) => matchColumns(names, pattern.trim())) ?? [];
  return variables.filter(({ name }) => matches.includes(name));
}

/** The variables that the options ask for by name as covariates or as the predictor. */
export function namedCovariates(
  variables: readonly Variable[],
  { numeric = [], predictor = "" }: ReadOptions,
): Variable[] {
  return namedVariables(variables, [...numeric.filter((pattern) => pattern !== "*"), predictor].join());
}

function onlyCandidate(
  file: string,
  candidates: readonly Variable[],
  what: string,
  option: "members" | "obs",
): Variable | undefined {
  if (candidates.length < 2) return candidates[0];
  const names = listed(candidates.map(({ name }) => name));
  const otherwise = option === "members" ? say` or ${{ option: "parameter" }}` : "";
  const [pair] = windPairs(candidates.map(({ name }) => name));
  const both = { option: option === "members" ? "parameter" : "obsParameter", value: pair?.join() };
  const speed = pair ? say`, or give ${both} for the speed of the wind` : "";
  throw new TailcastError(
    "BAD_DATA",
    say`${file} has several variables that could be ${what} (${names}); name one with ${{ option }}${otherwise}${speed}`,
  );
}

function timeVariables({ variables }: Dataset): Variable[] {
  return variables.filter((variable) => ["time", "issue", "lead"].includes(kindOf(variable) ?? ""));
}

/** Those of some variables that change in time. */
function inTime(dataset: Dataset, data: readonly Variable[]): Variable[] {
  const axes = new Set(timeVariables(dataset).flatMap(({ dimensions }) => dimensions));
  return data.filter(({ dimensions }) => dimensions.some((name) => axes.has(name)));
}

/** Whether a file has an issue time or a lead. */
function isRun(dataset: Dataset): boolean {
  return timeVariables(dataset).some((variable) => kindOf(variable) !== "time");
}

/** The variables that the options name as members or covariates. */
export function namedForecasts(data: readonly Variable[], options: ReadOptions): Variable[] {
  return [...namedVariables(data, options.members), ...namedCovariates(data, options)];
}

function chooseEnsemble(dataset: Dataset, data: readonly Variable[], members?: string): Spread | undefined {
  const memberDimension = ({ dimensions }: Variable): string | undefined =>
    dimensions.find((name) => dimensionKind(dataset, name) === "member");
  // Members alone make a forecast only where the whole file is for one time.
  const isOneCase =
    data.every(({ dimensions }) => dimensions.length === 1) &&
    timeVariables(dataset).some(({ shape }) => sizeOf(shape) === 1);
  const all = data.filter(
    (variable) => memberDimension(variable) && (variable.dimensions.length > 1 || isOneCase),
  );
  // The option may name the variable, as in "rain", or its columns, as in "rain[*]".
  const asked = [members, members?.replace(/\[[\d*?]+\](?=,|$)/g, "")].map((names) =>
    namedVariables(all, names),
  );
  const usual = namedVariables(all, "ensemble");
  const candidates =
    [...asked, usual].find(({ length }) => length > 0) ?? (members === "none" ? all.slice(0, 1) : all);
  const variable = onlyCandidate(dataset.file, candidates, "the ensemble", "members");
  return variable && { variable, across: memberDimension(variable) as string };
}

function chooseObs(
  dataset: Dataset,
  data: readonly Variable[],
  hasForecast: boolean,
  options: ReadOptions,
): Variable | undefined {
  const choose = (candidates: readonly Variable[]) =>
    onlyCandidate(dataset.file, candidates, "the observations", "obs");
  const asked = namedVariables(data, options.obs);
  if (asked.length > 0 || options.obs === "none") return choose(asked);
  const forecasts = namedForecasts(data, options);
  const free = data.filter((variable) => !forecasts.includes(variable));
  const labelled = [
    free.filter(({ name }) => /^obs(erv(ed|ations?))?$/i.test(name)),
    free.filter(({ name }) => isObserved(name)),
    free.filter((variable) => isObserved(textOf(variable, "long_name"))),
  ].find(({ length }) => length > 0);
  if (labelled) return choose(labelled);
  const isNamedSo = dataset.variables.some(({ name }) => FORECAST.test(name));
  if (hasForecast || forecasts.length > 0 || options.members === "none" || isNamedSo || isRun(dataset))
    return undefined;
  // With no sign of a forecast, what changes in time was observed.
  return choose(inTime(dataset, free));
}

/** A run's only variable besides the observations is its forecast, unless its name or an option says what it is. */
function chooseSingle(
  dataset: Dataset,
  data: readonly Variable[],
  obs: Variable | undefined,
  options: ReadOptions,
): Variable | undefined {
  const others = data.filter((variable) => variable !== obs);
  const [only] = [inTime(dataset, others), others].find(({ length }) => length === 1) ?? [];
  if (!only || !isRun(dataset) || isForecast(only.name) || isQuantile(only.name) || isObserved(only.name))
    return undefined;
  if (options.numeric?.includes("*") || namedCovariates(data, options).length > 0) return undefined;
  const [ours, theirs] = [only, obs ?? only].map((variable) => parseUnit(textOf(variable, "units")));
  return (ours.per?.depth ?? ours).kind === (theirs.per?.depth ?? theirs).kind ? only : undefined;
}

/** Finds the ensemble, the quantiles and the observations: as the options say, or else by their look. */
export function chooseVariables(dataset: Dataset, options: ReadOptions): Choice {
  const { file, variables } = dataset;
  const isRagged = ({ attributes }: Variable): boolean =>
    attributes.has("sample_dimension") || attributes.has("instance_dimension");
  if (variables.some(isRagged)) {
    const remedy = "save it with one dimension for stations and one for time";
    throw new TailcastError("BAD_DATA", `${file} holds ragged arrays, which are not read; ${remedy}`);
  }
  const data = dataVariables(dataset);
  if (data.length === 0) {
    const found = variables.length > 0 ? `, only ${listed(variables.map(({ name }) => name))}` : "";
    throw new TailcastError(
      "BAD_DATA",
      `${file} holds no forecasts or observations${found}; give a file that does`,
    );
  }
  const ensemble = chooseEnsemble(dataset, data, options.members);
  const [levelled, ...rivals] = data.filter(({ dimensions }) => dimensions.includes("quantile"));
  const quantiles = levelled && rivals.length === 0 ? { variable: levelled, across: "quantile" } : undefined;
  const forecast = ensemble ?? quantiles;
  const plain = data.filter(({ dimensions }) => !dimensions.some((name) => name === forecast?.across));
  const obs = chooseObs(dataset, plain, forecast !== undefined, options);
  if (forecast) {
    const dimensions = forecast.variable.dimensions.filter((name) => name !== forecast.across);
    return { ensemble, quantiles, obs, dimensions };
  }
  const single = chooseSingle(dataset, data, obs, options);
  const forecasts = data.filter((variable) => variable === single || FORECAST.test(variable.name));
  const wanted = [...forecasts, ...namedForecasts(data, options)];
  // Observations on an axis of their own may outnumber the forecasts.
  const isOfRun = isRun(dataset) && inTime(dataset, wanted).length > 0;
  if (obs && !isOfRun) wanted.unshift(obs);
  const [largest] = (wanted.length > 0 ? wanted : data).toSorted((a, b) => sizeOf(b.shape) - sizeOf(a.shape));
  return { single, obs, dimensions: largest.dimensions };
}
